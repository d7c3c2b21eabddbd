import { generatePassphrase } from './generate.ts';
import { estimateStrength } from './strength.ts';

// A passphrase is answered with its strength, and `null` with a new passphrase.
addEventListener('message', ({ data }: MessageEvent<string | null>) =>
  postMessage(data === null ? generatePassphrase() : estimateStrength(data)),
);
