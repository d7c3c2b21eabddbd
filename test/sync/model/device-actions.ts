import { choose, importDrafts, keep, otherThan } from './account-actions.ts';
import { must } from './oracle.ts';
import { credentialOf, Device, SERVICES } from './world.ts';

// What users do to devices, stores and backups, in the same form as in account-actions.ts.

const HOUR = 3_600_000;
const SKEWS = [0, 60_000, HOUR, -HOUR, 9e11, -9e11];

const sync = (device, trouble) => device.checked(() => device.sync(trouble), { byOthers: true });

const filesIn = (app, { files }) =>
  app.readVaultFiles({ list: async () => [...files.keys()], read: async (id) => files.get(id) });

const openBackup = (device, { text, typed }) =>
  device.app.unlockBackup(device.app.parseBackupFile(JSON.parse(text)), device.credential(typed));

/** Opens a store's vault with the passphrase of one of its files. `enter` notes what a device learns by it. */
async function unlockFiles({ app, world: { copies } }, files, pick) {
  const { typed } = copies.get(choose(files, pick).manifest);
  const unlocked = await app.unlockAny(files, credentialOf(app, typed));
  const copy = copies.get(unlocked.file.manifest);
  const enter = (device) => {
    // The passphrase that was typed may be one that only another file has.
    const hasTyped = ({ header }) => header.slots.some(({ id }) => id === unlocked.slot?.id);
    const { known } =
      [copy, ...files.map(({ manifest }) => copies.get(manifest))].find(hasTyped) ?? copy;
    // Under another key, the device loses its own passphrase and recovery code.
    for (const event of device.known) if (event.key) device.known.delete(event);
    device.learn([...copy.known, ...[...known].filter(({ key }) => key)]);
    Object.assign(device, { key: copy.key, typed });
  };
  return { unlocked, copy, enter };
}

async function join(device, files, state, pick) {
  const { unlocked, copy, enter } = await unlockFiles(device, files, pick);
  const step = async () => {
    const isOtherVault = copy.header.vaultId !== device.vault.header.vaultId;
    for (const service of isOtherVault ? SERVICES : []) {
      for (const row of device.listed(service)) keep(device, row);
      if ([...device.known].some((event) => event.service === service && copy.known.has(event)))
        device.did({ kind: 'join', service });
    }
    await device.app.adoptVault(device.vault, unlocked, state);
    enter(device);
    await device.sync();
  };
  await device.checked(step, { byOthers: true });
}

async function remove(device, deviceId) {
  await device.app.removeDevice(device.vault, deviceId);
  device.did({ kind: 'remove', deviceId });
}

/** Connects, moves from the other store, or connects again after a removal. Else it just syncs. */
export async function connect(device, store, pick = 0) {
  const { app, vault } = device;
  if (device.store !== store) {
    await sync(device, { movedTo: 'webdav' });
    Object.assign(device, { store, syncFile: undefined });
  } else if (device.state) {
    if (!device.isRemoved) return sync(device);
    await remove(device, device.state.deviceId);
  }
  const state = app.stateForConnecting(vault, store.connection, 'device');
  const files = await filesIn(app, store);
  if (files.length > 0 && !files.some(({ header }) => header.vaultId === vault.header.vaultId))
    return join(device, files, state, pick);
  await vault.change((change) => app.putSyncState(change, state));
  return sync(device);
}

/** Joins the other key or vault that the last round found, among the files that `isWanted`. */
export async function acceptOffer(device, pick, isWanted = () => true) {
  const { newKeyFiles = [], joinableFiles = [] } = device.report ?? {};
  const files = newKeyFiles.length > 0 ? newKeyFiles : joinableFiles.filter(isWanted);
  if (files.length > 0 && device.state) await join(device, files, undefined, pick);
}

/** Types the passphrase that another device has announced. */
export async function typeNewPassphrase(device) {
  const { app, vault, world } = device;
  const ways = await world.waysInto(vault.header);
  const text = ways.find((way) => way.startsWith('passphrase') && way !== device.typed);
  if (!text) return;
  await device.checked(async () => {
    await app.checkCredential(vault, device.credential(text));
    const waysNow = await world.waysInto(vault.header);
    must(!waysNow.includes(device.typed), 'rule 6: the old passphrase stays');
    device.typed = text;
  });
}

/** The device is lost, and a new one starts from `source`. `enter` notes what that one then knows. */
async function replaceDevice(lost, source, enter) {
  const { world, app, skew, store } = lost;
  const device = Object.assign(new Device(world, app), { skew, store });
  device.vault = await app.restoreDevice(device.options, source, 'device');
  world.devices[world.devices.indexOf(lost)] = device;
  enter(device);
  await sync(device);
}

