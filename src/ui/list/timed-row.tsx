import { type ReactNode, useSyncExternalStore } from 'react';
import { timeStep } from '../../otp/generator.ts';
import { codesOf } from '../../session/code-cache.ts';
import { useText } from '../kit/language.ts';
import { AccountCard, type RowProps } from './account-card.tsx';
import { Code } from './code.tsx';
import { Countdown, isEnding } from './countdown.tsx';
import { useRowServices } from './list-context.ts';
import { listTexts } from './texts.ts';
import { useCode } from './use-code.ts';
import { useRowCopy } from './use-row-copy.ts';

/** The next code's button goes at the roll-over, and the focus must not go with it. */
function handFocusBack(button: HTMLButtonElement | null): () => void {
  return () => {
    if (button && document.activeElement === button)
      button.parentElement?.querySelector('button')?.focus({ preventScroll: true });
  };
}

export function TimedRow(row: RowProps): ReactNode {
  const t = useText();
  const { ticker } = useRowServices();
  const { account } = row;
  const { period, digits } = account;
  const { covered, copied, copy } = useRowCopy(account.id);
  const stepAt = (seconds: number | undefined): number | undefined =>
    seconds === undefined ? undefined : timeStep(seconds, period);
  const step = useSyncExternalStore(ticker.subscribe, () => stepAt(ticker.seconds()));
  const ending = useSyncExternalStore(ticker.subscribe, () =>
    isEnding(ticker.seconds() ?? 0, period),
  );
  const code = useCode(account, step);
  const nextStep = ending && !covered && step !== undefined ? step + 1 : undefined;
  const nextCode = useCode(account, nextStep);

  function copyCode(atLeast = 0): void {
    // By the clock, not the screen, which may be behind after a sleep.
    const now = stepAt(ticker.tick());
    if (now === undefined) return;
    const wanted = atLeast === now + 1 ? atLeast : now;
    copy(codesOf(account).peek(wanted) ?? codesOf(account).load(wanted));
  }

  const next = nextCode && (
    <button
      type="button"
      ref={handFocusBack}
      className="next-code"
      onClick={() => copyCode(nextStep)}
    >
      <span>{t(listTexts.next())}</span>{' '}
      <Code className="upcoming" code={nextCode} digits={digits} />
    </button>
  );
  return (
    <AccountCard
      {...row}
      code={covered ? undefined : code}
      next={next}
      copied={copied}
      onPress={() => copyCode()}
    >
      <Countdown period={period} ticker={ticker} />
    </AccountCard>
  );
}
