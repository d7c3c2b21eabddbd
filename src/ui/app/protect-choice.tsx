import { type ReactNode, useState } from 'react';
import { storageOffer } from '../../pwa/site-storage.ts';
import { isOnThisComputer, type Site } from '../../sync/site/keys.ts';
import { readSyncState } from '../../sync/state.ts';
import type { Vault } from '../../vault/vault.ts';
import { ProtectSheet } from '../backup/protect/protect-sheet.tsx';
import { protectTexts } from '../backup/protect/texts.ts';
import { SiteSheet } from '../devices/sync/site/site-sheet.tsx';
import { Button } from '../kit/button.tsx';
import { useText } from '../kit/language.ts';
import { Sheet } from '../kit/sheet.tsx';
import { commonTexts } from '../kit/texts.ts';
import { useVault } from '../shared/session-hooks.ts';
import { SafetyStatus } from './safety-status.tsx';

function siteToAdvise(vault: Vault): Site | undefined {
  const offer = storageOffer.get();
  const isAdvised = typeof offer === 'object' && !isOnThisComputer(offer) && !readSyncState(vault);
  return isAdvised ? offer : undefined;
}

/** Leads with automatic backup where the site has it, and otherwise with a backup file. */
export function ProtectChoice({ onClose }: { onClose(): void }): ReactNode {
  const t = useText();
  const vault = useVault();
  const [site] = useState(() => siteToAdvise(vault));
  const [step, setStep] = useState<'site' | 'file' | 'connected'>();
  const back = (): void => setStep(undefined);
  if (!site || step === 'file') return <ProtectSheet onClose={onClose} />;
  if (step === 'connected')
    return (
      // The key makes it a new sheet, which takes the focus.
      <Sheet key="done" title={t(protectTexts.title())} onClose={onClose}>
        <SafetyStatus whenFine={protectTexts.turnedOn()} />
        <Button variant="primary" onClick={onClose}>
          {t(commonTexts.done())}
        </Button>
      </Sheet>
    );
  return (
    <Sheet title={t(protectTexts.title())} onClose={onClose}>
      <p>{t(protectTexts.siteLead())}</p>
      <Button variant="primary" onClick={() => setStep('site')}>
        {t(protectTexts.turnOn())}
      </Button>
      <Button variant="quiet" onClick={() => setStep('file')}>
        {t(protectTexts.makeFile())}
      </Button>
      {step === 'site' && (
        <SiteSheet
          site={site}
          title={t(protectTexts.title())}
          takesRecentProof
          onConnected={() => setStep('connected')}
          onClose={back}
        />
      )}
    </Sheet>
  );
}
