import { useCallback, useEffect, useRef, useState } from 'react';
import { describeProblem } from '../../core/problem.ts';
import type { Message } from '../../i18n/message.ts';

interface Task {
  readonly busy: boolean;
  readonly problem: Message | undefined;
  /** Does nothing while busy. Never rejects: a failure becomes `problem`. */
  run(work: (signal: AbortSignal) => Promise<unknown>): Promise<void>;
  cancel(): void;
  clearProblem(): void;
}

/** One piece of work at a time, with its failure kept for display. Unmounting aborts its signal. */
export function useTask(): Task {
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState<Message>();
  const running = useRef<AbortController>(undefined);

  const run = useCallback<Task['run']>(async (work) => {
    if (running.current) return;
    const controller = new AbortController();
    running.current = controller;
    setProblem(undefined);
    setBusy(true);
    try {
      await work(controller.signal);
    } catch (error) {
      if (!controller.signal.aborted) setProblem(describeProblem(error));
    } finally {
      running.current = undefined;
      setBusy(false);
    }
  }, []);
  const cancel = useCallback(() => running.current?.abort(), []);
  const clearProblem = useCallback(() => setProblem(undefined), []);
  useEffect(() => cancel, [cancel]);

  return { busy, problem, run, cancel, clearProblem };
}
