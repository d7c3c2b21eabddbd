import type { Translations } from './entry.ts';
import { HTTP_STATUS, type HttpStatusName } from './http-status.ts';
import { type Message, resolveMessage } from './message.ts';
import { uuidV7 } from './uuid.ts';

/** An error that can be told apart by `key` and shown in any of its languages. */
export class CatalogException<Params = unknown> extends Error implements Message<Params> {
  declare readonly key: string;
  declare readonly params: Params;
  declare readonly translations: Translations;
  declare readonly defaultLocale: string;
  override readonly name: string = 'CatalogException';
  /** A UUID v7, to match what a user saw with a log line. */
  readonly id: string = uuidV7(Date.now());
  /** The numeric HTTP status; 500 when the entry names none. */
  readonly status: number;
  readonly statusName: HttpStatusName;

  constructor(message: Message<Params>, status?: HttpStatusName, options?: ErrorOptions) {
    super(resolveMessage(message), options);
    const { key, params, translations, defaultLocale } = message;
    Object.assign(this, { key, params, translations, defaultLocale });
    this.statusName = status ?? 'INTERNAL_SERVER_ERROR';
    this.status = HTTP_STATUS[this.statusName];
  }
}
