import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { canTrustDownloads } from '../../pwa/save-file.ts';
import { Callout } from '../kit/alert.tsx';
import { Button } from '../kit/button.tsx';
import { Copyable } from '../kit/copyable.tsx';
import { LossQuestion } from '../kit/discard-question.tsx';
import { HandOverFile } from '../kit/hand-over-file.tsx';
import { useText } from '../kit/language.ts';
import { Printable } from '../kit/printable.tsx';
import { Sheet } from '../kit/sheet.tsx';
import { openSheets } from '../kit/sheet-stack.ts';
import { commonTexts } from '../kit/texts.ts';
import { useBack } from '../kit/use-back.ts';
import { useVault } from '../shared/session-hooks.ts';
import { sheetOverList } from '../shared/sheet-over-list.ts';
import type { Gift } from './gift-form-sheet.tsx';
import { GiftPaper } from './gift-paper.tsx';
import { giveTexts } from './give-texts.ts';
import { useNoteExport } from './note-export.tsx';

function LostToLockSheet({ isSaved, onClose }: { isSaved: boolean; onClose(): void }): ReactNode {
  const t = useText();
  return (
    <Sheet
      title={t(isSaved ? giveTexts.lockedAfterTitle() : giveTexts.lockedTitle())}
      onClose={onClose}
    >
      <Callout tone="warning">{t(isSaved ? giveTexts.lockedAfter() : giveTexts.locked())}</Callout>
      <Button variant="primary" onClick={onClose}>
        {t(commonTexts.done())}
      </Button>
    </Sheet>
  );
}

/** Outside the sheet's own component, so that what waits through a lock holds no secret. */
const tellAfterUnlock = (isSaved: boolean): void =>
  sheetOverList.set((close) => <LostToLockSheet isSaved={isSaved} onClose={close} />);

function returnToCodes(): void {
  for (const sheet of [...openSheets.get()].reverse()) sheet.close();
}

const LEAVING = {
  question: giveTexts.leaveQuestion(),
  warning: giveTexts.leaveWarning(),
  discard: giveTexts.leave(),
  keep: giveTexts.stay(),
};

interface GiftReadySheetProps {
  gift: Gift;
  /** Without the file. */
  onLeft(): void;
  onDone(): void;
}

/** The passphrase comes before the file and the page after it, so that a lock leaves neither useless. */
export function GiftReadySheet({ gift, onLeft, onDone }: GiftReadySheetProps): ReactNode {
  const t = useText();
  const vault = useVault();
  const noteExport = useNoteExport({ event: 'given', accounts: gift.accounts });
  const [isSaved, setSaved] = useState(false);
  const [isLeaving, setLeaving] = useState(false);
  const stay = (): void => setLeaving(false);
  useBack(isLeaving ? stay : undefined);
  const tellIfLocked = useEffectEvent(() => {
    if (vault.isLocked) tellAfterUnlock(isSaved);
  });
  useEffect(() => () => tellIfLocked(), []);

  function handedOver(): void {
    setSaved(true);
    setLeaving(false);
    noteExport();
  }

  const footer = isSaved ? (
    <Button variant="primary" onClick={returnToCodes}>
      {t(commonTexts.done())}
    </Button>
  ) : (
    isLeaving && <LossQuestion texts={LEAVING} className="stack" onDiscard={onLeft} onKeep={stay} />
  );
  return (
    <Sheet
      title={t(isSaved ? giveTexts.keepTitle() : giveTexts.saveTitle())}
      onClose={isSaved ? onDone : () => setLeaving(true)}
      footer={footer}
    >
      <p data-unsaved hidden={isSaved}>
        {t(giveTexts.saveLead())}
      </p>
      <Copyable
        label={t(giveTexts.passphrase())}
        value={gift.passphrase}
        shown={<span className="gift-passphrase">{gift.passphrase}</span>}
      />
      <HandOverFile file={gift.file} isSecondary={isSaved} onHandedOver={handedOver} />
      {/* Where a download may fail unseen, the file never counts as saved. */}
      {(isSaved || !canTrustDownloads()) && (
        <>
          <p>{t(giveTexts.keepLead())}</p>
          <Printable
            label={t(giveTexts.print())}
            keeping={{ label: t(giveTexts.savePage()), saved: giveTexts.pageSaved }}
          >
            <GiftPaper gift={gift} />
          </Printable>
          <p className="hint">{t(giveTexts.apart())}</p>
        </>
      )}
    </Sheet>
  );
}
