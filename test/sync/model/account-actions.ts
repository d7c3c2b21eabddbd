import {
  areOneAccount,
  eventsAbout,
  keyIn,
  lastingChanges,
  must,
  secretsIn,
  settingsOf,
} from './oracle.ts';
import { SERVICES } from './world.ts';

// What users do to accounts. Each action takes the device, a service, and a number from 0 to 7 to
// choose by. It calls what the interface would, and notes the events for the oracle.

const TYPES = { Counter: 'hotp', Timed: 'totp', Pinned: 'yandex' };

export const choose = (items, pick) => items[pick % items.length];
export const otherThan = (device, pick) =>
  choose(
    device.world.devices.filter((other) => other !== device),
    pick,
  );
const idsOf = (rows) => rows.map(({ id }) => id);

/** Each service has four keys, which read as TIMEDKEYAAA…, TIMEDKEYBBB… and so on. */
const secretOf = (service, number) =>
  `${`${service.toUpperCase()}KEY`.padEnd(25, 'ABCD'[number])}A`;

/** What a QR code or an export holds: mostly the first key, so that devices often add the same. */
const draftOf = (service, pick) => ({
  ...{ issuer: service, name: 'ida', type: TYPES[service], period: 30, counter: 0 },
  ...{ secret: secretOf(service, pick > 5 ? 1 : 0), algorithm: 'SHA-1', digits: 6 },
  ...(service === 'Pinned' && {
    algorithm: 'SHA-256',
    digits: 8,
    pin: pick === 5 ? '2222' : '1111',
  }),
});

/** The user has shown that they want this account. */
export const keep = (device, { issuer, secret }, more) =>
  device.did({ kind: 'keep', service: issuer, secret, ...more });

const added = (device, row) =>
  device.did({ kind: 'add', service: row.issuer, to: settingsOf(row) });

/** The user has asked for a second row, or for settings that they had replaced. */
const overrule = (device, row) =>
  device.did({ kind: 'overrule', service: row.issuer, to: settingsOf(row) });

const spent = (device, row, next) =>
  device.did({
    ...{ kind: 'spend', service: row.issuer, secret: row.secret, next },
    settings: settingsOf(row),
  });

const changesKnownTo = ({ known, world }, service) =>
  lastingChanges(eventsAbout(service, known), eventsAbout(service, world.events));

const plan = (planner, vault, drafts) =>
  planner(vault.snapshot().accounts, drafts, (id) => vault.fieldsOf(id));

const lookalikeOf = ({ app, vault }, draft) => plan(app.planEntries, vault, [draft])[0].lookalike;

function offerUndo(device, undo, keeps) {
  device.undo = () =>
    device.checked(
      async () => {
        await undo();
        for (const one of keeps) device.did({ kind: 'undo', service: one.service, keep: one });
      },
      { changesKeys: !device.state },
    );
}

/** Gives `row` the key or settings of `edited`, by a `save` that resolves to its Undo. */
function changeCodes(device, row, edited, save) {
  const [service, from, to] = [row.issuer, settingsOf(row), settingsOf(edited)];
  if (from === to) return undefined;
  const step = async () => {
    const isShared = (other) =>
      other !== row && [row.secret, edited.secret].some((key) => secretsIn(other).includes(key));
    if (device.rows(service).some(isShared)) overrule(device, edited);
    const undo = await save();
    const change = device.did({ kind: 'change', service, from, to });
    keep(device, edited);
    must(device.listed(service).map(settingsOf).includes(to), 'rule 3: a change did not take');
    const takeBack = async () => {
      await undo();
      change.isUndone = true;
      keep(device, row);
      must(device.listed(service).map(settingsOf).includes(from), 'rule 3: an Undo did not take');
    };
    device.undoEdit = () => device.checked(takeBack, { changesKeys: true });
  };
  return device.checked(step, { changesKeys: true });
}

const editCodes = (editOf) => (device, service, pick) => {
  const row = choose(device.listed(service), pick);
  const edit = row && editOf(row, pick);
  const save = () => device.app.editAccounts(device.vault, [row.id], () => edit);
  return row && changeCodes(device, row, { ...row, ...edit }, save);
};

