import { ScanLine } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Message } from '../../../i18n/message.ts';
import { describeProblem } from '../../../session/problem.ts';
import { type Connection, checkConnection, readConnectionCode } from '../../../sync/connection.ts';
import { readVaultFiles } from '../../../sync/join.ts';
import { WebDavFolder } from '../../../sync/webdav.ts';
import type { BackupFile } from '../../../vault/backup-file.ts';
import { Alert } from '../../kit/alert.tsx';
import { Button } from '../../kit/button.tsx';
import { Field, VERBATIM } from '../../kit/field.tsx';
import { useText } from '../../kit/language.ts';
import { SecretField } from '../../kit/secret-field.tsx';
import { type FormValues, TaskForm } from '../../kit/task-form.tsx';
import { Viewfinder } from '../../shared/viewfinder.tsx';
import { syncTexts } from './texts.ts';

interface ConnectionFormProps {
  initial?: Connection;
  /** Restoring must also work from a folder that is full or cannot be written. */
  onlyReads?: boolean;
  /** More fields, after the connection's own. */
  children?: ReactNode;
  /** Called once the folder has passed its test, with the vault files that it holds. */
  onTested(
    connection: Connection,
    files: BackupFile[],
    values: FormValues,
    signal: AbortSignal,
  ): Promise<void>;
}

export function ConnectionForm({
  initial,
  onlyReads,
  children,
  onTested,
}: ConnectionFormProps): ReactNode {
  const t = useText();
  const [typed, setTyped] = useState<Connection>({
    address: initial?.address ?? '',
    user: initial?.user ?? '',
    password: '',
  });
  const [scanning, setScanning] = useState(false);
  const [scanProblem, setScanProblem] = useState<Message>();
  const camera = useState('');
  const bind = (name: keyof Connection): Parameters<typeof Field>[0] => ({
    ...VERBATIM,
    label: t(syncTexts[name]()),
    dir: 'ltr',
    value: typed[name],
    onChange: ({ target }) => setTyped({ ...typed, [name]: target.value }),
  });

  function endScan(error?: unknown): void {
    setScanning(false);
    setScanProblem(error === undefined ? undefined : describeProblem(error));
  }

  async function takeScanned([text = '']: string[]): Promise<void> {
    try {
      setTyped(readConnectionCode(text));
      endScan();
    } catch (error) {
      setScanProblem(describeProblem(error));
    }
  }

  async function connect(values: FormValues, signal: AbortSignal): Promise<void> {
    const connection = checkConnection(typed);
    const folder = new WebDavFolder(connection, signal);
    if (!onlyReads) await folder.test();
    await onTested(connection, await readVaultFiles(folder), values, signal);
  }

  return (
    <>
      {scanning ? (
        <Viewfinder
          camera={camera}
          onTexts={takeScanned}
          onFailure={endScan}
          onStop={() => endScan()}
        />
      ) : (
        <Button icon={ScanLine} onClick={() => setScanning(true)}>
          {t(syncTexts.scan())}
        </Button>
      )}
      <Alert problem={scanProblem} />
      <TaskForm submitLabel={t(syncTexts.connect())} onSubmit={connect}>
        <Field {...bind('address')} inputMode="url" />
        <Field {...bind('user')} />
        {/* Not "off", which browsers ignore: they would fill in the vault's passphrase. */}
        <SecretField {...bind('password')} autoComplete="new-password" />
        {children}
      </TaskForm>
    </>
  );
}
