import { parseJson } from '../json.ts';
import { listPart } from './sealed-parts.ts';

/** Whether the text is an Android app's settings file, with a setting whose name starts so. */
export const hasPreference = (text: string, name: string): boolean =>
  /^\s*(?:<\?xml[^>]*>\s*)?<map\s*>/.test(text) && text.includes(`name="${name}`);

/** The items of the JSON lists in the settings whose names match. */
export async function listedInPreferences(text: string, names: RegExp): Promise<unknown[]> {
  const { childAt, childrenOf, parseMarkup, textIn } = await import('../markup.ts');
  return childrenOf(childAt(parseMarkup(text, 'xml'), 'map'), 'string')
    .filter(({ attributes }) => names.test(attributes.name ?? ''))
    .flatMap((element) => listPart(parseJson(textIn(element))));
}
