import { useEffect, useMemo, useState } from 'react';
import { type BackupStatus, backupStatus } from '../../vault/backup-status.ts';
import { hasSlot, listIn, slotsOf } from '../../vault/header.ts';
import { useVault, useVaultSnapshot } from '../shared/session-hooks.ts';

export interface Safety extends BackupStatus {
  readonly hasAccounts: boolean;
  readonly hasRecoveryCode: boolean;
  /** Whether the devices have more than one between them. */
  readonly hasSeveralCodes: boolean;
  /** `undefined` until the browser has answered. */
  readonly persistent: boolean | undefined;
  /** Resolves to the browser's answer. */
  askPersistence(): Promise<boolean>;
}

/** A browser without the API, or one that refuses it, makes no promise. */
const answerOf = async (question: Promise<boolean> | undefined): Promise<boolean> =>
  (await question?.catch(() => false)) ?? false;

export function useSafety(): Safety {
  const vault = useVault();
  const snapshot = useVaultSnapshot();
  const [persistent, setPersistent] = useState<boolean>();
  useEffect(() => void answerOf(navigator.storage?.persisted?.()).then(setPersistent), []);
  const stored = useMemo(
    () => ({
      ...backupStatus(vault),
      hasAccounts: snapshot.accounts.some(({ trashed }) => !trashed),
      hasRecoveryCode: hasSlot(vault.header, 'recovery'),
      hasSeveralCodes:
        slotsOf(vault.header, 'recovery').length + listIn(vault.header, 'otherRecoveryIds').length >
        1,
    }),
    [vault, snapshot],
  );
  async function askPersistence(): Promise<boolean> {
    const granted = await answerOf(navigator.storage?.persist?.());
    setPersistent(granted);
    return granted;
  }
  return { ...stored, persistent, askPersistence };
}
