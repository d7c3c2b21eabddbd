import { type ReactNode, useMemo, useState } from 'react';
import { planExport } from '../../formats/writers/losses.ts';
import { TARGETS, type TargetId } from '../../formats/writers/targets.ts';
import type { Message } from '../../i18n/message.ts';
import { Callout } from '../kit/alert.tsx';
import { Button } from '../kit/button.tsx';
import { useText } from '../kit/language.ts';
import { Sheet } from '../kit/sheet.tsx';
import { commonTexts } from '../kit/texts.ts';
import { PassphraseGate } from '../shared/passphrase/passphrase-gate.tsx';
import { EncryptedExport, type ExportProps, PlainExport } from './file-exports.tsx';
import { GoogleExport } from './google-export.tsx';
import { Losses } from './losses.tsx';
import { PaperExport } from './paper-export.tsx';
import { exportTexts, nextStepTexts } from './texts.ts';

interface TargetProps extends ExportProps {
  id: TargetId;
}

const NEXT_STEPS: Record<TargetId, () => Message> = {
  ...nextStepTexts,
  'bitwarden-authenticator': nextStepTexts.bitwardenAuthenticator,
  stratum: nextStepTexts.stratumRestore,
};

function Export({ id, accounts }: TargetProps): ReactNode {
  const { output } = TARGETS[id];
  switch (output.kind) {
    case 'encrypted':
      return <EncryptedExport id={id} output={output} accounts={accounts} />;
    case 'plain':
      return <PlainExport id={id} output={output} accounts={accounts} />;
    case 'google':
      return <GoogleExport accounts={accounts} />;
    case 'paper':
      return <PaperExport accounts={accounts} />;
  }
}

/** Shows what would be lost, if anything, and only then asks for the passphrase. */
export function TargetSheet({
  id,
  accounts,
  onClose,
}: TargetProps & { onClose(): void }): ReactNode {
  const t = useText();
  const { app, output } = TARGETS[id];
  const plan = useMemo(() => planExport(accounts, TARGETS[id]), [accounts, id]);
  const count = plan.carried.length;
  // Counted, so that the list comes back if sync brings a further loss while the sheet is open.
  const [lossesSeen, setLossesSeen] = useState(0);
  const losses = plan.leftOut.length + plan.reduced.length;
  const title = t(
    app ? exportTexts.titleFor({ app }) : exportTexts[id === 'paper' ? id : 'links'](),
  );

  if (losses > lossesSeen || count === 0) {
    const proceed = (
      <Button variant="primary" onClick={() => setLossesSeen(losses)}>
        {t(exportTexts.exportThese({ count }))}
      </Button>
    );
    return (
      <Sheet title={title} onClose={onClose} footer={count > 0 && proceed}>
        {count === 0 && (
          <Callout>{t(app ? exportTexts.noneFit({ app }) : exportTexts.nothing())}</Callout>
        )}
        <Losses plan={plan} />
      </Sheet>
    );
  }
  const hasSteamLinks = id === 'links' && accounts.some(({ type }) => type === 'steam');
  return (
    <Sheet title={title} onClose={onClose}>
      <p className="hint">{t(NEXT_STEPS[id]())}</p>
      {hasSteamLinks && <p className="hint">{t(exportTexts.steamInList())}</p>}
      {output.kind !== 'encrypted' && (
        <Callout tone="warning">{t(exportTexts.unencrypted())}</Callout>
      )}
      <PassphraseGate submitLabel={t(commonTexts.continue())}>
        <Export id={id} accounts={plan.carried} />
      </PassphraseGate>
    </Sheet>
  );
}
