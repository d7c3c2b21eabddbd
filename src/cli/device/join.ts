import { hostname } from 'node:os';
import { LONGEST_DEVICE_NAME, switchTo, tryConnection } from '../../core/devices.ts';
import type { Host } from '../../core/host.ts';
import { restoreDevice } from '../../core/restore.ts';
import { Session } from '../../core/session.ts';
import { findByCode } from '../../core/site-restore.ts';
import { isError } from '../../i18n/app-catalog.ts';
import { openFolder } from '../../sync/connection.ts';
import { syncErrors } from '../../sync/errors.ts';
import type { Folder } from '../../sync/folder.ts';
import { adoptVault, unlockAny } from '../../sync/join.ts';
import { isRemoved } from '../../sync/removal.ts';
import { findSite } from '../../sync/site/discovery.ts';
import { putSyncState, readSyncState, stateForConnecting } from '../../sync/state.ts';
import type { Connection } from '../../sync/store.ts';
import { listedCount, type UnlockedBackup } from '../../vault/backup.ts';
import { vaultErrors } from '../../vault/errors.ts';
import { findVault } from '../../vault/find.ts';
import { listIn, type VaultHeader } from '../../vault/header.ts';
import { mergeSlots } from '../../vault/shared-slots.ts';
import type { Credential } from '../../vault/slots.ts';
import { Vault } from '../../vault/vault.ts';
import type { Context } from '../subcommand.ts';
import { translate } from '../terminal.ts';
import { homeErrors, joinErrors } from './errors.ts';
import { createHost, vaultOptionsOf } from './host.ts';
import { askForCode, type JoinCode, readAddress } from './join-code.ts';
import { unlockCopy } from './open.ts';
import { withPassphrase } from './prompts.ts';
import { syncNow } from './sync-now.ts';
import { deviceTexts } from './texts.ts';
import { forTerminal } from './wording.ts';

// Ctrl+C simply ends the process, which is safe at any moment.
const { signal } = new AbortController();

/** A store's vault, opened. The header is one that the typed passphrase opens. */
interface Source {
  readonly backup: UnlockedBackup;
  readonly connection: Connection;
  readonly isEarlier?: boolean;
}

/** Like the app's own “Linux · Firefox”. It travels encrypted. */
export function computerName(name = hostname()): string {
  const kind = ' · Terminal';
  const [short = ''] = name.split('.');
  return [...(short || 'Computer')].slice(0, LONGEST_DEVICE_NAME - kind.length).join('') + kind;
}

/** Reaches the store first, so that nobody types a passphrase for a code that leads nowhere. */
async function reach(code: JoinCode): Promise<(passphrase: Credential) => Promise<Source>> {
  if ('connection' in code) {
    const { connection } = code;
    const files = await tryConnection(connection, signal, true);
    const { place }: Folder = openFolder(connection, signal);
    if (await place?.readNotice()) throw joinErrors.outdated_code();
    if (files.length === 0) throw syncErrors.no_vault();
    return async (passphrase) => ({ backup: await unlockAny(files, passphrase), connection });
  }
  const found = await findByCode(await findSite(code.address, signal), code.recoveryCode, signal);
  if (found.leftAt) throw joinErrors.outdated_code();
  const { copy } = found;
  // The passphrase must be the vault's own: a new one would spread to every other device.
  return async (passphrase) => ({
    ...copy,
    backup: { ...copy.backup, header: await found.headerFor(copy, passphrase) },
  });
}

async function openUnderOldKey(host: Host, typed: string, env: NodeJS.ProcessEnv): Promise<Vault> {
  try {
    return await unlockCopy(host, typed);
  } catch (error) {
    if (!isError(error, vaultErrors.wrong_passphrase)) throw error;
  }
  return withPassphrase(
    { ...env, TUMBLER_PASSWORD: undefined },
    (earlier) => unlockCopy(host, earlier),
    joinErrors.other_passphrase,
    deviceTexts.formerPrompt(),
  ).catch((error) => {
    throw isError(error, homeErrors.no_terminal) ? joinErrors.other_passphrase() : error;
  });
}

/** Another vault is refused, as merging would carry this one's accounts into it. */
function checkSuccessor(ours: VaultHeader, theirs: VaultHeader): void {
  if (listIn(ours, 'formerKeyIds').includes(theirs.keyId)) throw joinErrors.outdated_code();
  if (![theirs.vaultId, ...listIn(theirs, 'formerVaultIds')].includes(ours.vaultId))
    throw joinErrors.other_vault();
}

/** Connects the copy that is already here, with all that it holds. */
async function rejoin(
  host: Host,
  ours: VaultHeader,
  { backup, connection }: Source,
  openOld: () => Promise<Vault>,
): Promise<Vault> {
  checkSuccessor(ours, backup.header);
  const isSameKey = ours.keyId === backup.header.keyId;
  const vault = isSameKey
    ? await Vault.open(vaultOptionsOf(host), await host.store.read(0), backup.key)
    : await openOld();
  const session = new Session(host, { onProblem() {}, onOpen() {}, onLock() {} });
  await switchTo(session, vault, { connection, deviceName: computerName() }, signal, (state) =>
    isSameKey
      ? vault.change((change) => {
          change.header = mergeSlots(change.header, backup.header);
          putSyncState(change, state);
        })
      : adoptVault(vault, backup, state),
  );
  return vault;
}

/** Only a round may show that this computer was removed, and it then goes on as a new device. */
async function firstSync(host: Host, vault: Vault): ReturnType<typeof syncNow> {
  const failure = await syncNow(host, vault);
  const state = readSyncState(vault);
  if (!state || !isRemoved(vault, state.deviceId)) return failure;
  await vault.change((change) =>
    putSyncState(change, stateForConnecting(vault, state, state.deviceName)),
  );
  return syncNow(host, vault);
}

async function join(args: string[], env: NodeJS.ProcessEnv): Promise<void> {
  const address = await readAddress(args);
  const host = createHost(env);
  const existing = await findVault(host.store);
  const open = await reach(await askForCode(address, env));
  const [source, typed] = await withPassphrase(
    env,
    async (text) => [await open(host.passphrase(text, signal)), text] as const,
    joinErrors.wrong_passphrase,
  );
  const vault = existing
    ? await rejoin(host, existing, source, () => openUnderOldKey(host, typed, env))
    : await restoreDevice(vaultOptionsOf(host), source, computerName());
  const failure = await firstSync(host, vault);

  const name = readSyncState(vault)?.deviceName ?? computerName();
  const accounts = listedCount(vault.snapshot().accounts);
  console.log(translate(deviceTexts.joined({ name, accounts }), env));
  if (!existing) console.log(translate(deviceTexts.nextSteps(), env));
  if (!existing && source.isEarlier) console.error(translate(deviceTexts.earlierCopy(), env));
  if (failure) console.error(translate(deviceTexts.notSynced(), env), translate(failure, env));
  vault.lock();
}

/** Makes this computer a device of a vault, or connects the copy that it has once more. */
export const run = (args: string[], { env }: Context): Promise<void> =>
  join(args, env).catch((error) => Promise.reject(forTerminal(error, env)));
