import { createHash, createHmac } from 'node:crypto';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { TestInfo } from '@playwright/test';
import { HOTP, Secret } from 'otpauth';
import { SITE_FOLDER } from '../../scripts/support/site-folder.ts';

export const READER = join(SITE_FOLDER, 'tumbler-reader.html');

export const frozenPath = (name: string) =>
  fileURLToPath(new URL(`../../test/${name}.txt`, import.meta.url));
export const FROZEN_BACKUP = frozenPath('vault/fixtures/backup-long');
export const frozenText = () => readFileSync(FROZEN_BACKUP, 'utf8');

/** The address of a copy of the reader that has none of the site's files beside it. */
export function readerOnDisk(testInfo: TestInfo): string {
  const path = testInfo.outputPath('tumbler-reader.html');
  copyFileSync(READER, path);
  return pathToFileURL(path).href;
}

const base26 = (value: bigint, alphabet: string, length: number) =>
  Array.from({ length }, (_, place) => alphabet[Number((value / 26n ** BigInt(place)) % 26n)]);

/** An account's code, worked out by otpauth and Node's hashes, with none of Tumbler's code. */
export function independentCode(account, unixMs: number): string {
  const { type, algorithm, digits, period, pin } = account;
  const secret = Secret.fromBase32(account.secret);
  const counter = type === 'hotp' ? account.counter : Math.floor(unixMs / 1000 / period);
  if (type === 'motp')
    return createHash('md5').update(`${counter}${secret.latin1}${pin}`).digest('hex').slice(0, 6);
  if (type === 'steam') {
    const whole = BigInt(HOTP.generate({ secret, counter, digits: 10 }));
    return base26(whole, '23456789BCDFGHJKMNPQRTVWXY', 5).join('');
  }
  if (type !== 'yandex')
    return HOTP.generate({ secret, counter, digits, algorithm: algorithm.replace('-', '') });
  const key = createHash('sha256').update(pin).update(secret.bytes).digest();
  const mac = createHmac('sha256', key[0] === 0 ? key.subarray(1) : key)
    .update(counter.toString(16).padStart(16, '0'), 'hex')
    .digest();
  const value = mac.readBigUInt64BE(mac[31] & 15) % 2n ** 63n;
  return base26(value, 'abcdefghijklmnopqrstuvwxyz', 8).reverse().join('');
}
