import { ShieldCheck } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { Callout } from '../../kit/alert.tsx';
import { useText } from '../../kit/language.ts';
import { Printable } from '../../kit/printable.tsx';
import { commonTexts } from '../../kit/texts.ts';
import { useVault } from '../../shared/session-hooks.ts';
import { ReaderOffer } from '../backup/reader-offer.tsx';
import { putOffRisk } from '../risks.ts';
import { RecoverySheet, type RecoverySheetProps, WaysBack } from './recovery-sheet.tsx';
import { protectTexts } from './texts.ts';

export function LastStep(props: RecoverySheetProps): ReactNode {
  const t = useText();
  const vault = useVault();
  const { safety, fileName } = props;
  const mayErase = safety.persistent === false;
  // This step has said it, so no notice needs to follow.
  useEffect(() => void (mayErase && putOffRisk(vault, 'notPersistent')), [mayErase, vault]);
  return (
    <>
      <Callout icon={ShieldCheck}>
        <strong>{t(protectTexts.finished())}</strong>
        {fileName && (
          <>
            <br />
            {t(commonTexts.saved({ name: fileName }))}
          </>
        )}
      </Callout>
      <p>{t(protectTexts.printLead())}</p>
      <Printable primary>
        <RecoverySheet {...props} />
      </Printable>
      {mayErase && <Callout tone="warning">{t(protectTexts.mayErase())}</Callout>}
      <ReaderOffer />
      <WaysBack safety={safety} />
    </>
  );
}
