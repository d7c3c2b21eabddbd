/** Repeated readings of one figure. */
export type Samples = readonly number[];

export function quantile(samples: Samples, share: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * share;
  const [below = Number.NaN, above = below] = sorted.slice(Math.floor(place));
  return below + (above - below) * (place % 1);
}

export const median = (samples: Samples): number => quantile(samples, 0.5);

/**
 * Lets the contenders take turns, so that a busy moment weighs on all alike. Each round starts
 * with the next one, and a first round warms them up unrecorded, unless `warmsUp` is off.
 */
export async function interleave<Name extends string>(
  rounds: number,
  contenders: Record<Name, () => Promise<number | number[]>>,
  { warmsUp = true }: { warmsUp?: boolean } = {},
): Promise<Record<Name, number[]>> {
  const names = Object.keys(contenders) as Name[];
  const samples = Object.fromEntries(names.map((name) => [name, [] as number[]]));
  for (let round = warmsUp ? 0 : 1; round <= rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length] as Name;
      const readings = [await contenders[name]()].flat();
      if (round > 0) samples[name]?.push(...readings);
    }
  }
  return samples as Record<Name, number[]>;
}
