import type { AccountDraft } from './account.ts';
import { type Fields, type FieldValues, fieldValue, mergeFields, setFields } from './fields.ts';
import { outlastErasure, withFormerSecrets } from './otp-fields.ts';
import { addedServiceCodes, readServiceCodes } from './service-codes.ts';

/**
 * An account's fields with what a backup's copy of it adds. Returns `ours` itself when that is
 * nothing. Only a copy of the very same record can overrule an edit, or the secret in use.
 */
export function withBackupCopy(
  id: string,
  ours: Fields,
  { origin, trashed }: AccountDraft,
  now: number,
): Fields {
  if (!origin) return ours;
  const theirs = origin.fields;
  const merged = origin.id === id ? mergeFields(ours, theirs) : withFormerSecrets(ours, theirs);
  const known = readServiceCodes(merged);
  const codes = addedServiceCodes(
    known,
    readServiceCodes(theirs)
      .filter(({ used }) => !used)
      .map(({ code }) => code),
  );
  const note: FieldValues =
    origin.id === id ? {} : { note: fieldValue(merged, 'note') ?? fieldValue(theirs, 'note') };
  // Whoever imports an account wants to see it, even if it was deleted after the backup.
  const restores = !trashed && fieldValue(merged, 'trashed') !== null;
  const values = { ...codes, ...note, ...(restores && { trashed: null }) };
  return setFields(restores ? outlastErasure(merged) : merged, values, now);
}
