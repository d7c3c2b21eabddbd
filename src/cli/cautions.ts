import { accountTitle } from '../account/account.ts';
import { findMissingParts } from '../formats/missing-parts.ts';
import type { Proposal } from '../formats/proposal.ts';
import type { ReadResult } from '../formats/result.ts';
import type { Message } from '../i18n/message.ts';
import { translate } from './terminal.ts';
import { cliTexts } from './texts.ts';

/** Nobody can be asked, so a proposal is printed like an account, and named in a caution. */
function cautionAbout({ key, details }: Proposal): Message {
  const label = accountTitle(details);
  const { length } = key;
  return label ? cliTexts.proposedNamed({ label, length }) : cliTexts.proposed({ length });
}

/** Says on standard error what is missing from a file's accounts, or was guessed. */
export function printCautions(result: ReadResult, env: NodeJS.ProcessEnv): void {
  const say = (message: Message): string => translate(message, env);
  for (const { label, reason } of result.skipped) {
    console.error(say(cliTexts.skipped({ label, reason: say(reason) })));
  }
  for (const { count, missing } of findMissingParts(result.parts ?? [])) {
    console.error(say(cliTexts.missingParts({ total: count, missing: missing.join(', ') })));
  }
  for (const proposal of result.proposals ?? []) console.error(say(cautionAbout(proposal)));
  if (result.caution) console.error(say(result.caution));
}
