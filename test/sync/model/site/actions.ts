import { choose, otherThan } from '../account-actions.ts';
import { secretsIn } from '../oracle.ts';
import { HOUR, SITE } from './host.ts';
import { findBackup, itemsOf, NEVER, SiteDevice, unless } from './world.ts';

// What happens around the site's storage. Each action takes the device, and a number to choose by.
// No round follows by itself, so that anything may come between a change and its upload.

/** The app's answers to a code that is not the one to type here. */
const REFUSALS = ['recovery.wrong_code', 'site.has_place', 'site.left'];

const newSecret = (world) =>
  [...String(world.next())]
    .map((digit) => 'BCDEFGHIJK'[digit])
    .join('')
    .padEnd(32, 'A');

/** Mostly the latest. */
const recent = (items, pick) => items.at(-1 - (Math.max(0, (pick % 8) - 3) % items.length));

const onRow = (act) => (device, pick) => {
  const row = choose(device.listed(), pick);
  return row && act(device, row);
};

const edit = ({ app, vault }, { id }, values) => app.editAccounts(vault, [id], () => values);

/** Runs `change`, and notes as replaced the codes that it took, and the passkeys of a key that it took. */
async function replacingCodes({ world, vault }, change) {
  const { keyId } = vault.header;
  const before = await world.codesOf(vault.header);
  await change();
  const after = await world.codesOf(vault.header);
  const replaced = before.filter((paper) => !after.includes(paper));
  world.end(replaced);
  if (vault.header.keyId !== keyId) world.end(world.papers.filter((one) => one.keyId === keyId));
  return replaced;
}

async function showCode(device) {
  const { code } = await device.app.showNewCode(device.vault, device.passphrase);
  await device.world.noteCode(code);
  device.shown = code;
}

/** Confirms the code on the screen, or a new one. */
async function confirming(device, confirm) {
  if (!device.shown) await showCode(device);
  const code = device.shown;
  device.shown = undefined;
  await replacingCodes(device, () => confirm(code));
}

export const newCode = (device) =>
  confirming(device, (code) => device.app.confirmCode(device.vault, device.passphrase, code));

const turningOn = (code) => ({ site: SITE, code, deviceName: 'device' });

/** If the vault has a place already, its user says that the code and the other devices are gone. */
export function turnOn(device) {
  const { app, session, vault, passphrase, status } = device;
  if (status && status.standing !== 'left') return undefined;
  return confirming(device, (code) =>
    app.turnOnWithNewCode(session, vault, turningOn(code), passphrase, NEVER),
  );
}

async function typeCode(device, pick) {
  const { app, session, vault, world } = device;
  const paper = recent(world.codes, pick);
  if (!paper) return;
  const { code, ticketId } = paper;
  device.shown = undefined;
  const turnOnWithCode = async () => {
    const to = await app.turnOnWithCode(session, vault, turningOn(code), NEVER);
    if (to) await app.joinAndConnect(session, vault, to, app.recoveryCredential(code), NEVER);
  };
  // A round publishes tickets before its file. In between, a code that is not this vault's opens nothing.
  const isOwn = (await world.codesOf(vault.header)).includes(paper);
  const opensNothing = !isOwn && !world.host.hasFileFor(ticketId);
  const refusals = opensNothing ? [...REFUSALS, 'site.no_copy'] : REFUSALS;
  await replacingCodes(device, turnOnWithCode).catch(unless(refusals));
}

export async function pairWith(device, other) {
  const { app, session, vault, passphrase } = device;
  if (!other.state) return;
  const connection = app.readConnectionCode(app.connectionCode(other.state));
  const files = await app.tryConnection(connection, NEVER);
  const to = { connection, files, deviceName: 'device' };
  device.shown = undefined;
  if (!(await app.connect(session, vault, to, NEVER)))
    await replacingCodes(device, () => app.joinAndConnect(session, vault, to, passphrase, NEVER));
}

