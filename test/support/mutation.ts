import fc from 'fast-check';

const MARKS = [
  ...'"\\,:;{}[]<>&%=?/\n\0-9\x7f\xff',
  '\xc3\xa9',
  '\xff\xff\xff\xff',
  'null',
  '1e999',
  '__proto__',
];
const ODD_VALUES = [
  undefined,
  null,
  true,
  -1,
  0.5,
  1e99,
  '',
  'constructor',
  '__proto__',
  [],
  [null],
  {},
];

/** Headers and directories sit at the ends of a long file. */
const place = (length) =>
  fc.oneof(
    fc.noBias(fc.nat(length)),
    fc.nat(Math.min(length, 200)).chain((near) => fc.constantFrom(near, length - near)),
  );

function edited(bytes) {
  const edit = fc.record({
    at: place(bytes.length),
    cut: fc.constantFrom(0, 1, 1, 2, 4, 7, 1000),
    insert: fc.oneof(fc.constantFrom('', ...MARKS), fc.nat(255).map(String.fromCharCode)),
  });
  const apply = (before, { at, cut, insert }) =>
    Buffer.concat([
      before.subarray(0, at),
      Buffer.from(insert, 'latin1'),
      before.subarray(at + cut),
    ]);
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => edits.reduce(apply, bytes));
}

/** Most edits of JSON's text only break its syntax, so its values are swapped too. */
function swapped(json) {
  function replacing(index, odd) {
    let seen = 0;
    const text = JSON.stringify(json, (_, value) => (seen++ === index ? odd : value));
    return { text, seen };
  }
  return fc
    .tuple(
      fc.noBias(fc.integer({ min: 1, max: replacing(-1).seen - 1 })),
      fc.constantFrom(...ODD_VALUES),
    )
    .map(([index, odd]) => Buffer.from(replacing(index, odd).text));
}

/** Damaged copies, as bytes, of bytes, a text or a JSON value. */
export function mutationsOf(content) {
  if (typeof content === 'string' || content instanceof Uint8Array)
    return edited(Buffer.from(content));
  return fc.oneof(edited(Buffer.from(JSON.stringify(content))), swapped(content));
}