const add = (device, draft, isOverruling) =>
  device.checked(async () => {
    const { outcome, undo } = await device.app.addAccount(device.vault, draft);
    const changes = eventsAbout(draft.issuer, device.known)('change');
    const wasReplaced = changes.some(({ from }) => keyIn(from) === draft.secret);
    if (outcome === 'added' && (isOverruling || wasReplaced)) overrule(device, draft);
    if (outcome === 'added') added(device, draft);
    if (isOverruling)
      must(
        device.listed(draft.issuer).map(settingsOf).includes(settingsOf(draft)),
        'rule 3: what was added is not in use',
      );
    const kept = keep(device, draft);
    if (undo) offerUndo(device, undo, [kept]);
  });

/** Imports what the preview ticks. `source` has the events behind drafts that come from a vault. */
export function importDrafts(device, drafts, source) {
  const { app, vault } = device;
  const step = async () => {
    const entries = plan(app.planImport, vault, drafts).filter(({ duplicate }) => !duplicate);
    const targets = entries.map(({ updates }) => vault.account(updates));
    const listed = device.listed();
    const { undo } = await app.importAccounts(vault, entries);
    if (source) learnFromCopy(device, drafts, source);
    const keeps = entries.flatMap(({ draft }, index) => {
      const changes = changesKnownTo(device, draft.issuer);
      const isAnother = (row) =>
        row.issuer === draft.issuer && !areOneAccount(changes, settingsOf(row), settingsOf(draft));
      // Beside an account with another key, the preview's choice is "Keep both".
      if (!targets[index] && listed.some(isAnother)) overrule(device, draft);
      if (!targets[index]) added(device, draft);
      const kept = !draft.trashed && keep(device, draft);
      return kept && targets[index]?.trashed !== false ? [kept] : [];
    });
    const takeBack = async () => {
      await undo();
      // Whether a copy's newer key goes with the Undo depends on whether the vault has ever synced.
      if (source) for (const { draft } of entries) overrule(device, draft);
    };
    offerUndo(device, takeBack, keeps);
  };
  return device.checked(step, { changesKeys: source !== undefined });
}

/** A copy brings what was done to its accounts' keys and counters, but nobody's deletions. */
function learnFromCopy(device, drafts, source) {
  for (const draft of drafts) {
    const known = eventsAbout(draft.issuer, source);
    const isListed = device.listed(draft.issuer).some(({ secret }) => secret === draft.secret);
    const isInDraft = ({ secret, next }) => secret === draft.secret && next <= draft.counter;
    device.learn(lastingChanges(known, known));
    device.learn([...known('add'), ...known('removeCode')]);
    if (isListed) device.learn(known('spend').filter(isInDraft));
    device.did({ kind: 'importCopy', service: draft.issuer });
  }
}

const onRow = (act) => (device, service, pick) => {
  const row = choose(device.listed(service), pick);
  return row && device.checked(() => act(device, row, pick));
};

const onCounter = (act) => (device, _, pick) => onRow(act)(device, 'Counter', pick);

const edit = ({ app, vault }, rows, editOf) => app.editAccounts(vault, idsOf(rows), editOf);

/** A service's backup codes go with its key. */
async function pasteCode(device, row, pick) {
  const { app, vault } = device;
  const code = `${pick === 7 ? 1 : 0}-${row.secret}`;
  await app.setServiceCodes(vault, row.id, app.addedServiceCodes(row.serviceCodes, [code]));
  keep(device, row, { code });
}

const onCode = (kind, stored) =>
  onRow(async (device, row, pick) => {
    if (row.serviceCodes.length === 0) await pasteCode(device, row, pick);
    const { field, code } = choose(device.vault.account(row.id).serviceCodes, pick);
    await device.app.setServiceCodes(device.vault, row.id, { [field]: stored(code) });
    device.did({ kind, service: row.issuer, code, secret: code.slice(2) });
    keep(device, row);
  });

