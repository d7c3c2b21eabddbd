import { normaliseSettings, type OtpSettings } from '../otp/settings.ts';
import type { Account, AccountDetails, AccountDraft, AccountEdit } from './account.ts';
import {
  type Fields,
  type FieldValues,
  fieldValue,
  type Json,
  setFields,
  textOf,
} from './fields.ts';
import {
  outlastErasure,
  readSettings,
  storedCounter,
  storedSettings,
  writeSettings,
} from './otp-fields.ts';
import { readServiceCodes } from './service-codes.ts';

const DETAIL_NAMES = [
  'issuer',
  'name',
  'note',
  'tags',
  'pinned',
  'trashed',
  'icon',
  'position',
] as const;

/** `undefined` for an erased account. Throws when this release cannot make its codes. */
export function readAccount(id: string, fields: Fields): Account | undefined {
  const all = storedSettings(fields);
  const [current, ...former] = all;
  if (!current) return undefined;
  const serviceCodes = readServiceCodes(fields);
  const tags = fieldValue(fields, 'tags');
  const position = fieldValue(fields, 'position');
  const { type, secret, algorithm, digits, period, counter, pin } = readSettings(fields, current);
  // Named one by one: a spread amid the members slows the unlock of a large vault.
  return {
    id,
    secretId: current.id + (serviceCodes.at(-1)?.field.slice(-6) ?? ''),
    type,
    secret,
    algorithm,
    digits,
    period,
    counter,
    issuer: textOf(fieldValue(fields, 'issuer')),
    name: textOf(fieldValue(fields, 'name')),
    note: textOf(fieldValue(fields, 'note')),
    tags: Array.isArray(tags) ? tags.filter((tag) => typeof tag === 'string') : [],
    pinned: fieldValue(fields, 'pinned') === true,
    trashed: fieldValue(fields, 'trashed') === true,
    icon: textOf(fieldValue(fields, 'icon')),
    position: typeof position === 'number' ? position : undefined,
    serviceCodes,
    formerSettings: former.flatMap((stored): OtpSettings[] => {
      if (all.find(({ value }) => value.secret === stored.value.secret) !== stored) return [];
      try {
        return [readSettings(fields, stored)];
      } catch {
        // Written by a later release: it stays in the record, out of sight.
        return [];
      }
    }),
    ...(pin !== undefined && { pin }),
  };
}

function detailValues(details: Partial<AccountDetails>): FieldValues {
  const values: Record<string, Json> = {};
  for (const name of DETAIL_NAMES) {
    const given = details[name];
    if (given === undefined) continue;
    const value = typeof given === 'string' ? given.trim() : given;
    // Empty values are not stored, which keeps the usual record within one padding block.
    values[name] = (Array.isArray(value) ? value.length > 0 : value || value === 0) ? value : null;
  }
  return values;
}

/** Validates the draft and gives a new record's fields. */
export function newAccountFields(draft: AccountDraft, now: number): Fields {
  return writeSettings(setFields({}, detailValues(draft), now), normaliseSettings(draft), now);
}

/** Validates the edit and stamps only what it changes. */
export function editAccountFields(
  account: Account,
  fields: Fields,
  edit: AccountEdit,
  now: number,
): Fields {
  const edited = normaliseSettings({ ...account, ...edit });
  // A counter belongs to its secret: a new one starts afresh, a former one where it left off.
  const counter = edit.counter ?? storedCounter(fields, edited.secret);
  const settings = { ...edited, counter };
  // A new secret survives an erasure elsewhere in any case, and should keep its labels.
  const isWanted = (account.trashed && edit.trashed === false) || edited.secret !== account.secret;
  const kept = isWanted ? outlastErasure(fields) : fields;
  return writeSettings(setFields(kept, detailValues(edit), now), settings, now);
}
