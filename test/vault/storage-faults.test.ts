import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeBase32 } from '../../src/otp/base32.ts';
import { createVault, unlockVault } from '../../src/vault/access.ts';
import { addAccount, editAccount, emptyTrash, spendCounter } from '../../src/vault/accounts.ts';
import { makeBackup, unlockBackup } from '../../src/vault/backup.ts';
import { parseBackupFile } from '../../src/vault/backup-file.ts';
import { vaultErrors } from '../../src/vault/errors.ts';
import { findVault } from '../../src/vault/find.ts';
import { importAccounts } from '../../src/vault/import.ts';
import { replaceSlot, replaceVaultKey } from '../../src/vault/keys.ts';
import { restoreVault } from '../../src/vault/restore.ts';
import { runs } from '../support/property-runs.ts';
import {
  byIssuer,
  cheapPassphrase,
  draft,
  MemoryStore,
  newVault,
  PASSPHRASE,
} from '../support/vault.ts';

const MOMENTS = ['before', 'after'];
const FAULTS = { before: vaultErrors.storage_full, after: vaultErrors.write_unconfirmed };

/** Fails one write: `before` it lands, or `after`, when only the acknowledgement is lost. */
class FaultyStore extends MemoryStore {
  writes = 0;
  fault = undefined;
  thrown = undefined;

  async commit(commit) {
    const moment = this.writes++ === this.fault?.write ? this.fault.moment : undefined;
    if (moment !== 'before') await super.commit(commit);
    if (!moment) return;
    this.thrown = FAULTS[moment]();
    throw this.thrown;
  }
}

const secretFor = (text) => encodeBase32(new TextEncoder().encode(text.padEnd(20, '.')));
const fresh = (issuer) => ({
  issuer,
  name: 'ida',
  secret: secretFor(issuer),
  former: [],
  counter: 0,
  trashed: false,
});
const draftFor = (issuer) =>
  draft({ type: 'hotp', issuer, name: 'ida', secret: secretFor(issuer) });
const find = (vault, { issuer }) =>
  vault.snapshot().accounts.find((account) => account.issuer === issuer);

const shownBy = (vault) =>
  byIssuer(vault.snapshot().accounts).map(
    ({ issuer, name, secret, formerSettings, counter, trashed }) => ({
      issuer,
      name,
      secret,
      former: formerSettings.map((settings) => settings.secret),
      counter,
      trashed,
    }),
  );

// Each command changes `model` into what success would give, and returns the real action.
const COMMANDS = {
  add({ model, label }) {
    model.accounts.push(fresh(label));
    return (vault) => addAccount(vault, draftFor(label));
  },
  import({ model, label }) {
    const issuers = ['a', 'b', 'c'].map((suffix) => label + suffix);
    model.accounts.push(...issuers.map(fresh));
    const entries = issuers.map((issuer) => ({ draft: draftFor(issuer), duplicate: false }));
    return async (vault) => expect((await importAccounts(vault, entries)).count).toBe(3);
  },
  rename({ target, id, label }) {
    target.name = label;
    return (vault) => editAccount(vault, id, { name: label });
  },
  changeSecret({ target, id, label }) {
    const secret = secretFor(label);
    Object.assign(target, { secret, former: [target.secret, ...target.former], counter: 0 });
    return (vault) => editAccount(vault, id, { secret });
  },
  spendCounter({ target, id }) {
    const shown = target.counter++;
    return async (vault) => expect((await spendCounter(vault, id)).counter).toBe(shown);
  },
  trashOrRestore({ target, id }) {
    target.trashed = !target.trashed;
    return (vault) => editAccount(vault, id, { trashed: target.trashed });
  },
  emptyTrash({ model, ids }) {
    model.accounts = model.accounts.filter(({ trashed }) => !trashed);
    return (vault) => emptyTrash(vault, ids);
  },
  changePassphrase({ model, label }, replace = replaceSlot) {
    const proof = cheapPassphrase(model.passphrase);
    model.passphrase = `passphrase of ${label}`;
    return (vault) => replace(vault, proof, cheapPassphrase(model.passphrase));
  },
  replaceKey(context) {
    context.model.keysReplaced++;
    return COMMANDS.changePassphrase(context, replaceVaultKey);
  },
};

