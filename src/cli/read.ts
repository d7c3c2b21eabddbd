import type { AccountDraft } from '../account/account.ts';
import { asProposed } from '../formats/proposal.ts';
import type { Message } from '../i18n/message.ts';
import { generateCode } from '../otp/generator.ts';
import { needsPin } from '../otp/settings.ts';
import { printCautions } from './cautions.ts';
import { cliErrors, usageErrors } from './errors.ts';
import { type CodedAccount, listAsJson, listAsTable } from './listing.ts';
import { readExport } from './read-export.ts';
import { type Context, parseTime, readArguments } from './subcommand.ts';
import { translate } from './terminal.ts';

async function withCode(account: AccountDraft, time: number): Promise<CodedAccount> {
  return { ...account, code: needsPin(account) ? null : await generateCode(account, { time }) };
}

/** Prints the codes in an export. What is missing from them goes to standard error. */
export async function run(args: string[], { env }: Context): Promise<void> {
  const {
    operands,
    json,
    at,
    'key-file': keyPath,
  } = readArguments(args, {
    options: ['at', 'key-file'],
    flags: ['json'],
    maxOperands: 1,
  });
  const [path] = operands;
  if (!path) throw usageErrors.missing_file();
  const givenTime = at === undefined ? undefined : parseTime(at);
  const result = await readExport(path, keyPath, env);
  // Taken only now, as a password takes a while.
  const time = givenTime ?? Math.floor(Date.now() / 1000);
  const accounts: CodedAccount[] = [];
  const { proposals = [] } = result;
  for (const account of [...result.accounts, ...proposals.map(asProposed)])
    accounts.push(await withCode(account, time));

  const say = (message: Message): string => translate(message, env);
  const isEmpty = accounts.length === 0;
  if (!isEmpty) console.log((json ? listAsJson : listAsTable)({ ...result, accounts, time }, say));
  printCautions(json && !isEmpty ? { ...result, skipped: [] } : result, env);
  if (isEmpty) throw cliErrors.nothing_read();
}
