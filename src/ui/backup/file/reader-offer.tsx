import { type ReactNode, useCallback, useEffect, useState } from 'react';
import { delivery } from '../../../pwa/install.ts';
import { fetchReader } from '../../../pwa/reader-file.ts';
import { saveFile } from '../../../pwa/save-file.ts';
import { Button } from '../../kit/button.tsx';
import { useText } from '../../kit/language.ts';
import { commonTexts } from '../../kit/texts.ts';
import { showProblem } from '../../kit/toast.ts';
import { backupTexts } from './texts.ts';

/** Offers the one-file reader. It is fetched ahead, since saving has to start within the tap. */
export function ReaderOffer(): ReactNode {
  const t = useText();
  const [reader, setReader] = useState<File | 'loading' | 'missing'>('loading');
  const [saved, setSaved] = useState<File>();
  const load = useCallback(() => {
    setReader('loading');
    fetchReader().then(setReader, () => setReader('missing'));
  }, []);
  useEffect(load, [load]);

  return (
    <>
      <p className="hint">
        {t(delivery.isPackaged ? backupTexts.purposeWithoutSite() : backupTexts.purpose())}
      </p>
      {reader === 'missing' ? (
        <Button variant="quiet" onClick={load}>
          {t(commonTexts.retry())}
        </Button>
      ) : (
        <Button
          variant="quiet"
          disabled={reader === 'loading'}
          onClick={() => reader !== 'loading' && saveFile(reader).then(setSaved, showProblem)}
        >
          {t(backupTexts.get())}
        </Button>
      )}
      <p aria-live="polite" className="hint when-filled">
        {reader === 'missing' && t(backupTexts.missing())}
        {saved && t(backupTexts.saved({ name: saved.name }))}
      </p>
    </>
  );
}
