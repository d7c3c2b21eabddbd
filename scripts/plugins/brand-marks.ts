import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import type { Mark } from '../../src/ui/shared/icons/brand-list.ts';

const PREFIX = 'virtual:mark/';

/** Each Iconify set's square, without the margin that the set draws around its marks. */
const BOXES: Record<string, string> = {
  cib: '0 0 32 32',
  'fa7-brands': '64 64 512 512',
  'token-branded': '3 3 18 18',
};

function markOf(set: string, name: string): Mark {
  const box = BOXES[set];
  if (!box) throw new Error(`Add the box of the icon set ${set} to brand-marks.ts.`);
  const file = readFileSync(`node_modules/@iconify-json/${set}/icons.json`, 'utf8');
  const body: string = JSON.parse(file).icons[name]?.body ?? '';
  const paths = body.match(/(?<= d=")[^"]+/g);
  if (!paths || /<(?!\/?(?:g|path)\b)|transform|evenodd|stroke/.test(body))
    throw new Error(`The icon set ${set} has no ${name} made of plain paths. Choose another mark.`);
  // A path may open with a relative move, which counts from the origin.
  return { box, path: paths.join('M0 0') };
}

/** Makes `virtual:mark/SET/NAME` one mark in one colour, so that the rest of its set never ships. */
export const brandMarksPlugin: Plugin = {
  name: 'tumbler-brand-marks',
  resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : undefined),
  load(id) {
    if (!id.startsWith(`\0${PREFIX}`)) return undefined;
    const [, set = '', name = ''] = id.split('/');
    return `export default ${JSON.stringify(markOf(set, name))};`;
  },
};
