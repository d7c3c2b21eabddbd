import type { Message } from '../../../i18n/message.ts';
import { formatDuration } from '../../kit/duration.ts';
import { useLanguage } from '../../kit/language.ts';
import { usePreference } from '../../shared/session-hooks.ts';
import { useHostClock } from '../../shared/use-host-clock.ts';
import { clockTexts } from './texts.ts';

const TOLERATED_SECONDS = 10;

export interface Drift {
  /** Whether our host has told us the time. */
  readonly known: boolean;
  /** Whether it answers from a cache that does not tell the time. */
  readonly isUncheckable: boolean;
  /** Set when codes, offset included, are made by a clock that is too far off. */
  readonly warning: Message | undefined;
  correct(): void;
}

export function useDrift(): Drift {
  const language = useLanguage();
  const [offset, setOffset] = usePreference('clockOffsetSeconds');
  const measured = useHostClock();
  const needed = measured === 'cached' ? undefined : measured;
  const error = (needed ?? offset) - offset;
  const warn = error > 0 ? clockTexts.behind : clockTexts.ahead;
  return {
    known: needed !== undefined,
    isUncheckable: measured === 'cached',
    warning:
      Math.abs(error) > TOLERATED_SECONDS
        ? warn({ duration: formatDuration(Math.abs(error), language) })
        : undefined,
    // A device that is about right needs no offset at all.
    correct: () => setOffset(needed && Math.abs(needed) > 2 ? needed : 0),
  };
}
