import { type ReactNode, useEffect, useId, useState } from 'react';
import { Callout } from '../kit/alert.tsx';
import { Button } from '../kit/button.tsx';
import { Copyable } from '../kit/copyable.tsx';
import { HandOverFile } from '../kit/hand-over-file.tsx';
import { useText } from '../kit/language.ts';
import { Printable } from '../kit/printable.tsx';
import { Sheet } from '../kit/sheet.tsx';
import { useBack } from '../kit/use-back.ts';
import { useVault } from '../shared/session-hooks.ts';
import { sheetOverList } from '../shared/sheet-over-list.ts';
import type { Gift } from './gift-form-sheet.tsx';
import { GiftPaper } from './gift-paper.tsx';
import { giveTexts } from './give-texts.ts';
import { useNoteExport } from './note-export.tsx';

function LostToLockSheet({ onClose }: { onClose(): void }): ReactNode {
  const t = useText();
  return (
    <Sheet title={t(giveTexts.lockedTitle())} onClose={onClose}>
      <Callout tone="warning">{t(giveTexts.locked())}</Callout>
      <Button variant="primary" onClick={onClose}>
        {t(giveTexts.done())}
      </Button>
    </Sheet>
  );
}

/** Outside the sheet's own component, so that what waits through a lock holds no secret. */
const tellAfterUnlock = (): void =>
  sheetOverList.set((close) => <LostToLockSheet onClose={close} />);

function LeaveQuestion({ onLeave, onStay }: { onLeave(): void; onStay(): void }): ReactNode {
  const t = useText();
  const titleId = useId();
  return (
    <div className="stack" role="alertdialog" aria-labelledby={titleId}>
      <h3 id={titleId}>{t(giveTexts.leaveQuestion())}</h3>
      <p className="hint">{t(giveTexts.leaveWarning())}</p>
      <div className="actions">
        <Button variant="danger" onClick={onLeave}>
          {t(giveTexts.leave())}
        </Button>
        <Button variant="primary" autoFocus onClick={onStay}>
          {t(giveTexts.stay())}
        </Button>
      </div>
    </div>
  );
}

interface GiftReadySheetProps {
  gift: Gift;
  /** Without the file. */
  onLeft(): void;
  onDone(): void;
}

/** The passphrase comes first, so that no file leaves which nobody can open. */
export function GiftReadySheet({ gift, onLeft, onDone }: GiftReadySheetProps): ReactNode {
  const t = useText();
  const vault = useVault();
  const noteExport = useNoteExport({ event: 'exportedEncrypted', accounts: gift.accounts });
  const [isKept, setKept] = useState(false);
  const [isSaved, setSaved] = useState(false);
  const [isLeaving, setLeaving] = useState(false);
  const stay = (): void => setLeaving(false);
  useBack(isLeaving ? stay : isKept ? () => setKept(false) : undefined);
  useEffect(
    () => () => {
      if (vault.isLocked && !isSaved) tellAfterUnlock();
    },
    [vault, isSaved],
  );

  function handedOver(): void {
    setSaved(true);
    setLeaving(false);
    noteExport();
  }

  return (
    <Sheet
      title={t(isKept ? giveTexts.saveTitle() : giveTexts.keepTitle())}
      onClose={isSaved ? onDone : () => setLeaving(true)}
      footer={isLeaving && <LeaveQuestion onLeave={onLeft} onStay={stay} />}
    >
      <p data-unsaved aria-live="polite">
        {t(isKept ? giveTexts.saveLead() : giveTexts.keepLead())}
      </p>
      <Copyable
        label={t(giveTexts.passphrase())}
        value={gift.passphrase}
        shown={<span className="gift-passphrase">{gift.passphrase}</span>}
      />
      {isKept ? (
        <HandOverFile file={gift.file} onHandedOver={handedOver} />
      ) : (
        <>
          <Printable
            label={t(giveTexts.print())}
            keeping={{ label: t(giveTexts.savePage()), saved: giveTexts.pageSaved }}
          >
            <GiftPaper gift={gift} />
          </Printable>
          <Button variant="primary" onClick={() => setKept(true)}>
            {t(giveTexts.kept())}
          </Button>
        </>
      )}
      {isSaved && <Button onClick={onDone}>{t(giveTexts.done())}</Button>}
    </Sheet>
  );
}
