import { expect, onTestFinished, test, vi } from 'vitest';
import { Session } from '../../src/core/session.ts';
import { beginLaunchPrompt, takeLaunchPrompt } from '../../src/pwa/launch-prompt.ts';
import { replaceSlot } from '../../src/vault/keys.ts';
import { testHost } from '../support/host.ts';
import { cheapPassphrase, newVault } from '../support/vault.ts';

const answer = vi.hoisted(() => Promise.resolve(new Uint8Array(32)));
vi.mock('../../src/pwa/passkey.ts', () => ({
  passkeyCredential: () => ({ wrappingKeyFor: () => answer }),
}));

test.each([
  [1, true],
  [60, false],
])('an answer that waited %i s for the screens is used: %s', async (seconds, isUsed) => {
  const { store, vault } = await newVault();
  await replaceSlot(vault, cheapPassphrase(), { ...cheapPassphrase(), type: 'passkey' });
  const session = new Session(testHost(store), { onProblem() {}, onOpen() {}, onLock() {} });
  await session.refresh();
  vi.stubGlobal('document', { hidden: false });
  beginLaunchPrompt(session);
  await answer;
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + seconds * 1000);
  onTestFinished(() => clock.mockRestore());
  expect(takeLaunchPrompt() !== undefined).toBe(isUsed);
});
