import { type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { type Account, counterAfter } from '../account/account.ts';
import { arrange, sortByName } from '../account/order.ts';
import { searchAccounts } from '../account/search.ts';
import { createTicker } from '../core/ticker.ts';
import { Button } from '../ui/kit/button.tsx';
import { isolate, useLanguage, useText } from '../ui/kit/language.ts';
import { showToast } from '../ui/kit/toast.ts';
import { windowView } from '../ui/kit/window-view.ts';
import { SearchBox } from '../ui/list/search-box.tsx';
import { listTexts } from '../ui/list/texts.ts';
import { hasUsualPeriod, SharedCountdown } from '../ui/shared/countdown.tsx';
import { findNamesakes } from '../ui/shared/namesakes.ts';
import { AccountList } from './account-list.tsx';
import { DetailsSheet } from './details-sheet.tsx';
import { FileNotes } from './file-notes.tsx';
import { Logo } from './logo.tsx';
import type { OpenedFile } from './open-file.ts';
import type { RowActions } from './row.tsx';
import { giftTexts, readerTexts } from './texts.ts';
import '../ui/list/list.css';

interface AccountsScreenProps {
  file: OpenedFile;
  onClose(): void;
}

export function AccountsScreen({ file, onClose }: AccountsScreenProps): ReactNode {
  const t = useText();
  const language = useLanguage();
  const search = useRef<HTMLInputElement>(null);
  const [query, setQuery] = useState('');
  const [shown, setShown] = useState<Account>();
  const [accounts, setAccounts] = useState(() =>
    arrange(sortByName(file.accounts, language), 'name', () => 0),
  );
  const actions = useMemo<RowActions>(
    () => ({
      ticker: createTicker(Date.now, () => true, windowView(window)),
      namesakes: findNamesakes(file.accounts),
      onShow: setShown,
      onStep({ id }) {
        setAccounts((all) =>
          all.map((one) => (one.id === id ? { ...one, counter: counterAfter(one.counter) } : one)),
        );
        showToast(readerTexts.counterUnsaved());
      },
    }),
    [file],
  );
  const found = useMemo(() => searchAccounts(accounts, query), [accounts, query]);
  const trash = found.filter(({ trashed }) => trashed);

  useLayoutEffect(() => {
    scrollTo(0, 0);
    // On a phone the keyboard would cover the codes.
    if (matchMedia('(pointer: fine)').matches) search.current?.focus();
  }, []);

  return (
    <div className="codes-screen">
      <header className="top-bar">
        <h1>
          <Logo size={28} />
          <span>{t((file.isGift ? giftTexts : readerTexts).title())}</span>
        </h1>
        <div className="thumb-bar">
          <SearchBox
            searchRef={search}
            query={query}
            onQuery={(text) => {
              setQuery(text);
              scrollTo(0, 0);
            }}
          />
        </div>
        <Button variant="quiet" onClick={onClose}>
          {t(readerTexts.closeFile())}
        </Button>
        {found.some(hasUsualPeriod) && <SharedCountdown ticker={actions.ticker} />}
      </header>
      <main className="stack">
        <FileNotes file={file} ticker={actions.ticker} />
        <p className="visually-hidden" aria-live="polite">
          {query && t(listTexts.found({ count: found.length }))}
        </p>
        <AccountList
          label={t(listTexts.accounts())}
          accounts={found.filter(({ trashed }) => !trashed)}
          actions={actions}
        />
        {found.length === 0 && (
          <p className="list-message muted">
            {t(query ? listTexts.noMatch({ query: isolate(query) }) : readerTexts.noAccounts())}
          </p>
        )}
        {trash.length > 0 && (
          <>
            <h2 className="reader-heading">{t(readerTexts.trash())}</h2>
            <AccountList label={t(readerTexts.trash())} accounts={trash} actions={actions} />
          </>
        )}
        {file.isGift && found.length > 0 && (
          <p className="hint reader-notes">
            {t(giftTexts.qrButton())}{' '}
            {found.some(({ type }) => type === 'hotp') && t(giftTexts.counterBased())}
          </p>
        )}
      </main>
      {shown && <DetailsSheet account={shown} onClose={() => setShown(undefined)} />}
    </div>
  );
}
