import { act, fireEvent, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { afterEach, expect, test, vi } from 'vitest';
import { type Loan, readFragment } from '../../../src/lending/link.ts';
import { delivery } from '../../../src/pwa/install.ts';
import { writePreference } from '../../../src/vault/preferences.ts';
import { draft, PASSPHRASE } from '../../support/vault.ts';
import { fill, press } from '../actions.ts';
import { renderOpenApp } from '../support.tsx';

async function openMenu(account = draft()) {
  const opened = await renderOpenApp([account]);
  fireEvent.contextMenu(await screen.findByText('Larkmail'));
  return opened;
}

const share = () => userEvent.click(screen.getByRole('menuitem', { name: 'Share codes' }));

async function madeLoan() {
  const { value } = await screen.findByRole<HTMLInputElement>('textbox', { name: 'Link' });
  return (await readFragment(new URL(value).hash)) as Loan;
}

afterEach(() => {
  vi.useRealTimers();
  delivery.isPackaged = false;
});

test('an hour’s link needs the passphrase, and goes by the corrected clock', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: 1_000_000 });
  const { vault } = await openMenu();
  await act(() => writePreference(vault, 'clockOffsetSeconds', 90));
  await share();
  await press('1 hour');
  await press('Create link');
  await fill('Passphrase', PASSPHRASE);
  await press('Create link');
  expect((await madeLoan()).until).toBe(1_000 + 90 + 3_600);
});

test('a link that runs out is no longer offered', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: 1_000_000 });
  const { vault } = await openMenu();
  await share();
  await press('2 minutes');
  await press('Create link');
  await madeLoan();
  await act(() => writePreference(vault, 'clockOffsetSeconds', 120));
  await screen.findByText(/That link has run out/);
  expect(screen.queryByRole('button', { name: 'Copy link' })).toBeNull();
});

test('an extension with no site says why it makes no link', async () => {
  delivery.isPackaged = true;
  await openMenu();
  await share();
  await screen.findByText(/needs a Tumbler site/);
  expect(screen.queryByRole('button', { name: 'Create link' })).toBeNull();
});

test('a counter-based account says why it makes no link, and can be given instead', async () => {
  await openMenu(draft({ type: 'hotp' }));
  await share();
  await screen.findByText(/don’t follow the clock/);
  expect(screen.queryByRole('button', { name: 'Create link' })).toBeNull();
  await press('Give this account for good instead');
  await screen.findByRole('checkbox', { name: /Larkmail/ });
});
