import { CircleCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { siteStatus } from '../../../core/site-status.ts';
import {
  allowPasskeyRestore,
  endPasskeyRestore,
  replacePasskey,
  reusablePasskey,
} from '../../../core/ways-in.ts';
import { makeDiscoverablePasskey, touchOwnPasskey } from '../../../pwa/passkey.ts';
import type { Ticket } from '../../../sync/site/tickets.ts';
import { checkCredential } from '../../../vault/check-credential.ts';
import { type KeySlot, slotsOf } from '../../../vault/header.ts';
import { keepProof } from '../../../vault/kept-proof.ts';
import type { Credential } from '../../../vault/slots.ts';
import { Alert, Callout } from '../../kit/alert.tsx';
import { Button } from '../../kit/button.tsx';
import { useText } from '../../kit/language.ts';
import { Sheet } from '../../kit/sheet.tsx';
import { commonTexts } from '../../kit/texts.ts';
import { showToast } from '../../kit/toast.ts';
import { useBack } from '../../kit/use-back.ts';
import { useTask } from '../../kit/use-task.ts';
import { ProofForm } from '../passphrase/proof-form.tsx';
import { sensorIcon } from '../passphrase/sensor.tsx';
import { passphraseTexts } from '../passphrase/texts.ts';
import { useVault } from '../session-hooks.ts';
import { passkeyRestoreTexts as texts } from './texts.ts';
import { usePasskeyTickets } from './use-passkey-tickets.ts';

function AllowNewPasskey(): ReactNode {
  const t = useText();
  const vault = useVault();

  async function allow(passphrase: Credential, signal: AbortSignal): Promise<void> {
    // First, or a mistyped passphrase would leave a useless passkey on the device.
    const [proof] = await keepProof(passphrase, (given) => checkCredential(vault, given));
    try {
      const passkey = await makeDiscoverablePasskey(signal);
      await replacePasskey(vault, proof, passkey.credential)
        .then(() => allowPasskeyRestore(vault, passkey.credential, passkey))
        .finally(passkey.forget);
    } finally {
      proof.forget();
    }
  }

  return (
    <ProofForm typedOnly submitLabel={t(texts.allow())} onProof={allow}>
      <p className="hint">
        {t(passphraseTexts.passkeyAsksTwice())} {t(texts.alsoUnlocks())}
      </p>
    </ProofForm>
  );
}

function AllowOwnPasskey({ slot }: { slot: KeySlot }): ReactNode {
  const t = useText();
  const vault = useVault();
  const task = useTask();
  const [wantsNew, setWantsNew] = useState(false);
  useBack(wantsNew ? () => setWantsNew(false) : undefined);

  async function allow(signal: AbortSignal): Promise<void> {
    const passkey = await touchOwnPasskey(slot, signal);
    await allowPasskeyRestore(vault, passkey.credential, passkey).finally(passkey.forget);
  }

  if (wantsNew) return <AllowNewPasskey />;
  return (
    <>
      <Alert problem={task.problem} />
      <Button
        variant="primary"
        icon={sensorIcon()}
        busy={task.busy}
        onClick={() => task.run(allow)}
      >
        {t(texts.allow())}
      </Button>
      {task.problem && <Button onClick={() => setWantsNew(true)}>{t(texts.makeNew())}</Button>}
    </>
  );
}

function Consent(): ReactNode {
  const t = useText();
  const vault = useVault();
  // Once, since making a passkey gives the vault a slot before its ticket is written.
  const [slot] = useState(() => reusablePasskey(vault));
  return (
    <>
      <p>
        {t(texts.lead())} {t(texts.keepCode())}
      </p>
      <Callout tone="warning">{t(texts.risk())}</Callout>
      <p className="hint">{t(texts.lingers())}</p>
      {slot ? <AllowOwnPasskey slot={slot} /> : <AllowNewPasskey />}
    </>
  );
}

function Allowed({ tickets, onClose }: { tickets: Ticket[]; onClose(): void }): ReactNode {
  const t = useText();
  const vault = useVault();
  const task = useTask();
  const [own] = slotsOf(vault.header, 'passkey');
  const isOwn = tickets.some(({ credentialId }) => credentialId === own?.credentialId);
  const isWaiting = siteStatus(vault)?.passkey === 'waiting';

  async function turnOff(): Promise<void> {
    await endPasskeyRestore(vault);
    showToast(texts.turnedOff());
    onClose();
  }

  return (
    <>
      {tickets.some(({ isSynced }) => isSynced) ? (
        <Callout icon={CircleCheck}>
          {t(texts.isSynced())} {t(texts.keepCode())}
        </Callout>
      ) : (
        <Callout tone="warning">{t(isOwn ? texts.isNotSynced() : texts.isElsewhere())}</Callout>
      )}
      <p className="hint">{t(texts.lingers())}</p>
      <Alert problem={task.problem} />
      <Button variant="primary" onClick={onClose}>
        {t(commonTexts.done())}
      </Button>
      <Button variant="quiet" busy={task.busy} onClick={() => task.run(turnOff)}>
        {t(texts.turnOff())}
      </Button>
      {/* Last, since it goes by itself and must move no button. */}
      {isWaiting && <Callout>{t(texts.isWaiting())}</Callout>}
    </>
  );
}

export function PasskeyRestoreSheet({ onClose }: { onClose(): void }): ReactNode {
  const t = useText();
  const tickets = usePasskeyTickets();
  return (
    <Sheet title={t(texts.title())} onClose={onClose}>
      {tickets.length > 0 ? <Allowed tickets={tickets} onClose={onClose} /> : <Consent />}
    </Sheet>
  );
}
