import { Download, Share } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from './button.tsx';
import { fileTexts } from './file-texts.ts';
import { useText } from './language.ts';

/** Some browsers read the address only once the user has answered a prompt. */
const ADDRESS_LIFETIME_MS = 60_000;

function download(file: File): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
  setTimeout(URL.revokeObjectURL, ADDRESS_LIFETIME_MS, link.href);
}

/** Always as .txt: Chromium says that it can share .json, and then refuses. */
function shareable(file: File): File | undefined {
  const copy = new File([file], file.name.replace(/(?:\.txt)?$/, '.txt'), { type: 'text/plain' });
  return navigator.canShare?.({ files: [copy] }) ? copy : undefined;
}

/** Offers a file that is already made, since sharing has to start within the tap. */
export function HandOverFile({
  file,
  onHandedOver,
}: {
  file: File;
  onHandedOver?(): void;
}): ReactNode {
  const t = useText();
  const [handedName, setHandedName] = useState<string>();
  const shared = shareable(file);

  function done({ name }: File): void {
    setHandedName(name);
    onHandedOver?.();
  }
  function save(): void {
    download(file);
    done(file);
  }
  function share(copy: File): void {
    navigator.share({ files: [copy] }).then(
      () => done(copy),
      (error: Error) => error.name === 'AbortError' || save(),
    );
  }

  return (
    <>
      {shared && (
        <Button variant="primary" icon={Share} onClick={() => share(shared)}>
          {t(fileTexts.share())}
        </Button>
      )}
      <Button variant={shared ? 'secondary' : 'primary'} icon={Download} onClick={save}>
        {t(fileTexts.download())}
      </Button>
      <p role="status" className="hint when-filled">
        {handedName && t(fileTexts.handedOver({ name: handedName }))}
      </p>
    </>
  );
}
