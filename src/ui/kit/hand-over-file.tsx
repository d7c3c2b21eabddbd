import { Download, Share } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Message } from '../../i18n/message.ts';
import { isIos } from '../../pwa/install.ts';
import { canTrustDownloads, download, share, shareable } from '../../pwa/save-file.ts';
import { Alert } from './alert.tsx';
import { Button } from './button.tsx';
import { useText } from './language.ts';
import { commonTexts } from './texts.ts';

/** Offers a file that is already made, since sharing has to start within the tap. */
export function HandOverFile({
  file,
  isSecondary,
  onHandedOver,
}: {
  file: File;
  /** Another button leads. */
  isSecondary?: boolean;
  onHandedOver?(): void;
}): ReactNode {
  const t = useText();
  const [outcome, setOutcome] = useState<Message>();
  const [hasShareFailed, setShareFailed] = useState(false);
  const shared = shareable(file);
  const isTrusted = canTrustDownloads();

  function done({ name }: File): void {
    setShareFailed(false);
    setOutcome(commonTexts.saved({ name }));
    onHandedOver?.();
  }
  function save(): void {
    download(file);
    if (isTrusted) done(file);
    else setOutcome(commonTexts.maybeSaved());
  }
  const send = (copy: File): Promise<unknown> =>
    share(copy).then(
      (isShared) => isShared && done(copy),
      () => setShareFailed(true),
    );

  // Elsewhere, sharing may change the file's name, and Android's share sheet cannot simply save.
  const leadsWithShare = shared && isIos();
  const shareButton = shared && (
    <Button
      variant={leadsWithShare && !isSecondary ? 'primary' : 'secondary'}
      icon={Share}
      onClick={() => send(shared)}
    >
      {t(commonTexts.share())}
    </Button>
  );

  return (
    <>
      {leadsWithShare && shareButton}
      {(isTrusted || !shared || hasShareFailed) && (
        <Button
          variant={leadsWithShare || isSecondary ? 'secondary' : 'primary'}
          icon={Download}
          onClick={save}
        >
          {t(commonTexts.download())}
        </Button>
      )}
      {!leadsWithShare && shareButton}
      <Alert problem={hasShareFailed ? commonTexts.notShared() : undefined} />
      <p role="status" className="hint when-filled">
        {outcome && t(outcome)}
      </p>
    </>
  );
}
