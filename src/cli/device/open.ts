import type { Host } from '../../core/host.ts';
import { unlockVault } from '../../vault/access.ts';
import { findVault } from '../../vault/find.ts';
import { openByPassphraseOrCode } from '../../vault/passphrase-or-code.ts';
import type { Vault } from '../../vault/vault.ts';
import { translate } from '../terminal.ts';
import { homeErrors } from './errors.ts';
import { createHost, vaultOptionsOf } from './host.ts';
import { noticeOf } from './notices.ts';
import { withPassphrase } from './prompts.ts';
import { forTerminal } from './wording.ts';

/** The recovery code also opens the copy, and changes nothing. */
export async function unlockCopy(host: Host, typed: string): Promise<Vault> {
  const passphrase = host.passphrase(typed, new AbortController().signal);
  const [vault] = await openByPassphraseOrCode(typed, passphrase, (proof) =>
    unlockVault(vaultOptionsOf(host), proof),
  );
  return vault;
}

export async function askAndUnlock(host: Host, env: NodeJS.ProcessEnv): Promise<Vault> {
  if (!(await findVault(host.store))) throw homeErrors.not_joined();
  return withPassphrase(env, (typed) => unlockCopy(host, typed), homeErrors.wrong_passphrase);
}

/** Opens this computer's copy with TUMBLER_PASSWORD or the prompt. Any notice goes to standard error. */
export async function openDevice(env: NodeJS.ProcessEnv): Promise<Vault> {
  const vault = await askAndUnlock(createHost(env), env).catch((error) => {
    throw forTerminal(error, env);
  });
  const notice = noticeOf(vault);
  if (notice) console.error(translate(notice, env));
  return vault;
}
