import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { Refusal } from './oversized.ts';

/** Rejects when the heap runs out. */
export async function refuseInSmallHeap(): Promise<Refusal[]> {
  const args = ['--max-old-space-size=512', '--import', 'tsx', 'bench/oversized.ts'];
  return JSON.parse((await promisify(execFile)(process.execPath, args)).stdout);
}
