import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** Other projects' test files, which are not ours to ship. CONTRIBUTING.md says where they are from. */
const SAMPLES = resolve(process.env.TUMBLER_SAMPLES || '../shared/samples');

export const samplePath = (...parts) => resolve(SAMPLES, ...parts);

/** The entries of a JSON list among the samples, or none where it is absent. */
export function listedSamples(...parts) {
  const path = samplePath(...parts);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : [];
}

export const NO_SAMPLES = 'the outside samples are absent; TUMBLER_SAMPLES names their folder';
