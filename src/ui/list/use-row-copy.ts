import { useEffect, useState } from 'react';
import { useCopy } from '../kit/use-copy.ts';
import { useRowServices } from './list-context.ts';

const UNCOVERED_MS = 20_000;

export interface RowCopy {
  /** Whether the user's setting keeps this row's code out of sight just now. */
  readonly covered: boolean;
  readonly copied: boolean;
  uncover(): void;
  /** Call it straight from the tap. */
  copy(code: string | Promise<string>): void;
}

export function useRowCopy(id: string): RowCopy {
  const { hideCodes, onUsed, view } = useRowServices();
  const [copied, copy] = useCopy(view);
  const [taps, setTaps] = useState(0);
  useEffect(() => {
    if (taps === 0) return;
    const timer = view.setTimeout(() => setTaps(0), UNCOVERED_MS);
    return () => view.clearTimeout(timer);
  }, [taps, view]);
  const uncover = (): void => void (hideCodes && setTaps(taps + 1));
  return {
    covered: hideCodes && taps === 0,
    copied,
    uncover,
    copy(code) {
      copy(code);
      uncover();
      onUsed(id);
    },
  };
}
