import { type ReactNode, useMemo, useState } from 'react';
import type { Account } from '../../account/account.ts';
import { searchAccounts } from '../../account/search.ts';
import { Button } from '../kit/button.tsx';
import { Checkbox, Field, VERBATIM } from '../kit/field.tsx';
import { useText } from '../kit/language.ts';
import { PagedList } from '../kit/paged-list.tsx';
import { Sheet } from '../kit/sheet.tsx';
import { AccountNames } from '../shared/account-names.tsx';
import { findNamesakes } from '../shared/namesakes.ts';
import { useListedAccounts } from '../shared/use-listed-accounts.ts';
import { type Gift, GiftFormSheet } from './gift-form-sheet.tsx';
import { GiftReadySheet } from './gift-ready-sheet.tsx';
import { giveTexts } from './give-texts.ts';
import './export.css';

const SEARCHED_FROM = 9;

interface GiveSheetProps {
  accounts: readonly Account[];
  onClose(): void;
}

/** Chooses the accounts to give. A selection arrives ticked, but the whole vault never does. */
export function GiveSheet({ accounts, onClose }: GiveSheetProps): ReactNode {
  const t = useText();
  const total = useListedAccounts().length;
  const [ids, setIds] = useState<ReadonlySet<string>>(
    () => new Set(accounts.length < total ? accounts.map(({ id }) => id) : []),
  );
  const [query, setQuery] = useState('');
  const [step, setStep] = useState<'choosing' | 'confirming' | Gift>('choosing');
  const namesakes = useMemo(() => findNamesakes(accounts), [accounts]);
  const found = useMemo(() => searchAccounts(accounts, query), [accounts, query]);
  const chosen = accounts.filter(({ id }) => ids.has(id));
  const count = chosen.length;
  const areAllTicked = found.every(({ id }) => ids.has(id));

  function tick(some: readonly Account[], ticked: boolean): void {
    const next = new Set(ids);
    for (const { id } of some) next[ticked ? 'add' : 'delete'](id);
    setIds(next);
  }
  const chooseAgain = (): void => setStep('choosing');

  const footer = (
    <Button variant="primary" disabled={count === 0} onClick={() => setStep('confirming')}>
      {t(count > 0 ? giveTexts.give({ count }) : giveTexts.chooseFirst())}
    </Button>
  );
  return (
    <Sheet title={t(giveTexts.title())} onClose={onClose} footer={footer}>
      {/* While this counts as unsaved, Close on a later step asks that step and stops there. */}
      <p className="hint" data-unsaved={typeof step === 'object' || undefined}>
        {t(giveTexts.lead())}
      </p>
      {accounts.length >= SEARCHED_FROM && (
        <div className="give-tools">
          <Field
            {...VERBATIM}
            type="search"
            label={t(giveTexts.find())}
            value={query}
            onChange={({ target }) => setQuery(target.value)}
          />
          <Button
            variant="quiet"
            disabled={found.length === 0}
            onClick={() => tick(found, !areAllTicked)}
          >
            {t(areAllTicked && found.length > 0 ? giveTexts.selectNone() : giveTexts.selectAll())}
          </Button>
        </div>
      )}
      <PagedList label={t(giveTexts.title())} items={found}>
        {(account) => (
          <li key={account.id}>
            <Checkbox
              label={<AccountNames account={account} namesakes={namesakes} />}
              checked={ids.has(account.id)}
              onChange={(ticked) => tick([account], ticked)}
            />
          </li>
        )}
      </PagedList>
      {found.length === 0 && <p className="hint">{t(giveTexts.noMatch())}</p>}
      {step === 'confirming' && count > 0 && (
        <GiftFormSheet
          accounts={chosen}
          isEverything={count === total && total > 1}
          onMade={setStep}
          onClose={chooseAgain}
        />
      )}
      {typeof step === 'object' && (
        <GiftReadySheet gift={step} onLeft={chooseAgain} onDone={onClose} />
      )}
    </Sheet>
  );
}
