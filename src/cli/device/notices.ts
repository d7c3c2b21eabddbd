import type { Message } from '../../i18n/message.ts';
import { isRemoved } from '../../sync/removal.ts';
import { activePeers, readSyncState } from '../../sync/state.ts';
import { hasUntypedPassphrase } from '../../vault/header.ts';
import type { Vault } from '../../vault/vault.ts';
import { noticeTexts } from './texts.ts';

/** Why changes have stopped reaching this computer, as earlier rounds have found. */
export function whyCutOff(vault: Vault): Message | undefined {
  const state = readSyncState(vault);
  if (!state) return noticeTexts.disconnected();
  if (isRemoved(vault, state.deviceId)) return noticeTexts.removed();
  if (state.leftAt !== undefined || state.replacedKeyId === vault.header.keyId)
    return noticeTexts.keyReplaced();
  if (state.isRefused) return noticeTexts.refused();
  const hasMoved = activePeers(vault, state).some(([, peer]) => peer.movedTo);
  return hasMoved ? noticeTexts.moved() : undefined;
}

/** The gravest thing that the user should hear, since rounds run where nobody sees them. */
export function noticeOf(vault: Vault): Message | undefined {
  const cutOff = whyCutOff(vault);
  if (cutOff) return cutOff;
  if (vault.snapshot().damagedCount > 0) return noticeTexts.damaged();
  return hasUntypedPassphrase(vault.header) ? noticeTexts.newPassphrase() : undefined;
}
