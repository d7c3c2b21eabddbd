import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { commandIn } from '../../e2e/support/command.ts';
import { atLeast, compared, limited, type Row } from '../report.ts';
import { interleave, type Samples } from '../samples.ts';
import { roundsPerSecond } from '../storage/rounds.ts';
import { seedPlaces } from '../storage/seed.ts';
import { type ServerProcess, startCommand } from '../storage/server-process.ts';
import { secondsUntilShown } from '../storage/two-devices.ts';

const microsecondsEach = (rates: Samples): Samples => rates.map((rate) => 1e6 / rate);

export async function storage(): Promise<Row[]> {
  const root = mkdtempSync(join(tmpdir(), 'tumbler-bench-'));
  const started: ServerProcess[] = [];
  try {
    const command = commandIn(root);
    const serve = async (places: number): Promise<ServerProcess & { rate(): Promise<number> }> => {
      const data = join(root, String(places));
      const tokens = await seedPlaces(data, places);
      const server = await startCommand(command, data);
      started.push(server);
      await server.untilIdle();
      return { ...server, rate: () => roundsPerSecond(server.storageAddress, tokens) };
    };
    const [few, many] = [await serve(1_000), await serve(10_000)];
    const rates = await interleave(3, { few: few.rate, many: many.rate });
    const [fewPeak, manyPeak] = [await few.peakMegabytes(), await many.peakMegabytes()];
    const seconds = await secondsUntilShown(many.storageAddress);
    const cores = many.isPinned ? 'one core' : 'all cores';
    return [
      atLeast(`Unchanged rounds, 10,000 places, ${cores}`, rates.many, 1_000, 'a second'),
      compared(
        'Time of such a round, 10,000 places',
        microsecondsEach(rates.many),
        { '1,000 places': microsecondsEach(rates.few) },
        { atMost: 1.2 },
        'µs',
      ),
      limited('The server’s peak memory, 10,000 places', [manyPeak], 200, 'MB'),
      compared('The same peak', [manyPeak], { '1,000 places': [fewPeak] }, { atMost: 1.2 }, 'MB'),
      limited('A change shows on another open device, at the worst moment', [seconds], 60, 's'),
    ];
  } finally {
    await Promise.all(started.map((server) => server.stop()));
    rmSync(root, { recursive: true, force: true });
  }
}
