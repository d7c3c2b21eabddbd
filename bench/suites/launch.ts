import { button, createVault, PASSPHRASE } from '../../e2e/support/app.ts';
import { addAuthenticator } from '../../e2e/support/authenticator.ts';
import { importLinks } from '../../e2e/support/realistic-accounts.ts';
import { makeLinks } from '../accounts.ts';
import { ALL_CODES } from '../app-actions.ts';
import { type Launch, type LaunchTimes, relauncher } from '../launches.ts';
import { compared, noSlower, type Row } from '../report.ts';
import { interleave } from '../samples.ts';
import type { Release, Stage } from '../stage.ts';

const PROMPT_MS = 700;

/** A vault of 100 accounts at an origin of its own, since its server is then taken down. */
async function launcherOf(
  stage: Stage,
  release: Release,
  launch: Launch,
): Promise<() => Promise<LaunchTimes>> {
  const site = await stage.serve(release);
  const page = await stage.visit(site);
  if (launch.promptMs) await addAuthenticator(page);
  await createVault(page);
  if (launch.promptMs) await button(page, 'Use fingerprint or face').click();
  await importLinks(page, makeLinks(100));
  return relauncher(page, site, launch);
}

export async function launch(stage: Stage): Promise<Row[]> {
  async function painted(release: Release): Promise<() => Promise<number>> {
    const relaunch = await launcherOf(stage, release, {
      selector: ALL_CODES,
      passphrase: PASSPHRASE,
    });
    return async () => (await relaunch()).painted;
  }
  const { ours, second } = await interleave(61, {
    ours: await painted('today'),
    second: await painted('second'),
  });
  const what = 'Launch to painted codes, passphrase filled at once, 100 accounts';
  return [noSlower(what, ours, '0404f62', second)];
}

export async function start(stage: Stage): Promise<Row[]> {
  const byPasskey = { selector: ALL_CODES, promptMs: PROMPT_MS, slowdown: 4 };
  async function bothTimes(release: Release): Promise<() => Promise<number[]>> {
    const relaunch = await launcherOf(stage, release, byPasskey);
    return () => relaunch().then(({ prompted, painted }) => [prompted, painted - PROMPT_MS]);
  }
  const { ours, second } = await interleave(21, {
    ours: await bothTimes('today'),
    second: await bothTimes('second'),
  });
  // Each launch gave one reading for each row.
  return [
    { what: 'Launch to the fingerprint prompt, offline, CPU ÷ 4', timesFaster: 2 },
    {
      what: `The same to painted codes, 100 accounts, less ${PROMPT_MS} ms at the prompt`,
      timesFaster: 1.7,
    },
  ].map(({ what, timesFaster }, row) => {
    const isOfRow = (_: number, index: number): boolean => index % 2 === row;
    const released = { '0404f62': second.filter(isOfRow) };
    return compared(what, ours.filter(isOfRow), released, { timesFaster });
  });
}