export const DEVICE_ACTIONS = {
  sync: (device) => sync(device),
  outage: (device, _, pick) => sync(device, { failAt: pick + 1 }),
  /** As when all devices upload at the same moment. */
  uploadAtOnce: (device) => sync(device, { isBlind: true }),
  reorderFiles({ store }) {
    store.files = new Map([...store.files].reverse());
  },
  setClock(device, _, pick) {
    device.skew = choose(SKEWS, pick);
  },

  connect: (device, _, pick) => connect(device, device.store, pick),
  moveStore: (device, _, pick) =>
    connect(
      device,
      device.world.stores.find((store) => store !== device.store),
      pick,
    ),
  acceptOffer: (device, _, pick) => acceptOffer(device, pick),
  disconnect: (device) =>
    device.checked(async () => {
      await device.vault.change((change) => device.app.putSyncState(change, undefined));
      Object.assign(device, { syncFile: undefined, report: undefined });
    }),
  async removeDevice(device, _, pick) {
    await sync(device);
    const deviceId = choose(Object.keys(device.state?.peers ?? {}), pick);
    if (deviceId && device.report) await remove(device, deviceId);
  },

  backUp: (device) =>
    device.checked(async () => {
      const { app, vault } = device;
      const { text, coverage } = await app.makeBackup(vault, 1, device.credential());
      await app.recordBackup(vault, coverage, 1);
      const copy = device.noteCopy(text);
      for (const backups of [device.backups, device.world.backups]) backups.push(copy);
    }),
  async importBackup(device, _, pick) {
    const copy = choose(device.world.backups, pick);
    if (!copy) return;
    const { contents } = await openBackup(device, copy);
    await importDrafts(device, device.app.readContents(contents).accounts, copy.known);
  },
  /** Another device sends its accounts by a moving QR code. */
  async receiveAccounts(device, _, pick) {
    const { app, vault, known } = otherThan(device, pick);
    if (vault.snapshot().accounts.every(({ id }) => id.startsWith('local.'))) return;
    const { accounts } = await device.app.readAccounts(await app.packAccounts(vault));
    await importDrafts(device, accounts, known);
  },

  async restoreBackup(lost, _, pick) {
    const copy = choose(lost.world.backups, pick);
    if (!copy) return;
    await replaceDevice(lost, { backup: await openBackup(lost, copy) }, (device) => {
      Object.assign(device, { key: copy.key, typed: copy.typed, backups: [copy] });
      device.learn(copy.known);
      for (const row of device.listed()) keep(device, row);
    });
  },
  async restoreFromStore(lost, _, pick) {
    const { app, store } = lost;
    const files = await filesIn(app, store);
    if (files.length === 0) return;
    const { unlocked, enter } = await unlockFiles(lost, files, pick);
    await replaceDevice(lost, { backup: unlocked, connection: store.connection }, enter);
  },
  /** Another device sends its whole vault by a moving QR code, with its connection if it has one. */
  async restoreFromDevice(lost, _, pick) {
    const { app, vault, state, key, typed, store, backups, known } = otherThan(lost, pick);
    const sent = await app.packCopy(vault, state && app.connectionCode(state));
    const backup = await app.openCopy(app.readCopy(sent), lost.credential(typed));
    await replaceDevice(lost, { backup }, (device) => {
      Object.assign(device, { key, typed, store, backups: [...backups] });
      device.learn(known);
    });
  },

  typeNewPassphrase,
  changePassphrase: (device) =>
    device.checked(async () => {
      const text = device.world.newWay();
      await device.app.replaceSlot(device.vault, device.credential(), device.credential(text));
      device.setPassphrase(text);
    }),
  makeRecoveryCode: (device, _, pick) =>
    device.checked(async () => {
      const { app, vault, key } = device;
      const text = device.world.newWay(await app.generateRecoveryCode());
      const code = device.credential(text);
      await app.addUnconfirmedCode(vault, device.credential(), code);
      const isConfirmed = pick % 3 < 2;
      if (isConfirmed) await app.replaceSlot(vault, code, code);
      device.did({ kind: isConfirmed ? 'recoveryCode' : 'shownCode', key, text });
    }),
  replaceVaultKey: (device) =>
    device.checked(async () => {
      const text = device.world.newWay();
      await device.app.replaceVaultKey(device.vault, device.credential(), device.credential(text));
      device.newKey(text);
    }),
  /** From an earlier release to today's code. */
  async update(device) {
    device.app = device.world.app;
    device.vault = await device.app.unlockVault(device.options, device.credential());
  },
};
