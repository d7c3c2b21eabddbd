import type { AccountDraft } from '../account/account.ts';
import { hexMotpSecret } from '../formats/motp-hex.ts';
import type { ReadResult } from '../formats/result.ts';
import type { Message } from '../i18n/message.ts';
import { keyTextOf } from '../otp/key-text.ts';
import { formatTable } from './table.ts';
import { printable } from './terminal.ts';
import { cliTexts } from './texts.ts';

/** `code` is `null` while the account lacks its PIN. */
export type CodedAccount = AccountDraft & { code: string | null };

interface Listing extends ReadResult {
  accounts: CodedAccount[];
  /** Of the codes, in Unix seconds. */
  time: number;
}

type Say = (message: Message) => string;

/** mOTP hashes a text. Other apps store it as bytes, which only lower-case hex survives. */
function secretMembers(account: AccountDraft): { secret: string | null; secret_text?: string } {
  if (account.type !== 'motp') return { secret: account.secret };
  return { secret: hexMotpSecret(account) ?? null, secret_text: keyTextOf(account) };
}

/** An account as `--json` prints it, less its code. */
export function toJsonAccount(account: AccountDraft): Record<string, unknown> {
  const { type, issuer, name, algorithm, digits, period, counter, pin, trashed } = account;
  return {
    type,
    issuer,
    name,
    ...secretMembers(account),
    algorithm: algorithm.replace('-', ''),
    digits,
    ...(type === 'hotp' ? { counter } : { period }),
    ...(pin && { pin }),
    ...(trashed && { trashed }),
    ...(account.serviceCodes?.length && {
      backup_codes: account.serviceCodes.map(({ code, used }) => ({ code, used })),
    }),
  };
}

export function listAsJson({ format, accounts, skipped }: Listing, say: Say): string {
  const document = {
    format,
    accounts: accounts.map((account) => ({ ...toJsonAccount(account), code: account.code })),
    skipped: skipped.map(({ label, reason }) => ({ label, reason: say(reason) })),
  };
  // JSON itself leaves C1 controls and bidi marks raw.
  return JSON.stringify(document, null, 2).split('\n').map(printable).join('\n');
}

function validity({ code, type, counter, period }: CodedAccount, time: number): Message {
  if (code === null) return cliTexts.needsPin();
  if (type === 'hotp') return cliTexts.atCounter({ counter: String(counter) });
  return cliTexts.secondsLeft({ seconds: period - (time % period) });
}

/** The code comes first, where right-to-left labels cannot move it. */
export function listAsTable({ accounts, time }: Listing, say: Say): string {
  const { codeColumn, validColumn, issuerColumn, nameColumn } = cliTexts;
  return formatTable([
    [codeColumn(), validColumn(), issuerColumn(), nameColumn()].map(say),
    ...accounts.map((account) => [
      account.code ?? '-',
      say(validity(account, time)),
      account.issuer,
      account.name,
      account.trashed ? say(cliTexts.trashed()) : '',
    ]),
  ]);
}
