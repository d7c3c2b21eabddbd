import { useSyncExternalStore } from 'react';
import { correctClock, driftSeconds } from '../../../core/clock.ts';
import type { ClockOffset } from '../../../core/host.ts';
import type { Message } from '../../../i18n/message.ts';
import { formatDuration } from '../../kit/duration.ts';
import { useLanguage } from '../../kit/language.ts';
import { showProblem } from '../../kit/toast.ts';
import { useMeasuredClock, useVault } from '../../shared/session-hooks.ts';
import { clockTexts } from './texts.ts';

interface Drift {
  readonly measured: ClockOffset;
  /** Set when codes, offset included, are made by a clock that is too far off. */
  readonly warning: Message | undefined;
  correct(): void;
}

export function useDrift(): Drift {
  const language = useLanguage();
  const vault = useVault();
  const measured = useMeasuredClock();
  const drift = useSyncExternalStore(vault.subscribe, () => driftSeconds(vault, measured));
  const warn = drift > 0 ? clockTexts.behind : clockTexts.ahead;
  return {
    measured,
    warning: drift ? warn({ duration: formatDuration(Math.abs(drift), language) }) : undefined,
    correct: () => void correctClock(vault, measured).catch(showProblem),
  };
}