/** Does what the last round asked: connects again after a removal, or takes a key that `isWanted`. */
export async function followAdvice(device, isWanted = () => true) {
  const { app, session, vault, passphrase, report, failure, state } = device;
  const { newKeyFiles = [], joinableFiles = [] } = report ?? {};
  const files = newKeyFiles.length > 0 ? newKeyFiles : joinableFiles.filter(isWanted);
  Object.assign(device, { report: undefined, failure: undefined });
  if (failure === 'sync.removed') await app.connectAgain(session, vault);
  else if (state && files.length > 0) {
    device.shown = undefined;
    await replacingCodes(device, () => app.join(session, vault, files, passphrase));
  }
}

/** The device is lost, and a new one starts from `source`. */
async function replaceDevice(lost, source, header) {
  const { world, app } = lost;
  const device = new SiteDevice(world);
  device.open(await app.restoreDevice(device.options, source, 'device', header));
  world.devices[world.devices.indexOf(lost)] = device;
  world.allDevices.push(device);
  return device;
}

const restoring = (papersOf, copyOf) => async (lost, pick) => {
  const { app, world, passphrase } = lost;
  const paper = recent(papersOf(world), pick);
  const found = paper && (await findBackup(app, SITE, paper));
  const copy = found && (await copyOf(found, pick));
  if (!copy) return;
  const isForgotten = paper.code && pick % 2 === 1;
  const header = isForgotten
    ? await app.withSlot(copy.backup.header, app.recoveryCredential(paper.code), passphrase, 1)
    : undefined;
  await replaceDevice(lost, copy, header);
};

/** A round without trouble. After it, the places that the device has left must have their notice. */
export async function sync(device) {
  await device.sync();
  if (!device.report || device.status?.standing !== 'good') return;
  for (const { paper, losses } of device.left.splice(0)) paper.toldAt = losses;
}

/**
 * A round in which one of the `kinds` fails, and all after it if that `lasts`. With an odd number,
 * the one that fails takes effect first.
 */
const failing = (kinds, lasts) => (device, pick) => {
  const at = (pick >> 1) % (kinds.length * 12);
  let count = 0;
  const trouble = async (kind, run) => {
    const index = kinds.includes(kind) ? count++ : -1;
    if (index < at || (index > at && !lasts)) return run();
    if (index === at && pick % 2 === 1) await run();
    trouble.hasCrashed = kinds.includes('commit');
    throw new TypeError('cut off');
  };
  return device.sync(trouble);
};

