import { hasSlot } from '../vault/header.ts';
import { DAY_MS } from '../vault/held.ts';
import { readPreference, writePreference } from '../vault/preferences.ts';
import type { Vault } from '../vault/vault.ts';

const REMIND_AFTER_MS = 21 * DAY_MS;
const PUT_OFF_MS = 2 * DAY_MS;

export const isReminderDue = (vault: Vault): boolean =>
  Math.abs(Date.now() - readPreference(vault, 'passphraseSeenAt')) > REMIND_AFTER_MS;

/** Matters only beside a passkey. If it is not stored, the reminder merely comes early. */
export async function notePassphraseSeen(vault: Vault, at = Date.now()): Promise<void> {
  if (hasSlot(vault.header, 'passkey'))
    await writePreference(vault, 'passphraseSeenAt', at).catch(() => undefined);
}

export const putOffReminder = (vault: Vault): Promise<void> =>
  notePassphraseSeen(vault, Date.now() - REMIND_AFTER_MS + PUT_OFF_MS);
