import { type ReactNode, useSyncExternalStore } from 'react';
import type { Ticker } from '../core/ticker.ts';
import { Callout } from '../ui/kit/alert.tsx';
import { useText } from '../ui/kit/language.ts';
import { useDate } from '../ui/kit/use-date.ts';
import type { OpenedFile } from './open-file.ts';
import { giftTexts, readerTexts } from './texts.ts';

const MINUTE_MS = 60_000;

/** What the codes below rest on: the file's state and age, and this computer's clock. */
export function FileNotes({ file, ticker }: { file: OpenedFile; ticker: Ticker }): ReactNode {
  const t = useText();
  const date = useDate();
  const minute = useSyncExternalStore(ticker.subscribe, () => Math.floor(Date.now() / MINUTE_MS));
  const { warning, unreadCount, madeAt } = file;
  return (
    <>
      {(warning || unreadCount > 0) && (
        <div role="alert">
          <Callout tone="warning">
            {warning && t(warning)}{' '}
            {unreadCount > 0 && t(readerTexts.unread({ count: unreadCount }))}
          </Callout>
        </div>
      )}
      {file.isGift && <p className="reader-notes">{t(giftTexts.use())}</p>}
      <p className="hint reader-notes">
        {madeAt !== undefined && t(readerTexts.madeOn({ date: date(madeAt) }))}{' '}
        {t(readerTexts.clock({ time: date(minute * MINUTE_MS) }))}
      </p>
    </>
  );
}
