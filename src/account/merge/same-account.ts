import type { AccountDraft } from '../account.ts';
import { foldLabel } from '../duplicates.ts';
import { type Fields, hasLive, liveNames } from '../fields.ts';
import { changedSecrets, chosenKeys, fingerprintOf, type Key, settingsKey } from './keys.ts';
import { splitFields } from './record.ts';

/** An account with its stored record, as one side of a merge or an import has it. */
export class Row {
  readonly id: string;
  readonly account: AccountDraft;
  readonly #fields: Fields;
  #keys: Key[] | undefined;
  #erasedSecrets: string[] | undefined;
  #labels: string[] | undefined;

  constructor(id: string, account: AccountDraft, fields: Fields = {}) {
    this.id = id;
    this.account = account;
    this.#fields = fields;
  }

  /** The key in use comes first. */
  get keys(): Key[] {
    this.#keys ??= chosenKeys(splitFields(this.#fields));
    return this.#keys;
  }

  /** The fingerprints of secrets that replaced its own, or that its own replaced, before an erasing. */
  get erasedSecrets(): string[] {
    if (!hasLive(this.#fields, 'change:')) return [];
    this.#erasedSecrets ??= changedSecrets(splitFields(this.#fields)).filter(
      (print) => !this.keys.some(({ secret }) => fingerprintOf(secret) === print),
    );
    return this.#erasedSecrets;
  }

  /** The ids of the keys that it has, or that it had before an erasing. */
  get keyIds(): string[] {
    const { keys, keyChanges } = splitFields(this.#fields);
    return liveNames({ ...keyChanges, ...keys });
  }

  get labels(): string[] {
    this.#labels ??= [this.account.issuer, this.account.name].map(foldLabel);
    return this.#labels;
  }
}

/** Why two rows are one account, the surest reason first. */
const REASONS = ['copy', 'duplicate', 'sharedPast'] as const;

interface Match {
  readonly row: Row;
  readonly other: Row;
  readonly reason: (typeof REASONS)[number];
}

/** Most links carry no PIN. One that differs gives other codes, and so is another account. */
const pinsAgree = ({ settings: a }: Key, { settings: b }: Key): boolean =>
  !a.pin || !b.pin || a.pin === b.pin;

const giveSameCodes = (a: Key, b: Key): boolean =>
  pinsAgree(a, b) &&
  settingsKey({ ...a.settings, pin: '' }) === settingsKey({ ...b.settings, pin: '' });

const hasLabelsOf = (row: Row, sparser: Row): boolean =>
  sparser.labels.every((label, index) => !label || label === row.labels[index]);

const hadSecretOf = ({ erasedSecrets }: Row, other: Row): boolean =>
  erasedSecrets.length > 0 &&
  other.keys.some(({ secret }) => erasedSecrets.includes(fingerprintOf(secret)));

const sharedErasedSecret = (row: Row, other: Row): boolean =>
  hadSecretOf(row, other) || hadSecretOf(other, row);

function reasonFor(row: Row, other: Row): Match['reason'] | undefined {
  const somePair = (test: (a: Key, b: Key) => boolean): boolean =>
    row.keys.some((a) => other.keys.some((b) => a.secret === b.secret && test(a, b)));
  if (somePair((a, b) => a.id === b.id)) return 'copy';
  const [ours, theirs] = [row.keys[0], other.keys[0]];
  // Distinct accounts can share a secret. But a second row for one counter would show spent codes.
  const isCounted = row.account.type === 'hotp' && !(row.account.trashed && other.account.trashed);
  const labelsAgree = hasLabelsOf(row, other) || hasLabelsOf(other, row);
  if (!ours || !theirs) return undefined;
  if ((labelsAgree || isCounted) && giveSameCodes(ours, theirs)) return 'duplicate';
  const isReplaced = ({ secret }: Key): boolean =>
    secret !== ours.secret || secret !== theirs.secret;
  const sharesPast = somePair((a, b) => giveSameCodes(a, b) || (isReplaced(a) && pinsAgree(a, b)));
  if (labelsAgree && sharesPast) return 'sharedPast';
  // A key's id shows that the erased account was this very one, whatever it was called by then.
  const wasCopy = (): boolean => row.keyIds.some((id) => other.keyIds.includes(id));
  // A new key may have come with a new PIN.
  const hasOtherPin = ours.secret === theirs.secret && !pinsAgree(ours, theirs);
  const sharesErased = !hasOtherPin && sharedErasedSecret(row, other);
  return sharesErased && (labelsAgree || wasCopy()) ? 'sharedPast' : undefined;
}

/** A secret under two PINs counts as two. */
export const shareSecret = (row: Row, other: Row): boolean =>
  row.keys.some((a) => other.keys.some((b) => a.secret === b.secret && pinsAgree(a, b))) ||
  sharedErasedSecret(row, other);

/** Lower is surer: by reason, then listed before trashed, then equal labels before sparser ones. */
const doubtOf = ({ row, other, reason }: Match): number =>
  REASONS.indexOf(reason) * 10 +
  (Number(row.account.trashed === true) + Number(other.account.trashed === true)) * 2 +
  Number(!hasLabelsOf(row, other) || !hasLabelsOf(other, row));

/** Each of `rows` with each of `others` that may be the same account, the surest matches first. */
export function findMatches(rows: readonly Row[], others: readonly Row[]): Match[] {
  // A secret that was erased is known only by its fingerprint, so such rows meet by labels or key ids.
  const hasErased = [...rows, ...others].some((row) => row.erasedSecrets.length > 0);
  const termsOf = (row: Row): string[] => [
    ...[row.account, ...(row.account.formerSettings ?? [])].map(({ secret }) => secret),
    ...(hasErased ? [row.labels.join('\n'), ...row.keyIds] : []),
  ];
  const byTerm = new Map<string, Row[]>();
  for (const other of others)
    for (const term of termsOf(other)) byTerm.get(term)?.push(other) ?? byTerm.set(term, [other]);
  const matches: Match[] = [];
  for (const row of rows)
    for (const other of new Set(termsOf(row).flatMap((term) => byTerm.get(term) ?? []))) {
      const reason = other.id !== row.id && reasonFor(row, other);
      if (reason) matches.push({ row, other, reason });
    }
  const idsOf = ({ row, other }: Match): string => [row.id, other.id].sort().join();
  return matches.sort((a, b) => doubtOf(a) - doubtOf(b) || (idsOf(a) < idsOf(b) ? -1 : 1));
}
