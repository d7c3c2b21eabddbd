import { type ReactNode, useState } from 'react';
import { writeGoogleLinks } from '../../formats/writers/google.ts';
import { Button } from '../kit/button.tsx';
import { useText } from '../kit/language.ts';
import { QrCode } from '../kit/qr-code.tsx';
import type { ExportProps } from './file-exports.tsx';
import { NoteShown } from './note-export.tsx';
import { exportTexts } from './texts.ts';

export function GoogleExport({ accounts }: ExportProps): ReactNode {
  const t = useText();
  // Once only: all the codes of a transfer share one batch id.
  const [links] = useState(() => writeGoogleLinks(accounts));
  const [index, setIndex] = useState(0);
  const link = links[index];
  const caption = t(exportTexts.part({ number: index + 1, total: links.length }));
  const turn = (by: number): void => setIndex((index + by + links.length) % links.length);
  return (
    <>
      <NoteShown event="exportedGoogle" accounts={accounts} />
      {link && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to be able to scroll to it
        <figure className="transfer-code stack" tabIndex={0}>
          <QrCode text={link} label={caption} />
          <figcaption aria-live="polite">{caption}</figcaption>
        </figure>
      )}
      {links.length > 1 && (
        <div className="actions">
          <Button onClick={() => turn(-1)}>{t(exportTexts.previous())}</Button>
          <Button variant="primary" onClick={() => turn(1)}>
            {t(exportTexts.next())}
          </Button>
        </div>
      )}
    </>
  );
}
