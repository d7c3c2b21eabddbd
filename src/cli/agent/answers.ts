import { isObject } from '../../account/fields.ts';
import { CatalogException } from '../../i18n/exception.ts';
import { mapParameters } from '../../i18n/locale-file.ts';
import { agentErrors } from './errors.ts';
import { type Answer, PROTOCOL, type Request } from './protocol.ts';

const isWords = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((word) => typeof word === 'string');

/** Copies only the known members, so that nothing else that a caller sends reaches the vault. */
export function parseRequest(sent: unknown): Request {
  if (!isObject(sent)) throw agentErrors.bad_request();
  const { protocol, type, words, request } = sent;
  if (type === 'lock') return { type };
  if (protocol !== PROTOCOL) throw agentErrors.other_version();
  if (type === 'status' || type === 'renew') return { type };
  if (type === 'names' && isWords(words)) return { type, words };
  if (type === 'code' && isObject(request) && isWords(request.words)) {
    const { words, at, fresh, next } = request;
    if (at === undefined || (typeof at === 'number' && Number.isSafeInteger(at) && at >= 0))
      return { type, request: { words, at, fresh: fresh === true, next: next === true } };
  }
  throw agentErrors.bad_request();
}

/** An error from outside the catalogs may quote a secret, so it never crosses the socket. */
export function failureAnswer(error: unknown): Answer {
  const message = error instanceof CatalogException ? error : agentErrors.unexpected();
  return { protocol: PROTOCOL, error: mapParameters(message, (same) => same) };
}
