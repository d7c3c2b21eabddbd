import type { ReactNode } from 'react';
import { unlockAny } from '../../../sync/join.ts';
import type { Connection } from '../../../sync/store.ts';
import type { UnlockedBackup } from '../../../vault/backup.ts';
import type { Credential } from '../../../vault/slots.ts';
import { useText } from '../../kit/language.ts';
import { openByTyped } from '../../shared/passphrase/open-by-typed.ts';
import {
  CurrentPassphraseField,
  readCurrentPassphrase,
} from '../../shared/passphrase/passphrase-fields.tsx';
import { passphraseTexts } from '../../shared/passphrase/texts.ts';
import { useSession } from '../../shared/session-hooks.ts';
import { connectionCodeTexts } from '../texts.ts';
import { ByOtherDevice, GivenConnection } from './site/by-other-device.tsx';
import { StorePicker } from './store-picker.tsx';
import type { Purpose } from './stores/store-form.tsx';

interface OpenFolderFormProps {
  /** A list of stores, a connection code that is yet to be given, or the connection from one. */
  from: 'folder' | 'connection' | Connection;
  onOpened(backup: UnlockedBackup, proof: Credential, connection: Connection): Promise<void>;
}

/** For a new device: asks for the folder, and for its vault's passphrase or recovery code. */
export function OpenFolderForm({ from, onOpened }: OpenFolderFormProps): ReactNode {
  const t = useText();
  const session = useSession();
  const purpose: Purpose = {
    onlyReads: true,
    extra: (_, isGiven) => (
      <CurrentPassphraseField
        hint={t(isGiven ? connectionCodeTexts.passphraseHint() : passphraseTexts.ofBackup())}
        focused={isGiven}
      />
    ),
    async onTested(connection, files, values, signal) {
      const typed = readCurrentPassphrase(values);
      await openByTyped(
        session,
        typed,
        signal,
        (proof) => unlockAny(files, proof),
        (backup, proof) => onOpened(backup, proof, connection),
      );
    },
  };
  if (from === 'folder') return <StorePicker {...purpose} />;
  if (from === 'connection') return <ByOtherDevice {...purpose} />;
  return <GivenConnection connection={from} purpose={purpose} />;
}
