import { QrCode, RotateCw, StickyNote, Trash2 } from 'lucide-react';
import { memo, type ReactNode, useState, useSyncExternalStore } from 'react';
import type { Account } from '../account/account.ts';
import { codesOf } from '../core/code-cache.ts';
import type { Ticker } from '../core/ticker.ts';
import { timeStep } from '../otp/generator.ts';
import { IconButton } from '../ui/kit/button.tsx';
import { useText } from '../ui/kit/language.ts';
import { commonTexts } from '../ui/kit/texts.ts';
import { useCopy } from '../ui/kit/use-copy.ts';
import { RowLabels } from '../ui/list/row-labels.tsx';
import { listTexts } from '../ui/list/texts.ts';
import { useCode } from '../ui/list/use-code.ts';
import type { Place } from '../ui/list/windowed-list.tsx';
import { accountLabel } from '../ui/shared/account-label.tsx';
import { Code, lengthClass } from '../ui/shared/code.tsx';
import { Countdown, hasUsualPeriod } from '../ui/shared/countdown.tsx';
import { AccountIcon } from '../ui/shared/icons/account-icon.tsx';
import type { Namesakes } from '../ui/shared/namesakes.ts';
import { readerTexts } from './texts.ts';
import '../ui/list/account-card.css';

export interface RowActions {
  readonly ticker: Ticker;
  readonly namesakes: Namesakes;
  onShow(account: Account): void;
  /** Moves a counter-based account on to its next code. */
  onStep(account: Account): void;
}

interface RowProps extends Place {
  account: Account;
  actions: RowActions;
}

function stepOf({ type, counter, period }: Account, seconds?: number): number | undefined {
  if (seconds === undefined) return undefined;
  return type === 'hotp' ? counter : timeStep(seconds, period);
}

export const Row = memo(({ account, position, total, actions }: RowProps): ReactNode => {
  const t = useText();
  const { ticker, namesakes, onShow, onStep } = actions;
  const { counter, digits } = account;
  const isCounted = account.type === 'hotp';
  const step = useSyncExternalStore(ticker.subscribe, () => stepOf(account, ticker.seconds()));
  const code = useCode(account, step);
  const [copied, copy] = useCopy();
  // "Copied" must not stay beside a code that came after the copy.
  const [copiedStep, setCopiedStep] = useState<number>();

  function copyCode(): void {
    // By the clock, not the screen, which may be behind after a sleep.
    const now = stepOf(account, ticker.tick());
    if (now === undefined) return;
    setCopiedStep(now);
    copy(codesOf(account).peek(now) ?? codesOf(account).load(now));
  }

  return (
    <li
      aria-posinset={position}
      aria-setsize={total}
      className={`account ${lengthClass(digits)} ${account.trashed ? 'trashed' : ''}`}
    >
      <button type="button" className="account-press" onClick={copyCode}>
        <AccountIcon account={account} brands="unavailable" />
        <RowLabels account={account} namesakes={namesakes} />
        <span className="account-code">
          <Code code={code} digits={digits} />{' '}
          {isCounted && <span className="hint">{t(listTexts.counter({ counter }))}</span>}
        </span>
        <span className="account-marks">
          {account.trashed && <Trash2 size={14} role="img" aria-label={t(readerTexts.trash())} />}
          {account.note && <StickyNote size={14} role="img" aria-label={t(listTexts.hasNote())} />}
        </span>
      </button>
      <span className="account-copied" aria-live="polite">
        {copied && copiedStep === step && <span>{t(commonTexts.copied())}</span>}
      </span>
      <div className="account-side">
        <IconButton
          icon={QrCode}
          label={t(readerTexts.show({ account: accountLabel(account) }))}
          onClick={() => onShow(account)}
        />
        {isCounted ? (
          <IconButton
            icon={RotateCw}
            label={t(listTexts.nextCode())}
            onClick={() => onStep(account)}
          />
        ) : (
          !hasUsualPeriod(account) && <Countdown period={account.period} ticker={ticker} />
        )}
      </div>
    </li>
  );
});
