import { expect, onTestFinished, test, vi } from 'vitest';
import {
  isPassphraseFresh,
  isReminderDue,
  putOffReminder,
} from '../../src/core/passphrase-seen.ts';
import { Session } from '../../src/core/session.ts';
import { hasSlot } from '../../src/vault/header.ts';
import { readHistory } from '../../src/vault/history/log.ts';
import { replaceSlot } from '../../src/vault/keys.ts';
import { testHost } from '../support/host.ts';
import { cheapPassphrase, newVault } from '../support/vault.ts';

async function twoOpenTabs() {
  const { store } = await newVault();
  const screen = { onProblem() {}, onOpen() {}, onLock() {} };
  const tabs = [1, 0].map(
    (other) =>
      new Session({ ...testHost(store), tellOthers: (signal) => tabs[other].hear(signal) }, screen),
  );
  for (const tab of tabs) await tab.unlock(cheapPassphrase());
  onTestFinished(() => tabs[0].lock());
  return tabs;
}

test('after Lock, no tab asks for the passkey on return', async () => {
  const tabs = await twoOpenTabs();
  tabs[0].lock();
  for (const tab of tabs) {
    tab.noteReturn();
    expect([tab.state.get().phase, tab.passkeyPrompt.get()]).toEqual(['locked', 'never']);
  }
});

test('after an auto-lock, each tab asks when the user returns to it', async () => {
  const tabs = await twoOpenTabs();
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 3_600_000);
  onTestFinished(() => clock.mockRestore());
  expect(tabs[0].isStillOpen()).toBe(false);
  tabs[1].noteReturn();
  expect(tabs.map((tab) => tab.passkeyPrompt.get())).toEqual(['on return', 'now']);
});

test('no stored state has a new passkey and a reminder that is due', async () => {
  const { vault } = await newVault();
  const states = [];
  vault.subscribe(() =>
    states.push([hasSlot(vault.header, 'passkey'), isReminderDue(vault, Date.now())]),
  );
  await replaceSlot(vault, cheapPassphrase(), { ...cheapPassphrase(), type: 'passkey' });
  expect(states).toEqual([[true, false]]);
});

test('putting the reminder off does not let a passkey make backups', async () => {
  const { vault } = await newVault();
  await replaceSlot(vault, cheapPassphrase(), { ...cheapPassphrase(), type: 'passkey' });
  expect(isPassphraseFresh(vault, Date.now())).toBe(true);
  await putOffReminder(vault, Date.now());
  expect(isPassphraseFresh(vault, Date.now())).toBe(false);
});

test('an unlock is noted, and a round that is asked for runs, only once the codes are drawn', async () => {
  const { store } = await newVault();
  const draws = [];
  const untilDrawn = () => new Promise((resolve) => draws.push(resolve));
  const session = new Session(testHost(store), {
    onProblem() {},
    onOpen() {},
    onLock() {},
    untilDrawn,
  });
  onTestFinished(() => session.lock());
  const unlocks = (vault) =>
    readHistory(vault).filter(({ event }) => event === 'unlockedByPassphrase');

  const first = session.unlock(cheapPassphrase());
  await expect.poll(() => session.state.get().phase).toBe('open');
  session.lock();
  draws[0]();
  await first;
  const second = session.unlock(cheapPassphrase());
  await expect.poll(() => session.state.get().phase).toBe('open');
  const { vault } = session.state.get();
  const synced = vi.fn();
  const syncing = session.syncRunner.syncFirst().then(synced);
  await vault.refresh();
  expect([synced.mock.calls, unlocks(vault)]).toEqual([[], []]);

  draws[1]();
  await second;
  await syncing;
  await expect.poll(() => unlocks(vault)).toHaveLength(1);
});

test('an unlock that is under way when the page is left opens nothing', async () => {
  const { store } = await newVault();
  const session = new Session(testHost(store), { onProblem() {}, onOpen() {}, onLock() {} });
  await session.refresh();
  const unlocking = session.unlock(cheapPassphrase());
  session.hear('lock');
  await expect(unlocking).rejects.toMatchObject({ key: 'vault.locked' });
  expect(session.state.get().phase).toBe('locked');
});
