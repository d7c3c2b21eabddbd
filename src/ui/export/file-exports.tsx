import { type ReactNode, useState } from 'react';
import type { AccountDraft } from '../../account/account.ts';
import { deriveInWorker } from '../../crypto/derive-in-worker.ts';
import { writeAegis } from '../../formats/writers/aegis.ts';
import { writeLinkList } from '../../formats/writers/links.ts';
import type { Loss } from '../../formats/writers/losses.ts';
import { HandOverFile } from '../kit/hand-over-file.tsx';
import { useText } from '../kit/language.ts';
import { type FormValues, TaskForm } from '../kit/task-form.tsx';
import { NewPassphraseFields, readNewPassphrase } from '../shared/passphrase/passphrase-fields.tsx';
import { Losses } from './losses.tsx';
import { useNoteExport } from './note-export.tsx';
import { exportTexts } from './texts.ts';

export interface ExportProps {
  accounts: readonly AccountDraft[];
}

/** `accounts` are those that the file was made from, whatever sync has changed since. */
interface Written extends ExportProps {
  text: string;
  losses: Loss[];
}

function ReadyFile({
  written,
  kind,
  extension,
}: {
  written: Written;
  kind: 'links' | 'aegis';
  extension: 'json' | 'txt';
}): ReactNode {
  const noteExport = useNoteExport({
    ...written,
    event: kind === 'aegis' ? 'exportedAegis' : 'exportedLinks',
  });
  const name = `tumbler-${kind}-${new Date().toISOString().slice(0, 10)}.${extension}`;
  const type = extension === 'json' ? 'application/json' : 'text/plain';
  return (
    <>
      <Losses losses={written.losses} />
      <HandOverFile file={new File([written.text], name, { type })} onHandedOver={noteExport} />
    </>
  );
}

export function LinksExport({ accounts }: ExportProps): ReactNode {
  return (
    <ReadyFile written={{ ...writeLinkList(accounts), accounts }} kind="links" extension="txt" />
  );
}

export function AegisExport({ accounts }: ExportProps): ReactNode {
  const t = useText();
  const [written, setWritten] = useState<Written>();
  if (written) return <ReadyFile written={written} kind="aegis" extension="json" />;

  async function encrypt(values: FormValues, signal: AbortSignal): Promise<void> {
    const file = await writeAegis(accounts, readNewPassphrase(values), (request) =>
      deriveInWorker(request, signal),
    );
    setWritten({ ...file, accounts });
  }
  return (
    <TaskForm submitLabel={t(exportTexts.encrypt())} onSubmit={encrypt}>
      <NewPassphraseFields
        label={t(exportTexts.filePassword())}
        confirmLabel={t(exportTexts.confirmPassword())}
      />
    </TaskForm>
  );
}
