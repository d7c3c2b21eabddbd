import { resolve } from 'node:path';

/** Other projects' test files, which are not ours to ship. CONTRIBUTING.md says where they are from. */
const SAMPLES = resolve(process.env.TUMBLER_SAMPLES || '../shared/samples');

export const samplePath = (...parts) => resolve(SAMPLES, ...parts);

export const NO_SAMPLES = 'the outside samples are absent; TUMBLER_SAMPLES names their folder';
