import {
  groupLabelOf,
  headingAbove,
  labelsOf,
  namesOf,
  proseAbove,
  requestsAbove,
} from './describe.ts';
import { type Field, groupFields } from './rows.ts';
import { plainWords, says } from './words.ts';

const SEARCH = 'search, [role=search], [role=searchbox], [role=combobox], [enterkeyhint=search]';
/** The values of `autocomplete` that name something else. Sites also invent ones, to turn it off. */
const OTHER_PURPOSE = /password|username|email|\btel\b|\bcc-|postal|address|name\b|bday|country/;

interface Candidate {
  readonly field: Field;
  readonly isMarked: boolean;
  readonly isRow: boolean;
  /** Its words name a two-factor code. */
  readonly isNamed: boolean;
  /** Its words name some code, and nothing suggests another kind. */
  readonly isLikely: boolean;
  /** It has the shape of a code field, or no label at all, so the focus may speak for it. */
  readonly isNeutral: boolean;
}

const purposeOf = (input: Element): string =>
  input.getAttribute('autocomplete')?.toLowerCase() ?? '';

const isBesideCard = ({ form, ownerDocument }: HTMLInputElement): boolean =>
  [...(form ?? ownerDocument).querySelectorAll('input')].some((other) =>
    says.card(`${plainWords(purposeOf(other))} ${namesOf(other)} ${labelsOf(other)}`),
  );

/** `undefined` for a field that is never filled. */
function assess(field: Field, length: number): Candidate | undefined {
  const [first] = field;
  const [names, labels] = [namesOf(first), labelsOf(first)];
  const heading = headingAbove(first);
  const words = `${names} ${labels} ${groupLabelOf(first)}`;
  if (says.neverFill(words) || first.closest(SEARCH) || OTHER_PURPOSE.test(purposeOf(first)))
    return undefined;
  if (!says.twoFactorByName(labels) && says.recovery(heading)) return undefined;
  if (says.setupDetail(labels || names)) return undefined;
  const isMarked = field.some((input) => purposeOf(input).includes('one-time-code'));
  const isSomeCode = says.code(words) || says.securityCode(words);
  const isPersonal = says.personal(words) && !isSomeCode;
  const isNamed = says.twoFactor(isPersonal ? `${names} ${labels}` : words);
  const isSized = field.length > 1 || first.maxLength === length;
  const hasOurLength = isSized || labels.includes(`${length} digit`);
  // A field that does not say what it is for takes its purpose from what stands around it. One for a
  // code of our length is also at home under "Reset your password", or beside an offer of another way.
  const isElsewhere = (): boolean =>
    (isSomeCode && isBesideCard(first)) ||
    (isSomeCode && hasOurLength
      ? says.otherCode(heading) || says.recovery(requestsAbove(first))
      : says.neverFill(heading) || says.recovery(proseAbove(first)));
  if (!isMarked && !(isNamed && says.twoFactorByName(words)) && isElsewhere()) return undefined;
  const isNumeric = first.inputMode === 'numeric' || ['tel', 'number'].includes(first.type);
  const holdsOtherText = field.some(({ value }) => /[^\d\s-]/.test(value));
  return {
    field,
    isMarked,
    isRow: field.length === length && !isPersonal,
    isNamed,
    isLikely: says.onlyCode(labels || names) || says.securityCode(words) || (isSomeCode && isSized),
    isNeutral: !holdsOtherText && !isPersonal && (isSomeCode || isSized || isNumeric || !labels),
  };
}

const SUREST_FIRST = ['isMarked', 'isRow', 'isNamed', 'isLikely'] as const;

/** The field for a code of `length` characters; `undefined` if there is none, or no telling which. */
export function chooseField(
  inputs: readonly HTMLInputElement[],
  focused: Element | undefined,
  length: number,
): Field | undefined {
  const all = groupFields(inputs, length).flatMap((field) => assess(field, length) ?? []);
  const hasSign = (candidate: Candidate): boolean => SUREST_FIRST.some((sign) => candidate[sign]);
  const inFocus = all.find(({ field }) => field.some((input) => input === focused));
  if (inFocus && (hasSign(inFocus) || inFocus.isNeutral)) return inFocus.field;
  let best = all.filter(hasSign);
  for (const sign of SUREST_FIRST)
    if (best.some((candidate) => candidate[sign]))
      best = best.filter((candidate) => candidate[sign]);
  return best.length === 1 ? best[0]?.field : undefined;
}
