// The passkey's prompt at a launch begins before there is a lock screen, which then takes it over.

import { isSameJson } from '../account/fields.ts';
import { IdleDeadline } from '../core/auto-lock.ts';
import type { Session } from '../core/session.ts';
import { type KeySlot, slotsOf } from '../vault/header.ts';
import type { Credential } from '../vault/slots.ts';
import { passkeyCredential } from './passkey.ts';

export interface LaunchPrompt {
  /** Opens the vault with the prompt's answer, whether that has come yet or not. */
  readonly credential: Credential;
  /** Aborting it ends the prompt, and drops its answer. */
  readonly control: AbortController;
}

/** An answer older than this opens nothing: the user may have put the phone down since. */
const ANSWER_LIFE_MS = 15_000;

let waiting: LaunchPrompt | undefined;
let sinceAnswer: IdleDeadline | undefined;

function passkeySlotOf(session: Session): KeySlot | undefined {
  const state = session.state.get();
  return state.phase === 'locked' ? slotsOf(state.header, 'passkey')[0] : undefined;
}

/** Prompts now, if the lock screen would. A lock ends the prompt, and so does a change of passkey. */
export function beginLaunchPrompt(session: Session): void {
  const slot = passkeySlotOf(session);
  if (!slot || document.hidden || session.passkeyPrompt.get() !== 'now') return;
  const control = new AbortController();
  const credential = passkeyCredential(control.signal);
  // The credential keeps the answer, or the failure, for the unlock.
  credential.wrappingKeyFor(slot).then(
    (key) => {
      key.fill(0);
      sinceAnswer = new IdleDeadline(session.host.clock);
    },
    () => undefined,
  );
  waiting = { credential, control };
  session.passkeyPrompt.set('never');
  const subscriptions = [
    // Every lock sets this anew.
    session.passkeyPrompt.subscribe(() => control.abort()),
    session.state.subscribe(() => isSameJson(passkeySlotOf(session), slot) || control.abort()),
  ];
  control.signal.addEventListener('abort', () => {
    waiting = undefined;
    for (const stop of subscriptions) stop();
  });
}

/** Hands the prompt over, once, unless it has been ended. The caller aborts it when done. */
export function takeLaunchPrompt(): LaunchPrompt | undefined {
  if (sinceAnswer && sinceAnswer.remainingMs(ANSWER_LIFE_MS, true) <= 0) waiting?.control.abort();
  const prompt = waiting;
  waiting = undefined;
  return prompt;
}
