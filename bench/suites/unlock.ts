import { typeAndUnlock } from '../app-actions.ts';
import { compared, type Row } from '../report.ts';
import { interleave } from '../samples.ts';
import type { Stage } from '../stage.ts';

export async function unlock(stage: Stage): Promise<Row[]> {
  const lab = await stage.lab();
  async function inFreshPage(accounts: number): Promise<number> {
    const page = await stage.visit(await stage.app(accounts));
    const time = await typeAndUnlock(page);
    await page.close();
    await lab.bringToFront();
    // The page's process takes a moment to go.
    await lab.waitForTimeout(300);
    return time;
  }
  const { small, medium, ...floors } = await interleave(5, {
    small: () => inFreshPage(100),
    '@phi-ag/argon2': () => lab.evaluate(() => window.lab.argon2.simd()),
    medium: () => inFreshPage(1_000),
    argon2id: () => lab.evaluate(() => window.lab.argon2.argon2id()),
    'hash-wasm': () => lab.evaluate(() => window.lab.argon2.hashWasm()),
  });
  return [
    compared('Unlock, tap to painted codes, 100 accounts', small, floors, { atMost: 1.15 }),
    compared('The same, 1,000 accounts', medium, floors, { atMost: 1.3 }),
  ];
}
