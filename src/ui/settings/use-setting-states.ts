import type { Message } from '../../i18n/message.ts';
import { hasSlot } from '../../vault/header.ts';
import { useLanguage, WESTERN_DIGITS } from '../kit/language.ts';
import { useStore } from '../kit/use-store.ts';
import { useSyncState } from '../safety/sync/use-sync-state.ts';
import { type Safety, useSafety } from '../safety/use-safety.ts';
import { usePreference, useSession, useVault, useVaultSnapshot } from '../shared/session-hooks.ts';
import { stateTexts } from './texts.ts';

function safetyState({ unprotected, hasRecoveryCode, hasAccounts }: Safety): Message {
  if (unprotected.length > 0) return stateTexts.notBackedUp({ count: unprotected.length });
  if (!hasRecoveryCode) return stateTexts.noRecoveryCode();
  return hasAccounts ? stateTexts.backedUp() : stateTexts.noAccounts();
}

/** How each thing stands that has a sheet of its own behind Settings. */
export function useSettingStates(): Record<
  'safety' | 'sync' | 'trash' | 'passkey' | 'clock',
  Message
> {
  const language = useLanguage();
  const trashed = useVaultSnapshot().accounts.filter((account) => account.trashed).length;
  const { problem } = useStore(useSession().jobs.syncStatus);
  const [offset] = usePreference('clockOffsetSeconds');
  const whileOn = problem ? stateTexts.needsAttention() : stateTexts.on();
  return {
    safety: safetyState(useSafety()),
    sync: useSyncState() ? whileOn : stateTexts.off(),
    trash: trashed > 0 ? stateTexts.accounts({ count: trashed }) : stateTexts.empty(),
    passkey: hasSlot(useVault().header, 'passkey') ? stateTexts.on() : stateTexts.off(),
    clock:
      offset === 0
        ? stateTexts.deviceTime()
        : stateTexts.offset({
            seconds: offset.toLocaleString(language, { ...WESTERN_DIGITS, signDisplay: 'always' }),
          }),
  };
}
