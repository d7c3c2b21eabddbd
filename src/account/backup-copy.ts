import type { AccountDraft } from './account.ts';
import { isMarkField } from './code-marks.ts';
import { isCounterField } from './counter-fields.ts';
import { type Field, type Fields, pickFields } from './fields.ts';
import { mergeVersions } from './merge.ts';
import { mergeFields } from './merge-fields.ts';
import { isSettingsField } from './otp-fields.ts';
import { isServiceCodeField } from './service-codes.ts';
import { isWishField } from './wishes.ts';

/** Wishes and deletions, which belong to one record and are not copied to another. */
const isAboutRecord = (name: string): boolean =>
  isWishField(name) || name === 'trashed' || name === 'mergedInto';

const isAboutCodes = (name: string): boolean =>
  [isSettingsField, isCounterField, isServiceCodeField, isMarkField].some((is) => is(name));

export const importedFields = (fields: Fields): Fields =>
  pickFields(fields, (name) => !isAboutRecord(name));

/**
 * An account's fields with what a backup's copy of it adds. Only a copy of the very same account,
 * not one that was scanned apart, can overrule a label. It neither deletes nor restores.
 */
export function withBackupCopy(ours: Fields, { origin }: AccountDraft): Fields {
  const all = importedFields(origin?.fields ?? {});
  const isSame = Object.keys(all).some((name) => isSettingsField(name) && name in ours);
  const theirs = isSame
    ? all
    : pickFields(all, (name) => isAboutCodes(name) || (name === 'note' && !(name in ours)));
  return mergeFields(ours, theirs) === ours ? ours : mergeVersions([ours, theirs]);
}

/**
 * Puts back the labels and the key from `before`, stamps and all, so it is only for a record that no
 * other device has seen. The import's keys stay as earlier ones, and what it says is spent stays spent.
 */
export function withImportUndone(after: Fields, before: Fields): Fields {
  const isKept = (name: string): boolean => isAboutRecord(name) || isAboutCodes(name);
  const kept = Object.entries(pickFields(after, isKept)).map(([name, field]): [string, Field] => [
    name,
    isSettingsField(name) ? (before[name] ?? [field[0], 0]) : field,
  ]);
  return { ...pickFields(before, (name) => !isKept(name)), ...Object.fromEntries(kept) };
}
