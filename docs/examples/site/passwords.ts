import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

/** scrypt's N. With r = 8, a hash takes 128 MiB. */
export const PASSWORD_COST = 2 ** 17;

const derive = (password: string, salt: string, cost: number): Promise<Buffer> =>
  new Promise((resolve, reject) =>
    scrypt(password.normalize('NFKC'), salt, 32, { cost, maxmem: 2 ** 28 }, (error, hash) =>
      error ? reject(error) : resolve(hash),
    ),
  );

export async function hashPassword(password: string, cost: number): Promise<string> {
  const salt = randomBytes(16).toString('hex');
  return `${cost}:${salt}:${(await derive(password, salt, cost)).toString('hex')}`;
}

export async function isPassword(password: string, stored: string): Promise<boolean> {
  const [cost, salt = '', hash = ''] = stored.split(':');
  return timingSafeEqual(await derive(password, salt, Number(cost)), Buffer.from(hash, 'hex'));
}
