import { CLOCK_SLACK_MS } from '../core/auto-lock.ts';
import { type ExportedKey, exportKey, openWithKey } from '../vault/exported-key.ts';
import { readPreference } from '../vault/preferences.ts';
import type { Vault, VaultOptions } from '../vault/vault.ts';

export const LOCK_ALARM = 'lock';
/** How often the clock is looked at while no page is open, so that setting it back shows. */
const WATCH_MS = 60_000;

/**
 * What `storage.session` holds, in memory, while the extension is unlocked. Each item is written by
 * itself, and only an unlock writes `unlocked`, so no write that comes late can undo a lock.
 */
interface Kept {
  unlocked: true;
  /** As text, since this storage turns a `CryptoKey` into an empty object. */
  key: ExportedKey;
  limitMs: number;
  /** When the user last did something, in any page. */
  activeAt: number;
  /** When the alarm last looked at the clock. */
  seenAt?: number;
}
const ITEMS: (keyof Kept)[] = ['unlocked', 'key', 'limitMs', 'activeAt', 'seenAt'];

const write = (items: Partial<Kept>): Promise<void> => chrome.storage.session.set(items);

const limitOf = (vault: Vault): number => readPreference(vault, 'autoLockSeconds') * 1000;

function isInTime({ activeAt, limitMs, seenAt = 0 }: Kept): boolean {
  const now = Date.now();
  // A clock that was set back could hide a sleep of any length.
  return now >= Math.max(activeAt, seenAt) - CLOCK_SLACK_MS && now < activeAt + limitMs;
}

/** Locks the extension: every page and every kept vault follows. */
export const forgetKey = (): Promise<void> => chrome.storage.session.remove(ITEMS);

/** Wipes what has expired, and what a late write left behind. */
async function readKept(): Promise<Kept | undefined> {
  const kept = await chrome.storage.session.get<Kept>(ITEMS);
  if (kept.unlocked && isInTime(kept)) return kept;
  if (Object.keys(kept).length > 0) await forgetKey();
  return undefined;
}

const setAlarm = ({ activeAt, limitMs }: Kept): Promise<void> =>
  chrome.alarms.create(LOCK_ALARM, { when: Math.min(activeAt + limitMs, Date.now() + WATCH_MS) });

/** Changes nothing once the extension is locked. Resolves to whether it is still unlocked. */
async function amend(items: Partial<Omit<Kept, 'unlocked'>>): Promise<boolean> {
  if (!(await readKept())) return false;
  await write(items);
  const kept = await readKept();
  if (kept) await setAlarm(kept);
  return kept !== undefined;
}

/** Puts off the auto-lock, unless its time has already passed. */
export const noteKeptActivity = (): Promise<boolean> => amend({ activeAt: Date.now() });

/** The alarm's work: wipes the key if its time has passed, or else sets the next alarm. */
export const checkKeptKey = (): Promise<boolean> => amend({ seenAt: Date.now() });

/** Unlocks the extension, with a vault that the user has just opened. */
export async function keepKey(vault: Vault): Promise<void> {
  const key = await exportKey(vault);
  if (vault.isLocked) return;
  const now = Date.now();
  const kept: Kept = { unlocked: true, key, limitMs: limitOf(vault), activeAt: now, seenAt: now };
  await Promise.all([write(kept), setAlarm(kept)]);
}

/** Keeps up with a replaced key and a changed auto-lock time, until `vault` locks. */
export function followVault(vault: Vault): void {
  let [keyId, limitMs] = [vault.header.keyId, limitOf(vault)];
  vault.subscribe(() => {
    if (vault.isLocked) return;
    if (keyId !== vault.header.keyId)
      exportKey(vault)
        .then((key) => amend({ key }))
        .catch(forgetKey);
    if (limitMs !== limitOf(vault)) amend({ limitMs: limitOf(vault) }).catch(forgetKey);
    [keyId, limitMs] = [vault.header.keyId, limitOf(vault)];
  });
}

export type KeptChange = 'locked' | 'key' | 'activity';

/** Reports what any page or the background does, this one included. Returns what stops that. */
export function watchKeptKey(listener: (change: KeptChange) => void): () => void {
  function onChanged(changes: Partial<Record<keyof Kept, chrome.storage.StorageChange>>): void {
    if (changes.unlocked?.oldValue && !changes.unlocked.newValue) listener('locked');
    else if (changes.key?.newValue) listener('key');
    else if (changes.activeAt?.newValue) listener('activity');
  }
  chrome.storage.session.onChanged.addListener(onChanged);
  return () => chrome.storage.session.onChanged.removeListener(onChanged);
}

/**
 * The vault, if the extension is unlocked. It locks when the extension does, and the caller locks it
 * when done. Opening it does not count as activity, and needs no DOM.
 */
export async function openKeptVault(options: VaultOptions): Promise<Vault | undefined> {
  let vault: Vault | undefined;
  let isLocked = false;
  const stopWatching = watchKeptKey((change) => {
    if (change !== 'locked') return;
    isLocked = true;
    vault?.lock();
  });
  try {
    const kept = await readKept();
    vault = kept && (await openWithKey(options, kept.key));
  } finally {
    if (!vault || isLocked) stopWatching();
  }
  if (!vault || isLocked) return void vault?.lock();
  vault.subscribe(() => vault.isLocked && stopWatching());
  followVault(vault);
  return vault;
}
