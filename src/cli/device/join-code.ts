// What the user gives `tumbler join`: perhaps an address, and a code that is never an argument.
import { asObject, parseJson } from '../../formats/json.ts';
import { readConnectionCode } from '../../sync/connection.ts';
import { readSiteAddress } from '../../sync/site/discovery.ts';
import type { Connection } from '../../sync/store.ts';
import { isMeantAsCode } from '../../vault/passphrase-or-code.ts';
import { checkRecoveryCode } from '../../vault/recovery-code.ts';
import { readArguments } from '../subcommand.ts';
import { translate } from '../terminal.ts';
import { joinErrors } from './errors.ts';
import { askHidden } from './prompts.ts';
import { deviceTexts } from './texts.ts';

/** Far more than any store's token. */
const LONGEST_CODE = 64 * 1024;

export type JoinCode =
  { readonly connection: Connection } | { readonly recoveryCode: string; readonly address: string };

/** A code taken for a host's name would go out in a DNS query, and come back in an error. */
async function mayBeCode(argument: string): Promise<boolean> {
  if (/TUMBLER-SYNC|[{"]/i.test(argument)) return true;
  if (!/[.:/]/.test(argument)) return isMeantAsCode(argument);
  return checkRecoveryCode(argument).then(
    () => true,
    () => false,
  );
}

/** The site's address, if the arguments give one. No error repeats an argument that may be a code. */
export async function readAddress(args: string[]): Promise<string | undefined> {
  if (args.length > 1 || (await mayBeCode(args[0] ?? ''))) throw joinErrors.code_as_argument();
  const [typed] = readArguments(args, { options: [], maxOperands: 1 }).operands;
  return typed === undefined || typed === '-' ? undefined : readSiteAddress(typed);
}

/** A script may keep the pipe open, so this does not wait for its end. */
async function firstLineOfInput(): Promise<string> {
  let text = '';
  for await (const chunk of process.stdin.setEncoding('utf8')) {
    text = (text + chunk).trimStart();
    if (text.includes('\n') || text.length > LONGEST_CODE) break;
  }
  return text.replace(/\n.*/s, '');
}

export async function parseCode(typed: string, address: string | undefined): Promise<JoinCode> {
  const text = typed.trim();
  if (!text) throw joinErrors.no_code();
  if (text.startsWith('TUMBLER-SYNC')) {
    const members = asObject(parseJson(text.slice(text.indexOf('{'))));
    if (/^TUMBLER-SYNC [12]\b/.test(text) && !('address' in members)) throw joinErrors.cut_short();
    // Only a browser has this store, so the registry would take it for a later release's.
    if (members.store === 'folder') throw joinErrors.local_folder();
    return { connection: readConnectionCode(text) };
  }
  if (!(await isMeantAsCode(text))) throw joinErrors.not_a_code();
  await checkRecoveryCode(text);
  if (!address) throw joinErrors.needs_address();
  return { recoveryCode: text, address };
}

/** Either kind of code is taken, whichever the prompt names. */
export async function askForCode(
  address: string | undefined,
  env: NodeJS.ProcessEnv,
): Promise<JoinCode> {
  if (!process.stdin.isTTY) return parseCode(await firstLineOfInput(), address);
  console.error(translate(address ? deviceTexts.staysHidden() : deviceTexts.whereToFind(), env));
  const question = address ? deviceTexts.recoveryPrompt() : deviceTexts.connectionPrompt();
  return parseCode(await askHidden(question, deviceTexts.connecting(), env), address);
}
