import { randomInt } from 'node:crypto';
import { runTool } from '../support/tools.ts';

const [factor = '20', seed = String(randomInt(2 ** 31))] = process.argv.slice(2);

if (/^[1-9]\d* \d+$/.test(`${factor} ${seed}`)) {
  console.log(`To repeat this run: npm run fuzz -- ${factor} ${seed}`);
  const settings = { NODE_ENV: 'test', TUMBLER_FUZZ_FACTOR: factor, TUMBLER_FUZZ_SEED: seed };
  const names = 'account cli crypto formats lending otp scan server sync transfer vault'.split(' ');
  const folders = names.map((name) => `test/${name}`);
  if (!runTool('vitest', ['run', ...folders], settings)) process.exitCode = 1;
} else {
  console.error('Usage: npm run fuzz -- [TIMES_AS_MANY_CASES] [SEED]');
  process.exitCode = 2;
}
