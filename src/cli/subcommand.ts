import { type ParseArgsConfig, parseArgs } from 'node:util';
import { usageErrors } from './errors.ts';

/** What a run of the command is given besides its arguments. */
export interface Context {
  env: NodeJS.ProcessEnv;
  siteFolder: string;
}

/** A subcommand's module. It fails by throwing a catalogued error. */
export interface Subcommand {
  run(args: string[], context: Context): Promise<void>;
}

interface Syntax<Option, Flag, List> {
  /** Each takes a value, as `--name value` or `--name=value`. The last one wins. */
  options: Option[];
  /** Options that may be repeated, and give all their values. */
  lists?: List[];
  flags?: Flag[];
  maxOperands?: number;
}

type Arguments<Option extends string, Flag extends string, List extends string> = {
  operands: string[];
} & Partial<Record<Option, string> & Record<Flag, true> & Record<List, string[]>>;

export function readArguments<
  Option extends string,
  Flag extends string = never,
  List extends string = never,
>(args: string[], syntax: Syntax<Option, Flag, List>): Arguments<Option, Flag, List> {
  const { lists = [], flags = [], maxOperands = 0 } = syntax;
  const options: NonNullable<ParseArgsConfig['options']> = Object.fromEntries([
    ...syntax.options.map((name) => [name, { type: 'string' }]),
    ...lists.map((name) => [name, { type: 'string', multiple: true }]),
    ...flags.map((name) => [name, { type: 'boolean' }]),
  ]);
  // Strict parsing would word its own errors, in English only.
  const { tokens, values, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const option = token.rawName;
    if (!Object.hasOwn(options, token.name))
      throw usageErrors.unknown_argument({ argument: option });
    if (flags.includes(token.name as Flag)) {
      if (token.value !== undefined) throw usageErrors.unwanted_value({ option });
    } else if (!token.value?.trim()) throw usageErrors.missing_value({ option });
  }
  const argument = positionals[maxOperands];
  if (argument !== undefined) throw usageErrors.unknown_argument({ argument });
  return { ...values, operands: positionals } as Arguments<Option, Flag, List>;
}

/** The value of `--at`, in Unix seconds. */
export function parseTime(time: string): number {
  // More digits are milliseconds, which would give wrong codes without a word.
  if (/^\d{1,11}$/.test(time.trim())) return Number(time);
  throw usageErrors.invalid_time({ time });
}
