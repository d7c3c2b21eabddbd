import { Secret, TOTP } from 'otpauth';
import { generateSync } from 'otplib';
import { randomBytes } from '../../src/crypto/random.ts';
import { createCodeGenerator } from '../../src/otp/generator.ts';
import { timed } from './timed.ts';

// Each library keeps between roll-overs whatever it can: its objects, and the decoded secrets.
const secrets = Array.from({ length: 1_000 }, () => randomBytes(20));
const generators = secrets.map((secret) => createCodeGenerator({ secret }));
const totps = secrets.map(({ buffer }) => new TOTP({ secret: new Secret({ buffer }) }));

const LIBRARIES = {
  tumbler: (step: number): Promise<string[]> =>
    Promise.all(generators.map((generate) => generate(step))),
  otpauth: (step: number): string[] =>
    totps.map((totp) => totp.generate({ timestamp: step * 30_000 })),
  otplib: (step: number): string[] =>
    secrets.map((secret) => generateSync({ secret, epoch: step * 30 })),
};

const keys = Promise.all(
  secrets.map((secret) =>
    crypto.subtle.importKey('raw', secret, { name: 'HMAC', hash: 'SHA-1' }, false, ['sign']),
  ),
);

let step = 60_000_000;

export const codes = {
  async checkAgreement(): Promise<void> {
    const answers = await Promise.all(Object.values(LIBRARIES).map((library) => library(step)));
    if (new Set(answers.map(String)).size !== 1) throw new Error('The libraries disagree');
  },
  /** The floor for anything built on WebCrypto: the signatures alone. */
  async sign(): Promise<number> {
    const [imported, message] = [await keys, new Uint8Array(8)];
    return timed(() =>
      Promise.all(imported.map((key) => crypto.subtle.sign('HMAC', key, message))),
    );
  },
  /** Always a step that nobody has computed before. */
  rollOver: (name: keyof typeof LIBRARIES): Promise<number> => timed(() => LIBRARIES[name](++step)),
};
