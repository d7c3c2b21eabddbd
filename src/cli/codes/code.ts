import { usageErrors } from '../errors.ts';
import { type Context, parseTime, readArguments } from '../subcommand.ts';
import { withSource } from './open-source.ts';
import type { CodeAnswer, CodeRequest, CodeSource } from './source.ts';

/** Asks again after each wait, since the computer may have slept through it. */
async function askUntilFresh(
  source: CodeSource,
  request: CodeRequest,
): Promise<Exclude<CodeAnswer, { waitMs: number }>> {
  for (;;) {
    const answer = await source.code(request);
    if (!('waitMs' in answer)) return answer;
    await new Promise((resolve) => setTimeout(resolve, answer.waitMs));
  }
}

/** Prints one account's code, and nothing else. */
export async function run(args: string[], { env }: Context): Promise<void> {
  const given = readArguments(args, {
    options: ['at', 'file', 'key-file'],
    flags: ['fresh', 'next', 'copy'],
    maxOperands: Infinity,
  });
  const { operands: words, fresh, next } = given;
  // An unset variable in a script must not stand for "any account".
  if (!words.join('').trim()) throw usageErrors.missing_words();
  const at = given.at === undefined ? undefined : parseTime(given.at);
  if (fresh && at !== undefined) throw usageErrors.fresh_at();
  // Found first, so that its absence costs neither a passphrase nor a counter.
  const copy = given.copy && (await import('./clipboard.ts')).findClipboard(env);

  await withSource(given, env, async (source) => {
    const answer = await askUntilFresh(source, { words, at, fresh, next });
    if ('refusal' in answer) throw (await import('./names.ts')).refusalError(answer, env);
    if (answer.caution)
      console.error((await import('../terminal.ts')).translate(answer.caution, env));
    // Unlike `console.log`, this adds nothing and loads nothing.
    process.stdout.write(`${answer.code}\n`);
    if (copy) await copy(answer.code);
  });
}
