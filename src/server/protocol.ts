// The names and refusals of docs/protocols.md.
import { createHash } from 'node:crypto';

export const STORAGE_PATH = 'storage/';
/** Any browser extension. Firefox gives each installation its own origin, so none can be named. */
export const EXTENSION_ORIGIN = /^(chrome|moz)-extension:\/\/[\da-z-]+$/;
export const HEX_256 = /^[0-9a-f]{64}$/;
export const FILE_NAME = /^[a-z0-9][a-z0-9.-]{0,63}$/;
/** The file that has room of its own, so that a full place can still say that it is left. */
export const NOTICE = 'notice';
/** The most that a ticket or the notice holds. */
export const SMALL_BODY_BYTES = 1000;

const STATUSES = {
  malformed: 400,
  invitation: 403,
  taken: 409,
  'too-large': 413,
  'too-many-places': 429,
  unavailable: 503,
  quota: 507,
  closed: 507,
  disk: 507,
} as const;

export class Refusal extends Error {
  readonly status: number;

  constructor(
    readonly reason: keyof typeof STATUSES,
    readonly retryAfterSeconds?: number,
  ) {
    super(reason);
    this.status = STATUSES[reason];
  }
}

export const sha256 = (data: string | Uint8Array): string =>
  createHash('sha256').update(data).digest('hex');
