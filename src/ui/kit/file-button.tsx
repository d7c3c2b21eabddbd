import { FileUp, LoaderCircle } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { useText } from './language.ts';
import { commonTexts } from './texts.ts';
import './file-button.css';

interface FileButtonProps {
  hint: ReactNode;
  multiple?: boolean;
  busy?: boolean;
  onFiles(files: File[]): void;
}

/** A real file input that looks like a button. */
export function FileButton({ hint, multiple, busy, onFiles }: FileButtonProps): ReactNode {
  const t = useText();
  const hintId = useId();
  const Icon = busy ? LoaderCircle : FileUp;
  return (
    <div className="file-button">
      <label className="button secondary">
        <Icon size={20} className={busy ? 'spinner' : undefined} aria-hidden />
        {t(commonTexts.chooseFile())}
        <input
          type="file"
          multiple={multiple}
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
        {hint}
      </p>
    </div>
  );
}
