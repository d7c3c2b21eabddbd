// Prints the milliseconds of one key derivation, in a new process, as the command makes it.
import { deriveKey } from '../src/cli/derive-key.ts';
import { KEY_LENGTH } from '../src/crypto/seal.ts';
import { PASSPHRASE_COST } from '../src/vault/passphrase.ts';

const inputs = { password: new Uint8Array(20), salt: new Uint8Array(16), length: KEY_LENGTH };
const start = performance.now();
await deriveKey({ kdf: 'argon2id', ...PASSPHRASE_COST, ...inputs });
console.log(performance.now() - start);
