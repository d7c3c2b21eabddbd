import type { CodeAnswer, CodeRequest } from '../codes/source.ts';
import { vaultSource } from '../codes/vault-source.ts';
import { createHost } from '../device/host.ts';
import { openDevice } from '../device/open.ts';

/** For a code that the agent will not give. */
export async function codeByPassphrase(
  request: CodeRequest,
  env: NodeJS.ProcessEnv,
): Promise<CodeAnswer> {
  return vaultSource(await openDevice(env), createHost(env).clock).code(request);
}
