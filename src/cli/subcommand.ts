import { type ParseArgsConfig, parseArgs } from 'node:util';
import { usageErrors } from './errors.ts';
import { printable } from './terminal.ts';

/** What a run of the command is given besides its arguments. */
export interface Context {
  env: NodeJS.ProcessEnv;
  siteFolder: string;
}

/** A subcommand's module. It fails by throwing a catalogued error. */
export interface Subcommand {
  run(args: string[], context: Context): Promise<void>;
}

/** Reads options that each take a value, as `--name value` or `--name=value`. The last one wins. */
export function readOptions<Name extends string>(
  args: string[],
  names: Name[],
): Partial<Record<Name, string>> {
  const options: ParseArgsConfig['options'] = Object.fromEntries(
    names.map((name) => [name, { type: 'string' }]),
  );
  // Strict parsing would word its own errors, in English only.
  const { tokens, values } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind === 'option-terminator') continue;
    const argument = printable(token.kind === 'option' ? token.rawName : token.value);
    if (token.kind === 'positional' || !Object.hasOwn(options, token.name)) {
      throw usageErrors.unknown_argument({ argument });
    }
    if (!token.value?.trim()) throw usageErrors.missing_value({ option: argument });
  }
  return values as Partial<Record<Name, string>>;
}
