import { Parser } from 'htmlparser2';
import { LIMITS, limitErrors } from './limits.ts';

/** An element of XML or HTML, as inert data: nothing is run, fetched or expanded. */
export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: (Element | string)[];
}

/**
 * Gives a nameless element that holds the document. In HTML, names are in lower case. XML that is cut
 * short or badly nested throws an uncatalogued error, and so is reported as damaged.
 */
export function parseMarkup(text: string, language: 'xml' | 'html'): Element {
  const root: Element = { name: '', attributes: {}, children: [] };
  const open = [root];
  let count = 0;
  let selfClosing = false;
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        if (open.length > LIMITS.markupNesting || ++count > LIMITS.markupElements)
          throw limitErrors.too_complex();
        const element = { name, attributes, children: [] };
        open.at(-1)?.children.push(element);
        open.push(element);
        selfClosing = text[parser.endIndex - 1] === '/';
      },
      ontext(piece) {
        const { children } = open.at(-1) ?? root;
        const last = children.at(-1);
        if (typeof last === 'string') children[children.length - 1] = last + piece;
        else children.push(piece);
      },
      onclosetag(_, isImplied) {
        if (language === 'xml' && isImplied && !selfClosing) throw new SyntaxError('Not closed');
        selfClosing = false;
        open.pop();
      },
    },
    { xmlMode: language === 'xml' },
  );
  parser.end(text);
  return root;
}

export const childrenOf = (parent: Element | undefined, name?: string): Element[] =>
  (parent?.children ?? []).filter(
    (child): child is Element => typeof child !== 'string' && (!name || child.name === name),
  );

/** The first element at this path of names. */
export const childAt = (parent: Element | undefined, ...path: string[]): Element | undefined =>
  path.reduce((element, name) => childrenOf(element, name)[0], parent);

/** In the document's order. */
export function descendantsOf(parent: Element, name?: string, found: Element[] = []): Element[] {
  for (const child of childrenOf(parent)) {
    if (!name || child.name === name) found.push(child);
    descendantsOf(child, name, found);
  }
  return found;
}

export const textIn = (node: Element | string | undefined): string =>
  typeof node === 'object' ? node.children.map(textIn).join('') : (node ?? '');
