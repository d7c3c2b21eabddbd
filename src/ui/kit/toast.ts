import type { Message } from '../../i18n/message.ts';
import { describeProblem } from '../../session/problem.ts';
import { createStore } from '../../session/store.ts';

export interface Toast {
  readonly message: Message;
  readonly isProblem?: boolean;
  readonly undo?: () => Promise<unknown>;
}

/** One at a time: a new toast replaces the last. */
export const currentToast = createStore<Toast | undefined>(undefined);

export const showToast = (message: Message, undo?: Toast['undo']): void =>
  currentToast.set({ message, undo });

/** For a failure that has no form to appear in. */
export const showProblem = (error: unknown): void =>
  currentToast.set({ message: describeProblem(error), isProblem: true });

export const dismissToast = (): void => currentToast.set(undefined);
