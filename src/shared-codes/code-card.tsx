import { type ReactNode, useState } from 'react';
import { codeAt, type Loan } from '../lending/link.ts';
import { Alert } from '../ui/kit/alert.tsx';
import { useText } from '../ui/kit/language.ts';
import { commonTexts } from '../ui/kit/texts.ts';
import { currentToast, dismissToast } from '../ui/kit/toast.ts';
import { useCopy } from '../ui/kit/use-copy.ts';
import { useStore } from '../ui/kit/use-store.ts';
import { UserText } from '../ui/kit/user-text.tsx';
import { Code, lengthClass } from '../ui/shared/code.tsx';
import { Countdown, isEnding } from '../ui/shared/countdown.tsx';
import { ticker } from './clock.ts';
import { sharedCodesTexts as texts } from './texts.ts';

const minutesAndSeconds = (seconds: number): string =>
  `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;

/** `seconds` is `undefined` while the time is not known. The names get no icon, which would lend them trust. */
export function CodeCard({
  loan,
  seconds,
}: {
  loan: Loan;
  seconds: number | undefined;
}): ReactNode {
  const t = useText();
  const { issuer, name, period, until } = loan;
  const digits = loan.codes[0]?.length ?? 0;
  const [hasCopied, copy] = useCopy();
  const [copiedCode, setCopiedCode] = useState<string>();
  const copyProblem = useStore(currentToast)?.message;
  const isKnown = seconds !== undefined;
  const code = isKnown ? codeAt(loan, seconds) : undefined;
  const next =
    isKnown && isEnding(seconds, period) && codeAt(loan, seconds - (seconds % period) + period);
  const isCopied = hasCopied && copiedCode === code;

  function copyCode(): void {
    // By the clock, not the screen, which may be behind after a sleep.
    const current = codeAt(loan, ticker.tick() ?? 0);
    if (!current) return;
    dismissToast();
    setCopiedCode(current);
    copy(current);
  }

  return (
    <>
      <div className={`loan-card ${lengthClass(digits)}`}>
        <div className="loan-names" translate="no">
          <UserText>{issuer || name}</UserText>
          {issuer && name && <UserText className="muted">{name}</UserText>}
        </div>
        <button type="button" className="loan-code" disabled={!code} onClick={copyCode}>
          <span className="visually-hidden">{t(commonTexts.copy())}</span>
          <Code code={code} digits={digits} />
          {isKnown && <Countdown period={period} ticker={ticker} />}
        </button>
        <p className="hint">
          <span aria-live="polite">{isCopied && t(commonTexts.copied())}</span>
          {!isCopied && !next && t(isKnown ? texts.tapToCopy() : texts.checking())}
          {!isCopied && next && (
            <>
              {t(texts.next())} <Code code={next} digits={digits} className="loan-next" />
            </>
          )}
        </p>
      </div>
      <Alert problem={copyProblem} />
      <p className="loan-left" role="timer">
        {isKnown && t(texts.timeLeft({ time: minutesAndSeconds(until - seconds) }))}
      </p>
    </>
  );
}
