import { type ReactNode, useEffect, useRef, useState } from 'react';
import { MAX_MESSAGE_BYTES } from '../../../transfer/frame.ts';
import type { Invitation } from '../../../transfer/invitation.ts';
import { measureSending, type Sending, sendVault } from '../../../transfer/send-vault.ts';
import type { Sender } from '../../../transfer/sender.ts';
import { Callout } from '../../kit/alert.tsx';
import { useText } from '../../kit/language.ts';
import { commonTexts } from '../../kit/texts.ts';
import { PassphraseGate } from '../../shared/passphrase/passphrase-gate.tsx';
import { useVault } from '../../shared/session-hooks.ts';
import { addDeviceTexts } from '../texts.ts';
import { ChooseReceiver } from './choose-receiver.tsx';
import { LargeNotice } from './large-notice.tsx';
import { SendingView } from './sending-view.tsx';
import './transfer.css';

/** Shown after the passphrase, which must be typed again for each receiver. */
function Send({ sending, onDone }: { sending: Sending; onDone(): void }): ReactNode {
  const t = useText();
  const vault = useVault();
  const [sender, setSender] = useState<Sender>();
  const [isConnectionLeft, setConnectionLeft] = useState(false);
  useEffect(() => sender?.wipe, [sender]);
  const isShown = useRef(false);
  useEffect(() => {
    isShown.current = true;
    return () => {
      isShown.current = false;
    };
  }, []);
  async function start(invitation: Invitation): Promise<void> {
    const made = await sendVault(vault, invitation, sending);
    setConnectionLeft(sending.connection !== undefined && invitation.purpose !== 'copy');
    if (isShown.current) setSender(made);
    else made.wipe();
  }
  return (
    <div className="stack" data-sending>
      {sender ? (
        <SendingView sender={sender} onDone={onDone}>
          {isConnectionLeft && <Callout>{t(addDeviceTexts.accountsOnly())}</Callout>}
        </SendingView>
      ) : (
        <ChooseReceiver onChosen={start} />
      )}
    </div>
  );
}

interface SendStepsProps {
  /** Its `ids` must be a stable array. */
  sending: Sending;
  /** Above the passphrase, until that has been given. */
  lead: ReactNode;
  /** Beneath the passphrase, likewise. */
  otherWays?: ReactNode;
  /** One of the other ways is open. Dropping the form keeps a late answer from starting the camera. */
  isCovered?: boolean;
  onDone(): void;
}

/** The passphrase, then the camera, then the moving code. */
export function SendSteps({
  sending,
  lead,
  otherWays,
  isCovered,
  onDone,
}: SendStepsProps): ReactNode {
  const t = useText();
  const vault = useVault();
  const [length, setLength] = useState(0);
  useEffect(() => void measureSending(vault, sending.ids).then(setLength), [vault, sending.ids]);

  const renderClosed = (form: ReactNode): ReactNode => (
    <>
      {lead}
      <LargeNotice length={length} />
      {length <= MAX_MESSAGE_BYTES && !isCovered && form}
      {otherWays}
    </>
  );
  return (
    <PassphraseGate submitLabel={t(commonTexts.continue())} renderClosed={renderClosed}>
      <Send sending={sending} onDone={onDone} />
    </PassphraseGate>
  );
}
