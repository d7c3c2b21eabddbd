import { Check, Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { Callout } from '../../kit/alert.tsx';
import { Button } from '../../kit/button.tsx';
import { useText } from '../../kit/language.ts';
import { QrCode } from '../../kit/qr-code.tsx';
import { Sheet } from '../../kit/sheet.tsx';
import { commonTexts } from '../../kit/texts.ts';
import { useCopy } from '../../kit/use-copy.ts';
import { PassphraseGate } from '../../shared/passphrase/passphrase-gate.tsx';
import { useSiteStatus } from '../../shared/use-site-status.ts';
import { connectionCodeTexts as texts } from '../texts.ts';

/** Shows the connection alone, to scan or to copy, for a device that joins through the store. */
export function ConnectionCodeSheet({
  code,
  onClose,
}: {
  code: string;
  onClose(): void;
}): ReactNode {
  const t = useText();
  const site = useSiteStatus();
  const [copied, copy] = useCopy();
  return (
    <Sheet title={t(texts.name())} onClose={onClose}>
      <Callout tone="warning">{t(site ? texts.opensBackup() : texts.holdsSecret())}</Callout>
      <PassphraseGate submitLabel={t(commonTexts.continue())}>
        <QrCode text={code} label={t(texts.name())} />
        <Button icon={copied ? Check : Copy} aria-live="polite" onClick={() => copy(code)}>
          {t(copied ? commonTexts.copied() : commonTexts.copy())}
        </Button>
        <p className="hint">{t(texts.onExtension())}</p>
        <p className="hint">{t(texts.onCommand())}</p>
        <p className="hint">{t(texts.onNew())}</p>
        <p className="hint">{t(texts.onUsed())}</p>
      </PassphraseGate>
    </Sheet>
  );
}
