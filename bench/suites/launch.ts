import { button, createVault, PASSPHRASE } from '../../e2e/support/app.ts';
import { addAuthenticator } from '../../e2e/support/authenticator.ts';
import { importLinks } from '../../e2e/support/realistic-accounts.ts';
import { makeLinks } from '../accounts.ts';
import { ALL_CODES } from '../app-actions.ts';
import { type Launch, relauncher } from '../launches.ts';
import { compared, type Row } from '../report.ts';
import { interleave } from '../samples.ts';
import type { Release, Stage } from '../stage.ts';

const SLOWDOWN = 4;

type Launcher = Promise<() => Promise<number>>;

/** A vault of 100 accounts at an origin of its own, since its server is then taken down. */
async function launcherOf(stage: Stage, release: Release, launch: Launch | 'passkey'): Launcher {
  const site = await stage.serve(release);
  const page = await stage.visit(site);
  if (launch === 'passkey') await addAuthenticator(page);
  await createVault(page);
  if (launch === 'passkey') await button(page, 'Use fingerprint or face').click();
  await importLinks(page, makeLinks(100));
  const byPasskey = { selector: ALL_CODES, slowdown: SLOWDOWN };
  return relauncher(page, site, launch === 'passkey' ? byPasskey : launch);
}

export async function launch(stage: Stage): Promise<Row[]> {
  const filled = { selector: ALL_CODES, passphrase: PASSPHRASE };
  const { ours, ...released } = await interleave(15, {
    ours: await launcherOf(stage, 'today', filled),
    'first release': await launcherOf(stage, 'first', filled),
  });
  const what = 'Launch to painted codes, passphrase filled at once, 100 accounts';
  return [compared(what, ours, released, { timesFaster: 1.5 })];
}

export async function start(stage: Stage): Promise<Row[]> {
  const empty = await stage.companion('empty');
  const toField = { selector: 'input[type=password]', slowdown: SLOWDOWN };
  const { passkey, field, ...peers } = await interleave(21, {
    passkey: await launcherOf(stage, 'today', 'passkey'),
    field: await launcherOf(stage, 'today', toField),
    'first release': await launcherOf(stage, 'first', toField),
    'empty React page': await relauncher(await stage.visit(empty), empty, {
      selector: '#root p',
      slowdown: SLOWDOWN,
    }),
  });
  const { 'first release': _, ...floor } = peers;
  return [
    compared('Launch to painted codes by passkey, offline, CPU ÷ 4', passkey, floor, { atMost: 2 }),
    compared('Launch to the passphrase field, offline, CPU ÷ 4', field, peers, { atMost: 1.5 }),
  ];
}
