import { isVisible } from './survey.ts';
import { plainWords, withoutRecoveryOption } from './words.ts';

/** Longer text before a field is prose, and no label. */
const LONGEST_CAPTION = 60;
const CONTROLS = 'a, button, input, select, textarea, script, style';

/** Leaves out links, as "Use a recovery code" often stands within the label of the usual field. */
function textOf(node: Node | null | undefined): string {
  if (node?.nodeType === Node.TEXT_NODE) return node.textContent ?? '';
  if (node?.nodeType !== Node.ELEMENT_NODE || (node as Element).matches(CONTROLS)) return '';
  return [...node.childNodes].map(textOf).join(' ');
}

function ariaLabelsOf(element: Element | null): string[] {
  if (!element) return [];
  const root = element.getRootNode() as Document | ShadowRoot;
  const ids = element.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const labels = ids.map((id) => textOf(root.getElementById(id)));
  return [...labels, element.getAttribute('aria-label') ?? ''];
}

function textBefore(from: Element): string {
  for (const start of [from, from.parentElement])
    for (let node = start?.previousSibling; node; node = node.previousSibling) {
      const element = node.nodeType === Node.ELEMENT_NODE ? (node as Element) : undefined;
      if (element?.matches('input') || element?.querySelector('input')) return '';
      const text = textOf(node).trim();
      if (text) return text;
    }
  return '';
}

/** The short text just before a field that has no label. */
function captionOf(input: HTMLInputElement): string {
  const text = textBefore(input);
  return text.length > LONGEST_CAPTION ? '' : text;
}

const joined = (texts: (string | null | undefined)[]): string =>
  [...new Set(texts.map((text) => withoutRecoveryOption(plainWords(text ?? ''))))]
    .filter(Boolean)
    .join(' ');

/** A component keeps its name and label on the host of its shadow root. */
const hostOf = (input: HTMLInputElement): Element | null =>
  (input.getRootNode() as ShadowRoot).host ?? null;

/** What the page calls the input for itself. */
export const namesOf = (input: HTMLInputElement): string =>
  joined([input.name, input.id, hostOf(input)?.getAttribute('name')]);

/** What the page calls the input for the user. */
export function labelsOf(input: HTMLInputElement): string {
  const labels = joined([
    ...[...(input.labels ?? [])].map(textOf),
    ...ariaLabelsOf(input),
    hostOf(input)?.getAttribute('label'),
  ]);
  // A placeholder such as "123 456" names nothing.
  const hint = /\p{L}/u.test(input.placeholder) ? input.placeholder : '';
  return joined([labels || captionOf(input), hint, input.title]);
}

/** The name of the group that the input is in, which is all that a row of boxes may have. */
export function groupLabelOf(input: HTMLInputElement): string {
  const group = input.closest('fieldset, [role=group]');
  return joined([textOf(group?.querySelector('legend')), ...ariaLabelsOf(group)]);
}

/** The text just before the field, and that before its label. */
const textsAbove = (input: HTMLInputElement): string[] =>
  [input, ...(input.labels ?? [])].map(textBefore);

export const proseAbove = (input: HTMLInputElement): string => joined(textsAbove(input));

/** That prose less its offers, which come with a question: "Lost your phone? Use a recovery code." */
export const requestsAbove = (input: HTMLInputElement): string =>
  joined(textsAbove(input).filter((text) => !/[?？؟]/.test(text)));

export function headingAbove(input: HTMLInputElement): string {
  const headings = (input.getRootNode() as ParentNode).querySelectorAll('h1, h2, h3, h4, legend');
  const isAbove = (heading: Element): boolean =>
    Boolean(heading.compareDocumentPosition(input) & Node.DOCUMENT_POSITION_FOLLOWING);
  return joined([textOf([...headings].findLast((one) => isAbove(one) && isVisible(one)))]);
}