/** Runs the steps against the model, and gives the commands that wrote, one for each write. */
async function play(steps, fault) {
  const { vault, store, reopen } = await newVault({ store: new FaultyStore() });
  await addAccount(vault, draftFor('kept'));
  await addAccount(vault, { ...draftFor('trashed'), trashed: true });
  let model = {
    passphrase: PASSPHRASE,
    keysReplaced: 0,
    accounts: [fresh('kept'), { ...fresh('trashed'), trashed: true }],
  };
  let reopened = await reopen();
  const tabs = [vault, await reopen()];
  const writers = [];
  Object.assign(store, { writes: 0, fault });

  /** A tab locks when, and only when, it meets a key that is not its own. */
  async function inTab(tab, action) {
    if (tabs[tab].header.keyId !== store.header.keyId) {
      await expect(action(tabs[tab])).rejects.toMatchObject({ key: 'vault.locked' });
      expect([tabs[tab].isLocked, shownBy(tabs[tab])]).toEqual([true, []]);
      tabs[tab] = await reopen(model.passphrase);
    }
    await action(tabs[tab]);
  }

  for (const [index, { command, tab, pick }] of steps.entries()) {
    const next = structuredClone(model);
    const target = next.accounts[pick % next.accounts.length];
    const action = COMMANDS[target ? command : 'add']({
      model: next,
      target,
      id: target && find(reopened, target).id,
      ids: reopened.snapshot().accounts.map(({ id }) => id),
      label: `step ${index}`,
    });
    const failed = await inTab(tab, action).then(
      () => false,
      (error) => {
        if (error !== store.thrown) throw error;
        return true;
      },
    );
    const wasHit = fault?.write >= writers.length && fault.write < store.writes;
    expect(failed).toBe(wasHit);
    while (writers.length < store.writes) writers.push(command);

    const landed = !failed || fault.moment === 'after';
    const refused = landed ? model.passphrase : next.passphrase;
    if (landed) model = next;
    if (refused !== model.passphrase)
      await expect(reopen(refused)).rejects.toMatchObject({ key: 'vault.wrong_passphrase' });
    reopened = await reopen(model.passphrase);
    expect(shownBy(reopened)).toEqual(byIssuer(model.accounts));
    expect(reopened.snapshot().damagedCount).toBe(0);
    expect(reopened.header.formerKeyIds ?? []).toHaveLength(model.keysReplaced);
    if (!failed) expect(shownBy(tabs[tab])).toEqual(byIssuer(model.accounts));
  }

  store.fault = undefined;
  for (const tab of [0, 1]) {
    await inTab(tab, (open) => addAccount(open, draftFor(`tab ${tab}`)));
    model.accounts.push(fresh(`tab ${tab}`));
    expect(shownBy(tabs[tab])).toEqual(byIssuer(model.accounts));
  }
  expect(shownBy(await reopen(model.passphrase))).toEqual(byIssuer(model.accounts));
  return writers;
}

test('whichever write fails, and whenever, the vault is wholly old or wholly new and goes on', async () => {
  const step = fc.record({
    command: fc.constantFrom(...Object.keys(COMMANDS)),
    tab: fc.nat(1),
    pick: fc.nat(20),
  });
  const interrupted = new Set();
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 8 }), async (steps) => {
      for (const [write, command] of (await play(steps)).entries()) {
        for (const moment of MOMENTS) await play(steps, { write, moment });
        interrupted.add(command);
      }
    }),
    runs(55, 15),
  );
  expect(interrupted).toEqual(new Set(Object.keys(COMMANDS)));
});

test.each(MOMENTS)('a fault %s one write spares the other tab’s, made at once', async (moment) => {
  const { vault, store, reopen } = await newVault({ store: new FaultyStore() });
  const { id } = await addAccount(vault, draftFor('kept'));
  const other = await reopen();
  store.fault = { write: store.writes + 1, moment };
  const spent = await Promise.allSettled(
    [vault, other, vault, other].map((tab) => spendCounter(tab, id)),
  );
  expect(spent.map(({ value }) => value?.counter)).toEqual(
    moment === 'before' ? [0, undefined, 1, 2] : [0, undefined, 2, 3],
  );
});

test.each(MOMENTS)('a fault %s the first write leaves no vault or a whole one', async (moment) => {
  const { vault } = await newVault();
  await addAccount(vault, draftFor('kept'));
  const { text } = await makeBackup(vault, 1, cheapPassphrase());
  const backup = await unlockBackup(parseBackupFile(JSON.parse(text)), cheapPassphrase());
  for (const [start, accounts] of [
    [(options) => createVault(options, cheapPassphrase()), []],
    [(options) => restoreVault(options, backup), [fresh('kept')]],
  ]) {
    const store = Object.assign(new FaultyStore(), { fault: { write: 0, moment } });
    const options = { store, now: Date.now };
    await expect(start(options)).rejects.toMatchObject({ key: FAULTS[moment]().key });
    expect((await findVault(store)) !== undefined).toBe(moment === 'after');
    if (moment === 'before') await start(options);
    expect(shownBy(await unlockVault(options, cheapPassphrase()))).toEqual(accounts);
  }
});

test('an import that was stored, but cannot be read back, does not say that nothing changed', async () => {
  const { vault, store } = await newVault();
  const read = store.read.bind(store);
  store.read = (since) =>
    store.records.size > 0 ? Promise.reject(vaultErrors.read_failed()) : read(since);
  const failure = await importAccounts(vault, [{ draft: draft(), duplicate: false }]).catch(
    (error) => error,
  );
  expect([...store.records.keys()].filter((id) => !id.startsWith('local.'))).toHaveLength(1);
  expect(failure.key).not.toBe('vault.read_failed');
});

test('a tab left open while storage is erased and restored does not write over what it never saw', async () => {
  const { vault: stale, store, reopen } = await newVault();
  const { id } = await addAccount(stale, draftFor('kept'));
  const other = await reopen();
  await editAccount(other, id, { secret: secretFor('newer') });
  const { text } = await makeBackup(other, 1, cheapPassphrase());
  await store.erase();
  const backup = await unlockBackup(parseBackupFile(JSON.parse(text)), cheapPassphrase());
  await restoreVault({ store, now: Date.now }, backup);
  // It may refuse, or catch up first.
  await Promise.allSettled([editAccount(stale, id, { name: 'renamed' })]);
  expect((await reopen()).account(id).secret).toBe(secretFor('newer'));
});
