import type { BatchPart } from './result.ts';

export interface BatchGap {
  readonly count: number;
  /** Counted from 1, as the exporting app shows them. */
  readonly missing: number[];
}

/** The exports of which some parts have been read, but not all. */
export function findMissingParts(parts: readonly BatchPart[]): BatchGap[] {
  const batches = new Map<string, BatchGap>();
  for (const { batch, index, count } of parts) {
    const missing =
      batches.get(batch)?.missing ?? Array.from({ length: count }, (_, part) => part + 1);
    batches.set(batch, { count, missing: missing.filter((number) => number !== index + 1) });
  }
  return [...batches.values()].filter(({ missing }) => missing.length > 0);
}
