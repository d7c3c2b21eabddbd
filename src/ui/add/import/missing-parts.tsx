import { Layers } from 'lucide-react';
import type { ReactNode } from 'react';
import { findMissingParts } from '../../../formats/missing-parts.ts';
import { Callout } from '../../kit/alert.tsx';
import { Button } from '../../kit/button.tsx';
import { useLanguage, useText } from '../../kit/language.ts';
import type { Reading } from '../readings.ts';
import { importTexts } from './texts.ts';

/** Says which QR codes of an export in several parts have not been read yet. */
export function MissingParts({
  reading,
  onContinue,
}: {
  reading: Reading;
  onContinue?(): void;
}): ReactNode {
  const t = useText();
  const list = new Intl.ListFormat(useLanguage());
  const gaps = findMissingParts(reading.parts).map(({ count, missing }) =>
    t(
      importTexts.missingParts({
        count: missing.length,
        total: count,
        parts: list.format(missing.map(String)),
      }),
    ),
  );
  const carryOn = onContinue && (
    <Button variant="quiet" onClick={onContinue}>
      {t(importTexts.continueWith({ count: reading.accounts.length }))}
    </Button>
  );
  return (
    <div role="status" className="when-filled">
      {gaps.length > 0 && (
        <Callout tone={onContinue ? 'info' : 'warning'} icon={Layers} actions={carryOn}>
          {gaps.join(' ')}
        </Callout>
      )}
    </div>
  );
}
