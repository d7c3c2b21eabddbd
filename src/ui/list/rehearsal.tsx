import { createRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Account } from '../../account/account.ts';
import { newRecord, readAccount } from '../../account/account-fields.ts';
import { encodeRecord } from '../../account/merge/codec.ts';
import { sortByName } from '../../account/order.ts';
import { codesOf } from '../../core/code-cache.ts';
import type { Ticker } from '../../core/ticker.ts';
import { normaliseSettings } from '../../otp/settings.ts';
import { textOf } from '../kit/language.ts';
import { Notice } from '../kit/notice.tsx';
import { findNamesakes } from '../shared/namesakes.ts';
import { CodeRow } from './code-row.tsx';
import { type RowServices, RowServicesContext } from './list-context.ts';
import { listTexts } from './texts.ts';
import { TopBar } from './top-bar.tsx';

const nothing = (): void => undefined;
const STOPPED_CLOCK: Ticker = { seconds: () => 0, tick: () => 0, subscribe: () => nothing };

function madeUpAccount(issuer: string): Account {
  const settings = normaliseSettings({ secret: 'JBSWY3DPEHPK3PXP' });
  const record = newRecord({ ...settings, issuer, name: 'someone@example.com' });
  return readAccount(issuer, encodeRecord(record)) as Account;
}

/**
 * Lays out a made-up list, and removes it before it can be painted. A first list takes far longer
 * than a second, for its code, fonts, styles and Intl are cold. This spends that at the lock screen.
 */
export async function rehearseList(): Promise<void> {
  const madeUp = ['Example service 1', 'Example service 2'].map(madeUpAccount);
  const accounts = sortByName(madeUp, document.documentElement.lang);
  for (const account of accounts) await codesOf(account).load(0);
  const services: Partial<RowServices> = {
    view: window,
    ticker: STOPPED_CLOCK,
    namesakes: findNamesakes(accounts),
    openSheet: nothing,
  };
  const stage = document.body.appendChild(document.createElement('div'));
  const root = createRoot(stage);
  try {
    flushSync(() =>
      root.render(
        <div className="codes-screen">
          <TopBar isEmpty={false} searchRef={createRef()} query="" onQuery={nothing} action={null}>
            {null}
          </TopBar>
          <Notice onNotNow={nothing}>{textOf(listTexts.found({ count: accounts.length }))}</Notice>
          <RowServicesContext value={services as RowServices}>
            <ul className="account-list">
              {accounts.map((account) => (
                <CodeRow
                  key={account.id}
                  account={account}
                  position={1}
                  total={1}
                  highlighted={false}
                />
              ))}
            </ul>
          </RowServicesContext>
        </div>,
      ),
    );
    // Asking for a size makes the browser lay it out.
    stage.getBoundingClientRect();
  } finally {
    root.unmount();
    stage.remove();
  }
}
