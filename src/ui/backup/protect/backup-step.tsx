import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import type { Credential } from '../../../vault/slots.ts';
import { Alert } from '../../kit/alert.tsx';
import { Button } from '../../kit/button.tsx';
import { HandOverFile } from '../../kit/hand-over-file.tsx';
import { useText } from '../../kit/language.ts';
import { commonTexts } from '../../kit/texts.ts';
import { useTask } from '../../kit/use-task.ts';
import { useVault } from '../../shared/session-hooks.ts';
import { noteHandedOver, type PreparedBackup, prepareBackup } from '../file/prepare-backup.ts';
import { backupTexts } from '../file/texts.ts';
import { protectTexts } from './texts.ts';

/** Prepares the backup at once, so that one tap saves it. */
export function BackupStep({
  proof,
  onSaved,
}: {
  proof: Credential;
  onSaved(fileName: string): void;
}): ReactNode {
  const t = useText();
  const vault = useVault();
  const task = useTask();
  const [made, setMade] = useState<PreparedBackup>();
  const make = (): Promise<void> => task.run(() => prepareBackup(vault, proof).then(setMade));
  const start = useEffectEvent(make);
  useEffect(() => void start(), []);

  if (task.problem)
    return (
      <>
        <Alert problem={task.problem} />
        <Button onClick={make}>{t(commonTexts.retry())}</Button>
      </>
    );
  if (!made) return <progress aria-label={t(commonTexts.working())} />;
  return (
    <>
      <p>
        {t(backupTexts.ready({ count: made.accountCount }))} {t(protectTexts.keepElsewhere())}
      </p>
      <HandOverFile
        file={made.file}
        onHandedOver={() => {
          onSaved(made.file.name);
          noteHandedOver(vault, made);
        }}
      />
    </>
  );
}
