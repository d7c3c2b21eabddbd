import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { AccountDraft } from '../../account/account.ts';
import type { Message } from '../../i18n/message.ts';
import { describeProblem } from '../kit/problem.ts';
import { useQuestion } from '../kit/use-question.tsx';
import { useVault } from '../session/context.ts';
import { withPin } from './pin-question.tsx';
import type { Reading } from './readings.ts';
import { saveAccounts } from './save-accounts.ts';

export type Way = 'camera' | 'file' | 'text';

export interface Adding {
  /** A sheet that asks for what the input lacks. */
  readonly question: ReactNode;
  /** The way whose input is being read or saved. The camera is always at work, so never that. */
  readonly busyWay: Way | undefined;
  /** The one error on show, and the way it belongs to. */
  readonly problem: { readonly way: Way; readonly message: Message } | undefined;
  /** Every way of adding goes through here. Never rejects: a failure becomes `problem`. */
  add(way: Way, read: (signal: AbortSignal) => Promise<Reading>): Promise<void>;
  report(way: Way, error: unknown): void;
  clearProblem(): void;
  cancel(): void;
}

const identity = ({ key, params }: Message): string => JSON.stringify([key, params]);

export function useAdding(onAdded: (id: string) => void, onDone: () => void): Adding {
  const vault = useVault();
  const [question, ask] = useQuestion();
  const [busyWay, setBusyWay] = useState<Way>();
  const [problem, setProblem] = useState<Adding['problem']>();
  const queue = useRef(Promise.resolve());
  const pending = useRef<AbortController>(undefined);
  const cancel = (): void => pending.current?.abort();
  useEffect(() => () => pending.current?.abort(), []);

  function report(way: Way, error: unknown): void {
    const message = describeProblem(error);
    // The camera sees the same bad code many times a second; it is announced once.
    setProblem((shown) =>
      shown?.way === way && identity(shown.message) === identity(message)
        ? shown
        : { way, message },
    );
  }

  async function readAndSave(
    read: Parameters<Adding['add']>[1],
    signal: AbortSignal,
  ): Promise<void> {
    signal.throwIfAborted();
    const { accounts, errors } = await read(signal);
    signal.throwIfAborted();
    const complete: AccountDraft[] = [];
    for (const draft of accounts) complete.push((await withPin(draft, ask)) ?? draft);
    const id = await saveAccounts(vault, complete);
    if (id) onAdded(id);
    if (errors.length > 0) throw errors[0];
    if (signal.aborted) return;
    // What is still queued, such as a second tap, would only be found a duplicate.
    cancel();
    onDone();
  }

  function add(way: Way, read: Parameters<Adding['add']>[1]): Promise<void> {
    if (!pending.current || pending.current.signal.aborted) pending.current = new AbortController();
    const { signal } = pending.current;
    queue.current = queue.current.then(async () => {
      if (way !== 'camera') {
        setProblem(undefined);
        setBusyWay(way);
      }
      await readAndSave(read, signal).catch((error) => signal.aborted || report(way, error));
      setBusyWay(undefined);
    });
    return queue.current;
  }

  return {
    question,
    busyWay,
    problem,
    add,
    report,
    cancel,
    clearProblem: () => setProblem(undefined),
  };
}
