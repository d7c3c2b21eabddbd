import type { AccountDraft } from '../account/account.ts';
import type { Bytes } from '../crypto/bytes.ts';
import { tumblerReader } from '../formats/apps/tumbler.ts';
import { fileErrors } from '../formats/errors.ts';
import { findMissingParts } from '../formats/missing-parts.ts';
import { readFile } from '../formats/read-file.ts';
import type { ReadResult } from '../formats/result.ts';
import { isError } from '../i18n/app-catalog.ts';
import type { Message } from '../i18n/message.ts';
import { generateCode } from '../otp/generator.ts';
import { needsPin } from '../otp/settings.ts';
import { recoveryErrors } from '../vault/errors.ts';
import { deriveKey } from './derive-key.ts';
import { cliErrors, usageErrors } from './errors.ts';
import { readInput } from './input.ts';
import { type CodedAccount, listAsJson, listAsTable } from './listing.ts';
import { askPassword } from './password-prompt.ts';
import { type Context, readArguments } from './subcommand.ts';
import { printable, translate } from './terminal.ts';
import { cliTexts } from './texts.ts';

const MAX_PROMPTS = 3;
const PASSWORD_ERRORS = [
  fileErrors.password_needed,
  fileErrors.wrong_password,
  fileErrors.wrong_password_or_damaged,
  recoveryErrors.mistyped,
  recoveryErrors.wrong_code,
];

/** Tumbler's own files also open by the recovery code. `request` says which app's file it is. */
const promptFor = (request: Message): Message =>
  (request.params as { app?: string }).app === tumblerReader.app
    ? cliTexts.proofPrompt()
    : cliTexts.passwordPrompt();

function parseTime(time: string): number {
  // More digits are milliseconds, which would give wrong codes without a word.
  if (/^\d{1,11}$/.test(time.trim())) return Number(time);
  throw usageErrors.invalid_time({ time });
}

async function readWithPassword(bytes: Bytes, env: NodeJS.ProcessEnv): Promise<ReadResult> {
  let password = env.TUMBLER_PASSWORD || undefined;
  let prompt: Message | undefined;
  for (let promptsLeft = password ? 0 : MAX_PROMPTS; ; promptsLeft--) {
    try {
      return await readFile(bytes, { derive: deriveKey, password });
    } catch (error) {
      if (promptsLeft === 0 || !PASSWORD_ERRORS.some((kind) => isError(error, kind))) throw error;
      console.error(translate(error as Message, env));
      prompt ??= promptFor(error as Message);
      password = await askPassword(translate(prompt, env), translate(cliTexts.opening(), env));
    }
  }
}

async function withCode(account: AccountDraft, time: number): Promise<CodedAccount> {
  return { ...account, code: needsPin(account) ? null : await generateCode(account, { time }) };
}

/** Prints the codes in an export. What is missing from them goes to standard error. */
export async function run(args: string[], { env }: Context): Promise<void> {
  const { operands, json, at } = readArguments(args, {
    options: ['at'],
    flags: ['json'],
    maxOperands: 1,
  });
  const [path] = operands;
  if (!path) throw usageErrors.missing_file();
  const givenTime = at === undefined ? undefined : parseTime(at);
  const result = await readWithPassword(await readInput(path), env);
  // Taken only now, as a password takes a while.
  const time = givenTime ?? Math.floor(Date.now() / 1000);
  const accounts: CodedAccount[] = [];
  for (const account of result.accounts) accounts.push(await withCode(account, time));

  const say = (message: Message): string => translate(message, env);
  const isEmpty = accounts.length === 0;
  if (!isEmpty) console.log((json ? listAsJson : listAsTable)({ ...result, accounts, time }, say));
  for (const { label, reason } of json && !isEmpty ? [] : result.skipped) {
    console.error(printable(say(cliTexts.skipped({ label, reason: say(reason) }))));
  }
  for (const { count, missing } of findMissingParts(result.parts ?? [])) {
    console.error(say(cliTexts.missingParts({ total: count, missing: missing.join(', ') })));
  }
  if (isEmpty) throw cliErrors.nothing_read();
}
