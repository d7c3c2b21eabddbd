import { CatalogException as BaseException } from './exception.ts';
import { type HttpStatusName, statusNamed } from './http-status.ts';
import type { Message } from './message.ts';

/**
 * An error that can be told apart by `key` and shown in any of its languages.
 *
 * It adds the statuses' names to its base class, which Tumbler's own errors use so that a bundle
 * of them carries no table of statuses.
 */
export class CatalogException<Params = unknown> extends BaseException<Params> {
  constructor(message: Message<Params>, status?: HttpStatusName, options?: ErrorOptions) {
    super(message, statusNamed(status), options);
  }

  /** Tumbler's own errors are instances too, though not of a caller's subclass. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the subclass that was asked about.
    const { prototype } = this === CatalogException ? BaseException : this;
    return Object.prototype.isPrototypeOf.call(prototype, value as object);
  }
}
