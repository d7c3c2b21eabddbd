import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Account } from '../../account/account.ts';
import { newAccountFields, readAccount } from '../../account/account-fields.ts';
import { sortByName } from '../../account/order.ts';
import { DEFAULT_SETTINGS } from '../../otp/settings.ts';
import { codesOf } from '../../session/code-cache.ts';
import { createStore } from '../../session/store.ts';
import { Callout } from '../kit/alert.tsx';
import { Button } from '../kit/button.tsx';
import { shownLocale, useText } from '../kit/language.ts';
import { CodeRow } from '../list/code-row.tsx';
import { type RowServices, RowServicesContext } from '../list/list-context.ts';
import { TopBar } from '../list/top-bar.tsx';
import { safetyTexts } from '../safety/texts.ts';

const ROWS = 12;

const stillTicker: RowServices['ticker'] = {
  seconds: () => 0,
  tick: () => 0,
  subscribe: () => () => undefined,
};

const stillServices: RowServices = {
  view: window,
  ticker: stillTicker,
  counterCodes: {
    spent: createStore(new Map()),
    shownCounter: () => undefined,
    next: async () => '',
  },
  hideCodes: false,
  openSheet: () => undefined,
  onUsed: () => undefined,
};

function sampleAccount(index: number): Account {
  const labels = { issuer: `Aa ${index}`, name: 'a@a' };
  const fields = newAccountFields({ ...DEFAULT_SETTINGS, ...labels, secret: 'AAAAAAAA' });
  return readAccount(String(index), fields) as Account;
}

function SampleScreen({ accounts }: { accounts: Account[] }): ReactNode {
  const t = useText();
  const action = <Button variant="primary" icon={Plus} />;
  return (
    <RowServicesContext value={stillServices}>
      <TopBar searchRef={null} query="" onQuery={() => undefined} action={action}>
        {null}
      </TopBar>
      <Callout actions={action}>{t(safetyTexts.unprotected({ count: ROWS }))}</Callout>
      <ul className="account-list">
        {accounts.map((account) => (
          <CodeRow
            key={account.id}
            account={account}
            position={1}
            total={ROWS}
            highlighted={false}
          />
        ))}
      </ul>
    </RowServicesContext>
  );
}

/**
 * Lays out made-up rows and removes them before any paint. The first rows of a page cost several
 * times what later ones do, in compiling and in loading fonts; this pays that before the unlock.
 */
export async function rehearseRows(): Promise<void> {
  const samples = Array.from({ length: ROWS }, (_, index) => sampleAccount(index));
  const accounts = sortByName(samples, shownLocale.get().language);
  await Promise.all(accounts.slice(1).map((account) => codesOf(account).load(0)));
  const stage = Object.assign(document.createElement('div'), { className: 'codes-screen' });
  const root = createRoot(document.body.appendChild(stage));
  try {
    flushSync(() => root.render(<SampleScreen accounts={accounts} />));
    stage.getBoundingClientRect();
  } finally {
    root.unmount();
    stage.remove();
  }
}
