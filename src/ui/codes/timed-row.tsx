import { type ReactNode, useSyncExternalStore } from 'react';
import { timeStep } from '../../otp/generator.ts';
import { useCopy } from '../kit/use-copy.ts';
import { AccountCard, type RowProps } from './account-card.tsx';
import { codesOf } from './code-cache.ts';
import { Countdown } from './countdown.tsx';
import type { Ticker } from './ticker.ts';
import { useCode } from './use-code.ts';

export function TimedRow({ ticker, ...row }: RowProps & { ticker: Ticker }): ReactNode {
  const { account } = row;
  const stepAt = (seconds: number | undefined): number | undefined =>
    seconds === undefined ? undefined : timeStep(seconds, account.period);
  const code = useCode(
    account,
    useSyncExternalStore(ticker.subscribe, () => stepAt(ticker.seconds())),
  );
  const [copied, copy] = useCopy();

  function copyCurrentCode(): void {
    // By the clock, not the screen, which may be behind after a sleep.
    const step = stepAt(ticker.tick());
    if (step !== undefined) copy(codesOf(account).peek(step) ?? codesOf(account).load(step));
  }

  return (
    <AccountCard {...row} code={code} copied={copied} onPress={copyCurrentCode}>
      <Countdown period={account.period} ticker={ticker} />
    </AccountCard>
  );
}
