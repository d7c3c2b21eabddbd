import { act, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { deriveHere } from '../../../src/crypto/derive.ts';
import { GiveSheet } from '../../../src/ui/export/give-sheet.tsx';
import { useListedAccounts } from '../../../src/ui/shared/use-listed-accounts.ts';
import { backupStatus } from '../../../src/vault/backup-status.ts';
import { readHistory } from '../../../src/vault/history/log.ts';
import { draft, PASSPHRASE } from '../../support/vault.ts';
import { fill, press } from '../actions.ts';
import { renderInVault, renderOpenApp } from '../support.tsx';

vi.mock('../../../src/pwa/derive-in-worker.ts', () => ({
  deriveInWorker: (request) => deriveHere({ ...request, memoryKiB: 32, passes: 1, lanes: 1 }),
}));
vi.mock('../../../src/pwa/reader-file.ts', () => ({
  fetchReader: async () => ({ text: async () => '<title>Reader</title>' }),
}));
vi.mock('../../../src/pwa/save-file.ts', async (original) => ({
  ...(await original()),
  download: vi.fn(),
}));

const ACCOUNTS = [draft(), draft({ issuer: 'Kettle', secret: 'JBSWY3DPEHPK3PXP' })];

const Giving = ({ count }) => (
  <GiveSheet accounts={useListedAccounts().slice(0, count)} onClose={() => {}} />
);

async function makeFile() {
  await press('Give 1 account');
  await fill('Passphrase', PASSPHRASE);
  await press('Make the file');
  await screen.findByRole('button', { name: 'Download' });
}

test('the whole vault arrives unticked, and ticking it all is pointed out', async () => {
  await renderInVault(<Giving count={2} />, ACCOUNTS);
  for (const box of screen.getAllByRole('checkbox', { checked: false })) await userEvent.click(box);
  await press('Give 2 accounts');
  await screen.findByText('This is every account that you have.');
});

test('the file leaves before its page can be printed, is noted in the history, and is no backup', async () => {
  const { vault } = await renderInVault(<Giving count={1} />, ACCOUNTS);
  await makeFile();
  expect(screen.queryByRole('button', { name: 'Print the page' })).toBeNull();
  await press('Download');
  await vi.waitFor(() => expect(readHistory(vault)[0]).toMatchObject({ event: 'given', count: 1 }));
  expect(backupStatus(vault).unprotected).toHaveLength(2);
});

async function giveFromSettings() {
  const opened = await renderOpenApp(ACCOUNTS);
  await press('Settings');
  await press('Export accounts');
  await press('Tumbler');
  await userEvent.click(screen.getByRole('checkbox', { name: /Kettle/ }));
  await makeFile();
  return opened;
}

test.each([
  ['before', /that file and its passphrase are gone/],
  ['after', /If not, delete that file/],
])('a lock %s the file is saved is explained after unlocking', async (when, explanation) => {
  const { session, reopen } = await giveFromSettings();
  if (when === 'after') await press('Download');
  await act(() => session.lock());
  await act(async () => session.open(await reopen()));
  await screen.findByText(explanation);
});

test('the page names no address on this computer, and Done returns to the codes', async () => {
  await giveFromSettings();
  await press('Download');
  expect(screen.getByText(/finds no accounts in the file/).textContent).not.toContain('localhost');
  await press('Done');
  expect(document.querySelector('dialog')).toBeNull();
});

test('the confirmation tells accounts of one service apart, and names a PIN that goes along', async () => {
  const accounts = [draft({ name: 'ida' }), draft({ name: 'leo', type: 'motp', pin: '1234' })];
  await renderInVault(<Giving count={2} />, accounts);
  for (const box of screen.getAllByRole('checkbox')) await userEvent.click(box);
  await press('Give 2 accounts');
  const named = await screen.findByText(/Larkmail.*ida/);
  expect(named.parentElement.textContent).toMatch(/Larkmail.*ida.*Larkmail.*leo/);
  expect(screen.getByText(/your PIN for.*leo/).textContent).not.toContain('ida');
});
