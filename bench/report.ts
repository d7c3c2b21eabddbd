import { median, quantile, type Samples } from './samples.ts';

export interface Row {
  readonly what: string;
  readonly ours: string;
  readonly beside: string;
  readonly ratio: string;
  readonly target: string;
  readonly met: boolean;
}

const rounded = (value: number): string =>
  value.toLocaleString('en', {
    maximumFractionDigits: value < 100 ? Number(value < 1) + 1 : 0,
  });

/** The median, then the middle half. */
export function summarise(samples: Samples, unit: string): string {
  const spread = `${rounded(quantile(samples, 0.25))}–${rounded(quantile(samples, 0.75))}`;
  return `${rounded(median(samples))} ${unit}${samples.length > 1 ? ` (${spread})` : ''}`;
}

type Target = { readonly atMost: number } | { readonly timesFaster: number };

/** Judges `ours` against the best of `peers`. */
export function compared(
  what: string,
  ours: Samples,
  peers: Record<string, Samples>,
  target: Target,
  unit = 'ms',
): Row {
  const share = median(ours) / Math.min(...Object.values(peers).map(median));
  const figures = {
    what,
    ours: summarise(ours, unit),
    beside: Object.entries(peers)
      .map(([name, samples]) => `${name}: ${summarise(samples, unit)}`)
      .join('; '),
  };
  return 'atMost' in target
    ? {
        ...figures,
        ratio: `${share.toFixed(2)}×`,
        target: `≤ ${target.atMost}×`,
        met: share <= target.atMost,
      }
    : {
        ...figures,
        ratio: `${(1 / share).toFixed(1)}× faster`,
        target: `≥ ${target.timesFaster}× faster`,
        met: 1 / share >= target.timesFaster,
      };
}

/** Allows for noise. */
const SAME_SPEED = 1.05;

export const noSlower = (what: string, ours: Samples, peer: string, theirs: Samples): Row => ({
  ...compared(what, ours, { [peer]: theirs }, { atMost: SAME_SPEED }),
  target: `no slower (≤ ${SAME_SPEED}×)`,
});

/** Judges a figure against a fixed limit. */
export const limited = (
  what: string,
  ours: Samples,
  limit: number,
  unit = '',
  beside = '',
): Row => ({
  what,
  ours: summarise(ours, unit).trim(),
  beside,
  ratio: '',
  target: limit === 0 ? '0' : `≤ ${rounded(limit)} ${unit}`,
  met: median(ours) <= limit,
});

/** Judges a figure against a fixed floor. */
export const atLeast = (what: string, ours: Samples, floor: number, unit: string): Row => ({
  ...limited(what, ours, floor, unit),
  target: `≥ ${rounded(floor)} ${unit}`,
  met: median(ours) >= floor,
});

export function toTable(rows: readonly Row[]): string {
  const lines = rows.map(({ what, ours, beside, ratio, target, met }) =>
    [what, ours, beside, ratio, target, met ? 'yes' : '**no**'].join(' | '),
  );
  return [
    '| What | Tumbler | Beside | Ratio | Target | Met |',
    '|---|---|---|---|---|---|',
    ...lines.map((line) => `| ${line} |`),
  ].join('\n');
}
