import { correctedNow } from '../../core/clock.ts';
import type { Clock } from '../../core/host.ts';
import { generateCode } from '../../otp/generator.ts';
import { spendCounter } from '../../vault/accounts.ts';
import { vaultErrors } from '../../vault/errors.ts';
import type { Vault, VaultSnapshot } from '../../vault/vault.ts';
import { chooseAccount, findNames, labelOf, refuse } from './choose.ts';
import type { CodeSource } from './source.ts';
import { codeTexts } from './texts.ts';
import { timedCode } from './timed-code.ts';

/** Answers from the vault as it is in memory: its holder refreshes it. */
export function vaultSource(vault: Vault, clock: Clock): CodeSource {
  function snapshot(): VaultSnapshot {
    if (vault.isLocked) throw vaultErrors.locked();
    return vault.snapshot();
  }
  return {
    names: async (words) => findNames(snapshot().accounts, words),
    async code(request) {
      const { accounts, damagedCount, unsupportedCount } = snapshot();
      const hasUnread = damagedCount + unsupportedCount > 0;
      const choice = chooseAccount({ accounts, hasUnread }, request.words);
      if ('refusal' in choice) return choice;
      const { account, ...caution } = choice;
      if (account.type !== 'hotp')
        return { ...(await timedCode(account, request, correctedNow(clock, vault))), ...caution };
      if (request.next || request.at !== undefined)
        return refuse(codeTexts.counterHasNoTime({ label: labelOf(account) }));
      return { code: await generateCode(await spendCounter(vault, account.id)), ...caution };
    },
  };
}
