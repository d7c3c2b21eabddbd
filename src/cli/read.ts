import { type AccountDraft, accountTitle } from '../account/account.ts';
import { findMissingParts } from '../formats/missing-parts.ts';
import { asProposed, type Proposal } from '../formats/proposal.ts';
import type { Message } from '../i18n/message.ts';
import { generateCode } from '../otp/generator.ts';
import { needsPin } from '../otp/settings.ts';
import { cliErrors, usageErrors } from './errors.ts';
import { type CodedAccount, listAsJson, listAsTable } from './listing.ts';
import { readExport } from './read-export.ts';
import { type Context, parseTime, readArguments } from './subcommand.ts';
import { translate } from './terminal.ts';
import { cliTexts } from './texts.ts';

/** Nobody can be asked, so a proposal is printed like an account, and named in a caution. */
function cautionAbout({ key, details }: Proposal): Message {
  const label = accountTitle(details);
  const { length } = key;
  return label ? cliTexts.proposedNamed({ label, length }) : cliTexts.proposed({ length });
}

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
  for (const { label, reason } of json && !isEmpty ? [] : result.skipped) {
    console.error(say(cliTexts.skipped({ label, reason: say(reason) })));
  }
  for (const { count, missing } of findMissingParts(result.parts ?? [])) {
    console.error(say(cliTexts.missingParts({ total: count, missing: missing.join(', ') })));
  }
  for (const proposal of proposals) console.error(say(cautionAbout(proposal)));
  if (result.caution) console.error(say(result.caution));
  if (isEmpty) throw cliErrors.nothing_read();
}
