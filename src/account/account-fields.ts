import { normaliseSettings, type OtpSettings } from '../otp/settings.ts';
import type { Account, AccountDetails, AccountDraft, AccountEdit } from './account.ts';
import { readSettings, storedCounter, writeCounter } from './counter-fields.ts';
import {
  type Fields,
  type FieldValues,
  fieldValue,
  type Json,
  overrule,
  setFields,
  textOf,
} from './fields.ts';
import { type StoredSettings, storedSettings, writeSettings } from './otp-fields.ts';
import { addedServiceCodes, readServiceCodes } from './service-codes.ts';
import { moveToTrash, wishToKeep } from './wishes.ts';

const DETAIL_NAMES = ['issuer', 'name', 'note', 'tags', 'pinned', 'icon', 'position'] as const;
/** Members whose change says nothing about wanting the account. */
const INCIDENTAL = ['tags', 'pinned', 'position', 'counter'];

export const isDetailField = (name: string): boolean => DETAIL_NAMES.some((one) => one === name);

function readable(fields: Fields, stored: StoredSettings): OtpSettings[] {
  try {
    return [readSettings(fields, stored)];
  } catch {
    // Written by a later release: it stays in the record, out of sight.
    return [];
  }
}

/** All that has made the account's codes before, a corrected PIN or number of digits included. */
export const pastSettings = (fields: Fields): OtpSettings[] =>
  storedSettings(fields)
    .slice(1)
    .flatMap((stored) => readable(fields, stored));

/** `undefined` for an erased account. Throws when this release cannot make its codes. */
export function readAccount(id: string, fields: Fields): Account | undefined {
  const all = storedSettings(fields);
  const [current, ...former] = all;
  if (!current) return undefined;
  const tags = fieldValue(fields, 'tags');
  const position = fieldValue(fields, 'position');
  const { type, secret, algorithm, digits, period, counter, pin } = readSettings(fields, current);
  // Named one by one: a spread amid the members slows the unlock of a large vault.
  return {
    id,
    secretId: current.id + current.stamp.toString(36),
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
    serviceCodes: readServiceCodes(fields),
    formerSettings: former
      .filter((stored) => all.find(({ value }) => value.secret === stored.value.secret) === stored)
      .flatMap((stored) => readable(fields, stored)),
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

function withSettings(fields: Fields, settings: OtpSettings, now: number): Fields {
  const written = writeSettings(fields, settings, now);
  return settings.type === 'hotp' ? writeCounter(written, settings, now) : written;
}

/**
 * Validates the draft and gives a new record's fields. They have the lowest stamps, so that adding
 * an account again somewhere never undoes an edit.
 */
export function newAccountFields(draft: AccountDraft): Fields {
  const unused = (draft.serviceCodes ?? []).filter(({ used }) => !used).map(({ code }) => code);
  const details = {
    ...detailValues(draft),
    ...addedServiceCodes([], unused),
    trashed: draft.trashed || null,
  };
  return withSettings(overrule({}, details), normaliseSettings(draft), 0);
}

/** Validates the edit and stamps only what it changes. It leaves the account in or out of the trash. */
function writeMembers(account: Account, fields: Fields, edit: AccountEdit, now: number): Fields {
  const edited = normaliseSettings({ ...account, ...edit });
  // A counter belongs to its secret: a new one starts afresh, a former one where it left off.
  const counter = edit.counter ?? storedCounter(fields, edited.secret);
  return withSettings(setFields(fields, detailValues(edit), now), { ...edited, counter }, now);
}

/** Like `writeMembers`, and whoever restores or really changes an account wishes to keep it. */
export function editAccountFields(
  account: Account,
  fields: Fields,
  edit: AccountEdit,
  now: number,
): Fields {
  const written = writeMembers(account, fields, edit, now);
  const isWeighty = Object.keys(edit).some((name) => !INCIDENTAL.includes(name));
  const isWish = edit.trashed === false || (isWeighty && written !== fields);
  const wished = isWish ? wishToKeep(account.id, written, now) : written;
  return (edit.trashed ?? account.trashed) ? moveToTrash(account.id, wished) : wished;
}
