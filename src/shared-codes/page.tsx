import { Clock, type LucideIcon, TimerOff, Unlink } from 'lucide-react';
import { type ReactNode, useEffect, useSyncExternalStore } from 'react';
import type { Message } from '../i18n/message.ts';
import type { LinkReading, Loan } from '../lending/link.ts';
import { Callout } from '../ui/kit/alert.tsx';
import { useText } from '../ui/kit/language.ts';
import { useStore } from '../ui/kit/use-store.ts';
import { clockState, ticker } from './clock.ts';
import { CodeCard } from './code-card.tsx';
import { sharedCodesTexts as texts } from './texts.ts';

interface NoCodeProps {
  icon: LucideIcon;
  title: Message;
  detail: Message;
}

function NoCode({ icon: Icon, title, detail }: NoCodeProps): ReactNode {
  const t = useText();
  return (
    <div className="loan-card" role="alert">
      <Icon size={32} className="muted" aria-hidden />
      <h2>{t(title)}</h2>
      <p className="muted">{t(detail)}</p>
    </div>
  );
}

function TimedLoan({ loan }: { loan: Loan }): ReactNode {
  const t = useText();
  const clock = useStore(clockState);
  const ticked = useSyncExternalStore(ticker.subscribe, ticker.seconds);
  const seconds = clock === 'checking' ? undefined : ticked;
  const hasEnded = seconds !== undefined && seconds >= loan.until;
  const isEarly = seconds !== undefined && seconds < loan.from;
  const hasCode = !hasEnded && !isEarly;
  return (
    <>
      {hasEnded && <NoCode icon={TimerOff} title={texts.ended()} detail={texts.askAgain()} />}
      {isEarly && <NoCode icon={Clock} title={texts.early()} detail={texts.earlyDetail()} />}
      {hasCode && <CodeCard loan={loan} seconds={seconds} />}
      {clock === 'corrected' && <Callout>{t(texts.corrected())}</Callout>}
      {clock === 'unchecked' && (
        <Callout tone="warning">
          {t(hasCode ? texts.unchecked() : texts.uncheckedWithoutCode())}
        </Callout>
      )}
    </>
  );
}

export function Page({ reading }: { reading: LinkReading }): ReactNode {
  const t = useText();
  const title = t(texts.title());
  useEffect(() => {
    document.title = title;
  }, [title]);
  return (
    <main className="loan-page stack">
      <h1>{title}</h1>
      {typeof reading === 'string' ? (
        <NoCode icon={Unlink} title={texts[reading]()} detail={texts[`${reading}Detail`]()} />
      ) : (
        <TimedLoan loan={reading} />
      )}
      <p className="hint">{t(texts.anyone())}</p>
    </main>
  );
}
