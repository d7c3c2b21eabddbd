import { RotateCw } from 'lucide-react';
import { type ReactNode, useRef, useSyncExternalStore } from 'react';
import { IconButton } from '../kit/button.tsx';
import { useText } from '../kit/language.ts';
import { showProblem } from '../kit/toast.ts';
import { useCopy } from '../kit/use-copy.ts';
import { AccountCard, type RowProps } from './account-card.tsx';
import { codesOf } from './code-cache.ts';
import type { CounterCodes } from './counter-codes.ts';
import { codesTexts } from './texts.ts';
import type { Ticker } from './ticker.ts';
import { useCode } from './use-code.ts';

interface CounterRowProps extends RowProps {
  ticker: Ticker;
  counterCodes: CounterCodes;
}

export function CounterRow({ ticker, counterCodes, ...row }: CounterRowProps): ReactNode {
  const t = useText();
  const { account } = row;
  const counter = useSyncExternalStore(counterCodes.spent.subscribe, () =>
    counterCodes.shownCounter(account),
  );
  const visible = useSyncExternalStore(ticker.subscribe, () => ticker.seconds() !== undefined);
  const code = useCode(account, visible ? counter : undefined);
  const [copied, copy] = useCopy();
  const pending = useRef<Promise<string>>(undefined);

  // A double tap spends one counter, not two.
  function nextCode(): Promise<string> {
    pending.current ??= counterCodes.next(account.id).finally(() => {
      pending.current = undefined;
    });
    return pending.current;
  }

  function copyCode(): void {
    if (ticker.tick() === undefined) return;
    if (counter === undefined || pending.current) copy(nextCode());
    else copy(code ?? codesOf(account).load(counter));
  }

  const aside = t(
    counter === undefined ? codesTexts.tapForCode() : codesTexts.counter({ counter }),
  );
  return (
    <AccountCard {...row} code={code} aside={aside} copied={copied} onPress={copyCode}>
      <IconButton
        icon={RotateCw}
        label={t(codesTexts.nextCode())}
        onClick={() => nextCode().catch(showProblem)}
      />
    </AccountCard>
  );
}