/** These need no network, so a user can do them during the device's own round. */
export const OFFLINE_ACTIONS = {
  add({ app, vault, world }) {
    const secret = newSecret(world);
    const settings = { type: 'totp', algorithm: 'SHA-1', digits: 6, period: 30, counter: 0 };
    return app.addAccount(vault, { ...settings, issuer: secret, name: secret, secret });
  },
  newKey: onRow((device, row) => {
    device.world.rekeyed.add(row.name);
    return edit(device, row, { secret: newSecret(device.world) });
  }),
  pasteCode: onRow(({ app, vault, world }, { id, serviceCodes }) =>
    app.setServiceCodes(vault, id, app.addedServiceCodes(serviceCodes, [`code-${world.next()}`])),
  ),
  delete: onRow((device, row) => {
    device.world.deleted.add(row.name);
    return edit(device, row, { trashed: true });
  }),
  emptyTrash(device) {
    const rows = device.rows().filter(({ trashed }) => trashed);
    for (const { name } of rows) device.world.erased.add(name);
    return device.app.emptyTrash(
      device.vault,
      rows.map(({ id }) => id),
    );
  },

  /** Abandons the code that was on the screen. */
  showCode,
  newCode,
  changePassphrase: ({ app, vault, passphrase }) => app.replaceSlot(vault, passphrase, passphrase),
  async replaceKey(device) {
    const { app, vault, passphrase, world, state, claim } = device;
    const replaced = await replacingCodes(device, async () => {
      device.shown = (await app.replaceVaultKeyAndPlace(vault, passphrase, passphrase))?.code;
      if (device.shown) await world.noteCode(device.shown);
    });
    for (const paper of state && claim?.address === state.address ? claim.papers : [])
      if (replaced.includes(paper))
        device.left.push({ paper, address: state.address, losses: world.host.losses });
  },
  async allowPasskey(device) {
    const { app, vault, passphrase, world, state } = device;
    if (!state) return;
    const { keyId } = vault.header;
    const { address } = state;
    const secret = crypto.getRandomValues(new Uint8Array(32));
    const { id: ticketId } = await app.ticketKeys('passkey', secret);
    device.passkey = { secret, credentialId: `${world.next()}`, ticketId, keyId, address };
    world.papers.push(device.passkey);
    await app.allowPasskeyRestore(vault, passphrase, { ...device.passkey, secret: secret.slice() });
  },
  endPasskeys({ app, vault, world }) {
    const known = JSON.stringify(vault.fieldsOf('tickets') ?? {});
    world.end(world.papers.filter(({ code, ticketId }) => !code && known.includes(ticketId)));
    return app.endPasskeyRestore(vault);
  },
  disconnect: ({ app, vault }) => app.disconnect(vault),
  async backUp(device) {
    const { text } = await device.app.makeBackup(device.vault, 1, device.passphrase);
    device.world.backups.push({ text, items: device.rows().flatMap(itemsOf) });
  },

  setClock(device, pick) {
    device.skew = choose([0, HOUR, -HOUR, 9e11, -9e11], pick);
  },
  wait: ({ world }, pick) => world.host.passTime(choose([2, 25, 32 * 24, 32 * 24], pick) * HOUR),
  wipeHost: ({ world }) => world.host.goBackTo(new Map()),
  rollBackHost: ({ world: { host } }, pick) => host.goBackTo(host.past.at(-1 - (pick % 8))),
};

export const SITE_ACTIONS = {
  ...OFFLINE_ACTIONS,
  sync,
  crash: failing(['request', 'commit'], true),
  outage: failing(['request'], true),
  dropRequest: failing(['request'], false),
  /** A round, before one of whose requests the story's next step is taken. */
  async during(device, pick, takeNextStep) {
    let requests = 0;
    await device.sync(async (kind, run) => {
      if (kind === 'request' && requests++ === pick % 8) await takeNextStep();
      return run();
    });
  },

  turnOn,
  typeCode,
  pair: (device, pick) => pairWith(device, otherThan(device, pick)),
  followAdvice: (device) => followAdvice(device),
  async removeDevice(device, pick) {
    await sync(device);
    const deviceId = choose(Object.keys(device.state?.peers ?? {}), pick);
    if (!deviceId || !device.report) return;
    await device.app.removeDevice(device.vault, deviceId);
    const items = device
      .rows()
      .flatMap((row) => secretsIn(row).flatMap((secret) => itemsOf({ ...row, secret })));
    device.world.removals.push({ deviceId, items });
  },

  restoreByCode: restoring(
    ({ codes }) => codes,
    ({ copy }) => copy,
  ),
  restoreEarlier: restoring(
    ({ codes }) => codes,
    ({ openVersion, versions }, pick) =>
      openVersion(choose(versions, pick >> 3), NEVER).catch(unless(['site.no_copy'])),
  ),
  restoreByPasskey: restoring(
    ({ papers }) => papers.filter(({ code }) => !code),
    ({ copy }) => copy,
  ),
  async restoreBackup(lost, pick) {
    const { app, world, passphrase } = lost;
    const { text, items } = choose(world.backups, pick) ?? {};
    if (!text) return;
    const backup = await app.unlockBackup(app.parseBackupFile(JSON.parse(text)), passphrase);
    (await replaceDevice(lost, { backup })).inFile = items;
  },
  /** By a moving QR code, with the other device's connection if it has one. */
  async restoreFromDevice(lost, pick) {
    const { app, vault, state, inFile } = otherThan(lost, pick);
    const sent = await app.packCopy(vault, state && app.connectionCode(state));
    const backup = await app.openCopy(app.readCopy(sent), lost.passphrase);
    (await replaceDevice(lost, { backup })).inFile = inFile;
  },
};
