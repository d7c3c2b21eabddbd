import { ShieldCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { isPassphraseFresh } from '../../../core/passphrase-seen.ts';
import type { Credential } from '../../../vault/slots.ts';
import { Callout } from '../../kit/alert.tsx';
import { Checkbox } from '../../kit/field.tsx';
import { HandOverFile } from '../../kit/hand-over-file.tsx';
import { useText } from '../../kit/language.ts';
import { Sheet } from '../../kit/sheet.tsx';
import type { FormValues } from '../../kit/task-form.tsx';
import {
  NewPassphraseFields,
  readNewPassphrase,
} from '../../shared/passphrase/passphrase-fields.tsx';
import { ProofForm } from '../../shared/passphrase/proof-form.tsx';
import { useSession, useVault } from '../../shared/session-hooks.ts';
import { noteHandedOver, type PreparedBackup, prepareBackup } from './prepare-backup.ts';
import { ReaderOffer } from './reader-offer.tsx';
import { backupTexts } from './texts.ts';

export function BackupSheet({ onClose }: { onClose(): void }): ReactNode {
  const t = useText();
  const session = useSession();
  const vault = useVault();
  const [separately, setSeparately] = useState(false);
  const [made, setMade] = useState<PreparedBackup>();

  async function create(proof: Credential, signal: AbortSignal, values: FormValues): Promise<void> {
    const separate = separately ? session.passphrase(readNewPassphrase(values), signal) : undefined;
    setMade(await prepareBackup(vault, proof, separate));
  }

  return (
    <Sheet title={t(backupTexts.make())} onClose={onClose}>
      {made ? (
        <>
          <Callout icon={ShieldCheck}>{t(backupTexts.ready({ count: made.accountCount }))}</Callout>
          <HandOverFile file={made.file} onHandedOver={() => noteHandedOver(vault, made)} />
          <p className="hint">{t(backupTexts.keepElsewhere())}</p>
          <ReaderOffer />
        </>
      ) : (
        <>
          <p>{t(backupTexts.lead())}</p>
          <ProofForm
            submitLabel={t(backupTexts.create())}
            typedOnly={!isPassphraseFresh(vault, Date.now())}
            onProof={create}
          >
            <Checkbox
              disposable
              label={t(backupTexts.ownPassphrase())}
              checked={separately}
              onChange={setSeparately}
            />
            {separately && (
              <NewPassphraseFields
                label={t(backupTexts.separate())}
                confirmLabel={t(backupTexts.confirmSeparate())}
              />
            )}
            {separately && (
              <Callout tone="warning">
                {t(backupTexts.separateWarning())} {t(backupTexts.separateUncounted())}{' '}
                {t(backupTexts.notForGiving())}
              </Callout>
            )}
          </ProofForm>
        </>
      )}
    </Sheet>
  );
}
