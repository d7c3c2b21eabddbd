import { Layers } from 'lucide-react';
import type { ReactNode } from 'react';
import { type BatchGap, findMissingParts } from '../../../formats/missing-parts.ts';
import { Callout } from '../../kit/alert.tsx';
import { Button } from '../../kit/button.tsx';
import { useLanguage, useText } from '../../kit/language.ts';
import type { Reading } from '../readings.ts';
import { importTexts } from './texts.ts';
import './import.css';

interface MissingPartsProps {
  reading: Reading;
  /** Skips the rest. Absent once the user has done that. */
  onContinue?(): void;
}

/** Says how many QR codes of an export in several parts have been read, and which have not. */
export function MissingParts({ reading, onContinue }: MissingPartsProps): ReactNode {
  const t = useText();
  const list = new Intl.ListFormat(useLanguage());
  const gaps = findMissingParts(reading.parts);

  function describe({ count: total, missing }: BatchGap, index: number): ReactNode {
    const progress = { scanned: total - missing.length, total };
    if (!onContinue) return <span key={index}>{t(importTexts.partsSkipped(progress))} </span>;
    const parts = list.format(missing.map(String));
    return (
      <span key={index}>
        <strong>{t(importTexts.partsScanned(progress))}</strong>{' '}
        {total > 2 && t(importTexts.partsLeft({ count: missing.length, parts }))}
      </span>
    );
  }

  const skip = onContinue && (
    <Button variant="quiet" onClick={onContinue}>
      {t(importTexts.skipRest())}
    </Button>
  );
  return (
    <div
      role="status"
      className="missing-parts when-filled"
      data-unsaved={gaps.length > 0 || undefined}
    >
      {gaps.length > 0 && (
        <Callout tone={onContinue ? 'info' : 'warning'} icon={Layers} actions={skip}>
          {gaps.map(describe)}
        </Callout>
      )}
    </div>
  );
}
