import { fileErrors } from '../errors.ts';
import { LIMITS, limitErrors, MAX_FILE_BYTES } from '../limits.ts';
import { headOf } from './binary.ts';

const START = '\xac\xed\0\x05sr\0\x11java.util.HashMap';
const CLASS_ID_AND_FLAGS_BYTES = 9;
const TAGS = { reference: 0x71, string: 0x74, longString: 0x7c, end: 0x78 } as const;
const END_OF_CLASS = 0x7870;
const EIGHT_BYTE_BLOCK = 0x7708;
/** The class and the map itself take the two handles before it. */
const FIRST_STRING_HANDLE = 0x7e0002;
/** FreeOTP writes two pairs for an account, and one for its key. */
const MOST_PAIRS = 2 * LIMITS.entries + 1;

/** Java encodes each UTF-16 unit on its own, which `TextDecoder` refuses for emoji and NUL. */
function decodeModifiedUtf8(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes.length);
  let length = 0;
  for (const byte of bytes) {
    if (byte >> 6 === 0b10) units[length - 1] = ((units[length - 1] ?? 0) << 6) | (byte & 0x3f);
    else units[length++] = byte < 0x80 ? byte : byte & 0x1f;
  }
  return new TextDecoder('utf-16le').decode(units.subarray(0, length));
}

class JavaStream {
  #rest: Uint8Array;
  readonly #strings: string[] = [];

  constructor(bytes: Uint8Array) {
    this.#rest = bytes;
  }

  take(length: number): Uint8Array {
    if (length > this.#rest.length) throw new RangeError('Cut short');
    const taken = this.#rest.subarray(0, length);
    this.#rest = this.#rest.subarray(length);
    return taken;
  }

  number(length: number): number {
    return this.take(length).reduce((value, byte) => value * 256 + byte, 0);
  }

  expect(value: number, length: number): void {
    if (this.number(length) !== value) throw new SyntaxError('Not a map of strings');
  }

  string(): string {
    const tag = this.number(1);
    if (tag === TAGS.reference) {
      const earlier = this.#strings[this.number(4) - FIRST_STRING_HANDLE];
      if (earlier === undefined) throw new RangeError('Unknown handle');
      return earlier;
    }
    if (tag !== TAGS.string && tag !== TAGS.longString) throw new SyntaxError('Not a string');
    const text = decodeModifiedUtf8(this.take(this.number(tag === TAGS.string ? 2 : 8)));
    this.#strings.push(text);
    return text;
  }
}

export const isJavaMap = (bytes: Uint8Array): boolean => headOf(bytes).startsWith(START);

/** Reads a serialised `HashMap<String, String>`, and throws for anything else. */
export function readJavaMap(bytes: Uint8Array): Map<string, string> {
  const stream = new JavaStream(bytes);
  stream.take(START.length + CLASS_ID_AND_FLAGS_BYTES);
  const fields = stream.number(2);
  for (let field = 0; field < fields; field++) {
    stream.take(1);
    stream.take(stream.number(2));
  }
  stream.expect(END_OF_CLASS, 2);
  stream.take(4 * fields);
  stream.expect(EIGHT_BYTE_BLOCK, 2);
  stream.take(4);
  const pairs = stream.number(4);
  if (pairs > MOST_PAIRS) throw fileErrors.too_many_entries({ limit: LIMITS.entries });
  const map = new Map<string, string>();
  let characters = 0;
  for (let pair = 0; pair < pairs; pair++) {
    const [key, value] = [stream.string(), stream.string()];
    // References could repeat one long text until the map outgrows any file.
    characters += key.length + value.length;
    if (characters > MAX_FILE_BYTES) throw limitErrors.too_complex();
    map.set(key, value);
  }
  stream.expect(TAGS.end, 1);
  return map;
}
