import { vi } from 'vitest';
import { dispatch } from '../../src/cli/dispatch.ts';
import { protonExport } from '../formats/apps/proton-fixture.ts';

export const RFC_SECRET = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';

export async function tumbler(args, env = {}) {
  const spies = ['log', 'error'].map((name) => vi.spyOn(console, name).mockReturnValue());
  const code = await dispatch(args, { env, siteFolder: 'no-such-folder' });
  const [out, errors] = spies.map((spy) => spy.mock.calls.join('\n'));
  for (const spy of spies) spy.mockRestore();
  return { code, out, errors };
}

export const encryptedExport = (password) =>
  protonExport(`otpauth://totp/Example:ada?secret=${RFC_SECRET}`, password);
