import type { Bytes } from '../crypto/bytes.ts';
import { totpAuthenticatorErrors } from '../formats/apps/errors.ts';
import { keePassErrors } from '../formats/apps/keepass/errors.ts';
import { tumblerReader } from '../formats/apps/tumbler.ts';
import { fileErrors } from '../formats/errors.ts';
import { isPicture } from '../formats/is-picture.ts';
import { readFile } from '../formats/read-file.ts';
import { readCodesOfPicture } from '../formats/read-text.ts';
import type { ReadPicture } from '../formats/reader.ts';
import type { ReadResult } from '../formats/result.ts';
import { isError } from '../i18n/app-catalog.ts';
import type { Message } from '../i18n/message.ts';
import { recoveryErrors } from '../vault/recovery-code.ts';
import { deriveKey } from './derive-key.ts';
import { cliErrors } from './errors.ts';
import { readInput } from './input.ts';
import { askPassword } from './password-prompt.ts';
import { translate } from './terminal.ts';
import { cliTexts } from './texts.ts';

const MAX_PROMPTS = 3;
const PASSWORD_ERRORS = [
  fileErrors.password_needed,
  fileErrors.wrong_password,
  fileErrors.wrong_password_or_damaged,
  keePassErrors.wrong_key,
  totpAuthenticatorErrors.not_opened,
  recoveryErrors.wrong_length,
  recoveryErrors.mistyped,
  recoveryErrors.wrong_code,
];

/** Tumbler's own files also open by the recovery code. `request` says which app's file it is. */
const promptFor = (request: Message): Message =>
  (request.params as { app?: string }).app === tumblerReader.app
    ? cliTexts.proofPrompt()
    : cliTexts.passwordPrompt();

const readPicture: ReadPicture = async (picture) =>
  (await import('./read-picture.ts')).readPicture(picture);

async function readCodesIn(picture: Blob): Promise<ReadResult> {
  const texts = await readPicture(picture);
  if (texts.length === 0) throw cliErrors.no_code();
  return readCodesOfPicture(texts);
}

async function readWithPassword(
  bytes: Bytes,
  keyFile: Bytes | undefined,
  env: NodeJS.ProcessEnv,
  isQuiet: boolean,
): Promise<ReadResult> {
  let password = env.TUMBLER_PASSWORD || undefined;
  let prompt: Message | undefined;
  for (let promptsLeft = password ? 0 : MAX_PROMPTS; ; promptsLeft--) {
    try {
      return await readFile(bytes, { derive: deriveKey, password, keyFile, readPicture });
    } catch (error) {
      if (promptsLeft === 0 || !PASSWORD_ERRORS.some((kind) => isError(error, kind))) throw error;
      if (!isQuiet || !isError(error, fileErrors.password_needed))
        console.error(translate(error as Message, env));
      prompt ??= promptFor(error as Message);
      password = await askPassword(translate(prompt, env), translate(cliTexts.opening(), env));
    }
  }
}

/**
 * Reads any export, backup or picture; `-` is standard input. It asks for a password if need be,
 * and unless `isQuiet` first says why on standard error.
 */
export async function readExport(
  path: string,
  keyPath: string | undefined,
  env: NodeJS.ProcessEnv,
  { isQuiet = false } = {},
): Promise<ReadResult> {
  const bytes = await readInput(path);
  const keyFile = keyPath === undefined ? undefined : await readInput(keyPath);
  const blob = new Blob([bytes]);
  return (await isPicture(blob))
    ? readCodesIn(blob)
    : readWithPassword(bytes, keyFile, env, isQuiet);
}
