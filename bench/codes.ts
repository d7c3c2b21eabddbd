// Codes through each library's public exports, from a base32 secret.
import { Secret, TOTP } from 'otpauth';
import * as otplib from 'otplib';
import { generateSecret, generateTOTP, verifyTOTP } from 'tumbler-authenticator/otp';
import { interleave } from './samples.ts';

const time = 1_900_000_000;
const timestamp = time * 1000;

interface Library {
  generate(secret: string): string | Promise<string>;
  /** With one step's allowance either way. */
  verify(secret: string, code: string): boolean | Promise<boolean>;
}

const LIBRARIES = {
  tumbler: {
    generate: (secret) => generateTOTP({ secret, time }),
    verify: (secret, otp) => verifyTOTP({ secret, otp, time }),
  },
  otpauth: {
    generate: (secret) => TOTP.generate({ secret: Secret.fromBase32(secret), timestamp }),
    verify: (secret, token) =>
      TOTP.validate({ secret: Secret.fromBase32(secret), token, timestamp, window: 1 }) !== null,
  },
  otplib: {
    generate: (secret) => otplib.generateSync({ secret, epoch: time }),
    verify: (secret, token) =>
      otplib.verifySync({ secret, token, epoch: time, epochTolerance: 30 }).valid,
  },
} satisfies Record<string, Library>;

type Name = keyof typeof LIBRARIES;
/** For each task and library, microseconds a call. */
export type Timings = Record<string, Record<Name, number[]>>;

interface User {
  secret: string;
  right: string;
  wrong: string;
}

async function makeUser(): Promise<User> {
  for (;;) {
    const secret = generateSecret();
    const wrong = await generateTOTP({ secret, time, drift: 9 });
    if (!LIBRARIES.otpauth.verify(secret, wrong))
      return { secret, wrong, right: LIBRARIES.otpauth.generate(secret) };
  }
}

/** Each task's call, and what it must answer. */
const TASKS: Record<string, (library: Library, user: User) => [unknown, unknown]> = {
  'make a code': (library, { secret, right }) => [library.generate(secret), right],
  'check a right code': (library, { secret, right }) => [library.verify(secret, right), true],
  'check a wrong code': (library, { secret, wrong }) => [library.verify(secret, wrong), false],
};

export async function timeOneCode(rounds: number, calls: number): Promise<Timings> {
  const users = await Promise.all(Array.from({ length: calls }, makeUser));
  const timings: Timings = {};
  for (const [what, task] of Object.entries(TASKS)) {
    const round = (name: Name) => async (): Promise<number> => {
      const start = performance.now();
      for (const user of users) {
        const [answer, expected] = task(LIBRARIES[name], user);
        // A library that answers at once is not made to wait.
        if ((answer instanceof Promise ? await answer : answer) !== expected)
          throw new Error(`${name} failed to ${what}`);
      }
      return ((performance.now() - start) * 1000) / calls;
    };
    timings[what] = await interleave(rounds, {
      tumbler: round('tumbler'),
      otpauth: round('otpauth'),
      otplib: round('otplib'),
    });
  }
  return timings;
}