export const ACCOUNT_ACTIONS = {
  /** Asked about a similar account, the user takes the advice: "Replace" for a new key, else "Skip". */
  scan(device, service, pick) {
    const { app, vault } = device;
    const draft = draftOf(service, pick);
    const lookalike = lookalikeOf(device, draft);
    if (!lookalike) return add(device, draft, false);
    if (lookalike.relation !== 'newKey') return undefined;
    return changeCodes(device, lookalike.account, draft, async () => {
      const undo = await vault.change((it) => app.replaceKey(it, lookalike.account.id, draft));
      return () => vault.change(undo);
    });
  },
  /** The other answer: "Keep both" or "Add anyway". */
  scanAsAnother(device, service, pick) {
    const draft = draftOf(service, pick);
    return add(device, draft, lookalikeOf(device, draft) !== undefined);
  },
  newKey: editCodes(({ issuer }, pick) => ({
    secret: secretOf(issuer, [1, 1, 1, 1, 2, 2, 3, 0][pick]),
  })),
  correct: editCodes(({ pin }, pick) =>
    pin ? { pin: choose(['3333', '2222', '1111'], pick) } : { digits: choose([8, 7, 6], pick) },
  ),

  writeNote: onRow(async (device, row) => {
    const text = `note ${device.world.events.length}.`;
    await edit(device, [row], () => ({ note: text }));
    device.did({ kind: 'note', service: row.issuer, text, oldNote: row.note });
    keep(device, row);
  }),
  /** Adds the tag, or takes it off the rows that have it. */
  toggleTag: onRow(async (device, row, pick) => {
    const tag = choose(['home', 'work', 'bank'], pick);
    const tagged = device.rows(row.issuer).filter(({ tags }) => tags.includes(tag));
    const isAdded = tagged.length === 0;
    if (tagged.some(({ trashed }) => trashed)) return;
    await edit(device, isAdded ? [row] : tagged, ({ tags }) => ({
      tags: isAdded ? [...tags, tag] : tags.filter((other) => other !== tag),
    }));
    device.did({ kind: 'tag', service: row.issuer, tag, isAdded });
  }),

  spend: onCounter(async (device, row) => {
    await device.app.spendCounter(device.vault, row.id);
    spent(device, row, row.counter + 1);
  }),
  setBack: onCounter(async (device, row) => {
    if (row.counter === 0) return;
    await edit(device, [row], () => ({ counter: 0 }));
    device.did({ kind: 'setBack', service: row.issuer, secret: row.secret });
  }),
  pasteCode: onRow(pasteCode),
  useCode: onCode('useCode', (code) => ({ code, used: true })),
  removeCode: onCode('removeCode', () => null),

  delete: onRow(async (device, { issuer }) => {
    await edit(device, device.listed(issuer), () => ({ trashed: true }));
    device.did({ kind: 'delete', service: issuer });
  }),
  restore: (device, service, pick) =>
    device.checked(async () => {
      const row = choose(device.trash(service), pick);
      if (!row) return;
      await edit(device, [row], () => ({ trashed: false }));
      keep(device, row);
    }),
  emptyTrash: (device) =>
    device.checked(async () => {
      const rows = device.trash();
      await device.app.emptyTrash(device.vault, idsOf(rows));
      for (const row of rows)
        device.did({
          ...{ kind: 'erase', service: row.issuer },
          ...{ secrets: secretsIn(row), oldNote: row.note },
        });
      device.owed.clear();
    }),
  undo(device) {
    const undo = device.undo ?? device.undoEdit;
    Object.assign(device, { undo: undefined, undoEdit: undefined });
    return undo?.();
  },

  /** Another app's export, which knows nothing of later keys or corrections. */
  importExport: (device, service, pick) =>
    importDrafts(
      device,
      (pick === 4 ? SERVICES : [service]).map((one) => draftOf(one, pick)),
    ),
  /** An export in which the counter is further on, in a copy that may be deleted or have other digits. */
  async importCounter(device, _, pick) {
    const row = choose(device.listed('Counter'), pick);
    if (!row) return;
    const { secret, digits, counter } = row;
    const differences = [{ trashed: true }, { digits: digits === 6 ? 8 : 6 }, {}];
    const draft = { ...draftOf('Counter', 0), secret, digits, counter: counter + 2 };
    await importDrafts(device, [{ ...draft, ...choose(differences, pick) }]);
    must(
      device.listed('Counter').some((one) => one.secret === secret && one.counter > counter),
      'rule 4: an import ignores a higher counter',
    );
    spent(device, row, draft.counter);
  },
};
