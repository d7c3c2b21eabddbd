import { FileUp, LoaderCircle } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { useText } from '../kit/language.ts';
import { addTexts } from './texts.ts';

interface FileButtonProps {
  busy: boolean;
  onFiles(files: File[]): void;
}

/** A real file input that looks like a button. */
export function FileButton({ busy, onFiles }: FileButtonProps): ReactNode {
  const t = useText();
  const hintId = useId();
  const Icon = busy ? LoaderCircle : FileUp;
  return (
    <div className="file-button">
      <label className="button secondary">
        <Icon size={20} className={busy ? 'spinner' : undefined} aria-hidden />
        {t(addTexts.chooseFile())}
        <input
          type="file"
          multiple
          aria-busy={busy}
          aria-describedby={hintId}
          onChange={({ target }) => {
            const files = [...(target.files ?? [])];
            // Emptied, so that the same file can be chosen again.
            target.value = '';
            if (files.length > 0) onFiles(files);
          }}
        />
      </label>
      <p id={hintId} className="hint">
        {t(addTexts.fileHint())} <span className="with-mouse">{t(addTexts.dropHint())}</span>
      </p>
    </div>
  );
}
