import { isError } from '../../i18n/app-catalog.ts';
import type { Message } from '../../i18n/message.ts';
import { vaultErrors } from '../../vault/errors.ts';
import { cliErrors } from '../errors.ts';
import { askPassword } from '../password-prompt.ts';
import { translate } from '../terminal.ts';
import { homeErrors } from './errors.ts';
import { deviceTexts } from './texts.ts';

const TRIES = 3;

/** Asks on the terminal, without echo. */
export const askHidden = (
  question: Message,
  afterwards: Message,
  env: NodeJS.ProcessEnv,
): Promise<string> =>
  askPassword(translate(question, env), translate(afterwards, env)).catch((error) => {
    if (isError(error, cliErrors.no_terminal)) throw homeErrors.no_terminal();
    throw isError(error, cliErrors.no_password) ? homeErrors.cancelled() : error;
  });

/** Gives `open` the passphrase in TUMBLER_PASSWORD, or else asks for it, and again after a slip. */
export async function withPassphrase<Opened>(
  env: NodeJS.ProcessEnv,
  open: (typed: string) => Promise<Opened>,
  refusal: () => Error,
  question: Message = deviceTexts.passphrasePrompt(),
): Promise<Opened> {
  for (let tries = 1; ; tries++) {
    const typed = env.TUMBLER_PASSWORD || (await askHidden(question, deviceTexts.opening(), env));
    try {
      return await open(typed);
    } catch (error) {
      if (!isError(error, vaultErrors.wrong_passphrase)) throw error;
      if (env.TUMBLER_PASSWORD || tries === TRIES) throw refusal();
      console.error(translate(deviceTexts.tryAgain(), env));
    }
  }
}
