import { isObject } from '../../account/fields.ts';
import { checkEntryCount } from '../entries.ts';
import { asText, parseJson } from '../json.ts';
import { LIMITS, limitErrors } from '../limits.ts';
import { looksLikeLink } from '../looks-like-link.ts';
import type { Members } from './manager-items.ts';

/** Escaped too, as inside a QR service's address. Steam's scheme also starts games. */
const MENTIONS_LINK =
  /otpauth(?:-migration)?(?::|%(?:25)?3a)|^\s*(?:steam:\/\/[A-Z2-7]{16}|motp:\/)/i;
const SUPERSEDED = /\b(?:history|histories|previous|prev|old|former|revisions?)\b/;
const BINNED = /^(?:is |in )?(?:trash|trashed|deleted|recycle bin)$/;
const SECRET_NAME = /(?:secret|seed|otp|2fa|mfa)(?: key)?$/;
const LABEL_NAMES = {
  issuer: /^(?:issuer|service|provider)(?: name)?$/,
  user: /^(?:user ?name|user|account(?: name)?|login|e ?mail)$/,
  title: /^(?:title|name|label)$/,
};

/** What the members around a text say about it. */
interface Surroundings {
  readonly holder: Members;
  readonly issuer: string;
  readonly user: string;
  readonly title: string;
  readonly trashed: boolean;
}

export interface Finding extends Surroundings {
  readonly text: string;
  /** Otherwise it is only named like a secret. */
  readonly hasLink: boolean;
}

const NOTHING: Surroundings = { holder: {}, issuer: '', user: '', title: '', trashed: false };

/** `oldTotp` and `OLD_TOTP` both give "old totp". */
const wordsOf = (name: string): string =>
  name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^a-z\d]+/g, ' ')
    .trim();

const isSecretLike = (name: string, text: string): boolean =>
  SECRET_NAME.test(name)
    ? text.trim().length >= 10
    : name.endsWith('key') && /^[A-Z2-7 ]{16,200}=*$/i.test(text);

function surroundingsIn(
  holder: Members,
  members: [string, unknown][],
  outer: Surroundings,
): Surroundings {
  const label = (kind: keyof typeof LABEL_NAMES): string =>
    members
      .filter(([name]) => LABEL_NAMES[kind].test(name))
      .map(([, value]) => asText(value).trim())
      .find((text) => text !== '' && !looksLikeLink(text)) ?? outer[kind];
  const isBinned = members.some(
    ([name, value]) => BINNED.test(name) && (value === true || value === 1),
  );
  const trashed = outer.trashed || isBinned;
  return { holder, issuer: label('issuer'), user: label('user'), title: label('title'), trashed };
}

/** The texts that hold links or seem to be keys, in the file's order, but none that were superseded. */
export function findInJson(json: unknown): Finding[] {
  const findings: Finding[] = [];

  function visit(value: unknown, name: string, around: Surroundings, depth: number): void {
    if (depth > 2 * LIMITS.nesting) throw limitErrors.too_complex();
    if (typeof value === 'string') {
      const hasLink = MENTIONS_LINK.test(value);
      const inner = hasLink ? parseJson(value) : undefined;
      if (inner !== undefined) visit(inner, name, around, depth + 1);
      else if (hasLink || isSecretLike(name, value))
        checkEntryCount(findings.push({ ...around, text: value, hasLink }));
    } else if (Array.isArray(value)) {
      // The name of a list, such as a vault, is not that of the objects in it.
      const apart = { ...NOTHING, trashed: around.trashed };
      for (const item of value) visit(item, name, isObject(item) ? apart : around, depth + 1);
    } else if (isObject(value)) {
      const members = Object.entries(value).map(([key, member]): [string, unknown] => [
        wordsOf(key),
        member,
      ]);
      const here = surroundingsIn(value, members, around);
      for (const [key, member] of members) {
        if (SUPERSEDED.test(key)) continue;
        visit(member, key, BINNED.test(key) ? { ...here, trashed: true } : here, depth + 1);
      }
    }
  }

  visit(json, '', NOTHING, 0);
  return findings;
}
