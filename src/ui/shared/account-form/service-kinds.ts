import { type AccountFormValues, BLANK_FORM } from './form-values.ts';

type CodeKind = Pick<AccountFormValues, 'type' | 'digits'>;

interface ServiceKind {
  readonly id: 'steam' | 'battleNet' | 'yandex';
  readonly names: RegExp;
  readonly kind: CodeKind;
}

export const USUAL_KIND: CodeKind = { type: BLANK_FORM.type, digits: BLANK_FORM.digits };

/** Services whose keys look like any other, though their codes are not the usual six digits. */
const SERVICE_KINDS: readonly ServiceKind[] = [
  {
    id: 'steam',
    names: /\bsteam(?:guard|powered|community)?\b/i,
    kind: { ...USUAL_KIND, type: 'steam' },
  },
  { id: 'battleNet', names: /\b(?:battle\W?net|blizzard)\b/i, kind: { ...USUAL_KIND, digits: 8 } },
  {
    id: 'yandex',
    names: /(?:\byandex\b|яндекс)(?!\W?(?:cloud|облако))/i,
    kind: { ...USUAL_KIND, type: 'yandex' },
  },
];

export const serviceKindOf = (issuer: string): ServiceKind | undefined =>
  SERVICE_KINDS.find(({ names }) => names.test(issuer));

export const hasKind = (values: CodeKind, { type, digits }: CodeKind): boolean =>
  values.type === type && values.digits === digits;

/** Names the service and preselects its kind of code, unless the user has chosen a kind. */
export function withService(values: AccountFormValues, issuer: string): AccountFormValues {
  const kindOf = (name: string): CodeKind => serviceKindOf(name)?.kind ?? USUAL_KIND;
  return { ...values, issuer, ...(hasKind(values, kindOf(values.issuer)) && kindOf(issuer)) };
}
