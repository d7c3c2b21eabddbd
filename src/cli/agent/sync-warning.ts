import { fieldValue, isObject, type Json, setFields } from '../../account/fields.ts';
import { mapParameters } from '../../i18n/locale-file.ts';
import type { Message } from '../../i18n/message.ts';
import type { Vault } from '../../vault/vault.ts';
import { noticeOf } from '../device/notices.ts';
import { agentTexts } from './texts.ts';

// A round in the background has no terminal, so it leaves its problem for a later command to show.
const RECORD = 'local.command';
const DAY_MS = 86_400_000;

interface SyncProblem {
  /** Unix milliseconds of the first round, of those in a row, that had a problem. */
  since: number;
  latest: Message;
}

function storedProblem(vault: Vault): SyncProblem | undefined {
  const value = fieldValue(vault.fieldsOf(RECORD) ?? {}, 'syncProblem');
  return isObject(value) ? (value as unknown as SyncProblem) : undefined;
}

/** Notes how a round ended. It writes only when that differs from the round before. */
export async function noteRound(vault: Vault, problem: Message | undefined): Promise<void> {
  if (problem?.key === storedProblem(vault)?.latest.key) return;
  await vault.change((change) => {
    const since = storedProblem(vault)?.since ?? change.now;
    const value = problem ? { since, latest: mapParameters(problem, (same) => same) } : null;
    const fields = setFields(
      vault.fieldsOf(RECORD) ?? {},
      { syncProblem: value as unknown as Json },
      change.now,
    );
    change.put(RECORD, 'command', fields);
  });
}

/** What to say after a day of trouble, unless the device has a notice that names the cause. */
export function syncWarning(vault: Vault, now: number): Message[] | undefined {
  const problem = storedProblem(vault);
  if (!problem || now - problem.since < DAY_MS || noticeOf(vault)) return undefined;
  return [
    agentTexts.failing({ count: Math.floor((now - problem.since) / DAY_MS) }),
    problem.latest,
  ];
}
