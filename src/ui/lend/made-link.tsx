import { Check, Copy, Share } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Alert, Callout } from '../kit/alert.tsx';
import { Button } from '../kit/button.tsx';
import { useLanguage, useText } from '../kit/language.ts';
import { QrCode } from '../kit/qr-code.tsx';
import { commonTexts } from '../kit/texts.ts';
import { useCopy } from '../kit/use-copy.ts';
import { dateFormat } from '../kit/use-date.ts';
import { lendTexts } from './texts.ts';

/** A longer link makes a QR code too fine to scan from a phone's screen. */
const LONGEST_IN_QR = 450;

interface MadeLinkProps {
  link: string;
  /** Unix milliseconds. */
  endsAt: number;
  opensOnlyHere: boolean;
}

export function MadeLink({ link, endsAt, opensOnlyHere }: MadeLinkProps): ReactNode {
  const t = useText();
  const time = dateFormat(useLanguage(), { timeStyle: 'short' })(endsAt);
  const heading = useRef<HTMLHeadingElement>(null);
  // The button that led here is gone.
  useEffect(() => heading.current?.focus(), []);

  return (
    <>
      <h3 ref={heading} tabIndex={-1} className="lend-end">
        {t(lendTexts.worksUntil({ time }))}
      </h3>
      {!opensOnlyHere && link.length <= LONGEST_IN_QR && (
        <QrCode text={link} label={t(lendTexts.qrCode())} />
      )}
      <input
        className="lend-link"
        aria-label={t(lendTexts.link())}
        dir="ltr"
        readOnly
        data-disposable
        value={link}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      {opensOnlyHere && <Callout>{t(lendTexts.onlyHere())}</Callout>}
    </>
  );
}

export function LinkActions({ link }: { link: string }): ReactNode {
  const t = useText();
  const [copied, copy] = useCopy();
  const [hasShareFailed, setShareFailed] = useState(false);
  const canShare = 'share' in navigator && !hasShareFailed;

  const share = (): Promise<void> =>
    navigator.share({ url: link }).catch(({ name }: Error) => {
      // Closing the system's sheet, or pressing again while it is open, is no failure.
      setShareFailed(name !== 'AbortError' && name !== 'InvalidStateError');
    });

  return (
    <>
      <Alert problem={hasShareFailed ? lendTexts.notShared() : undefined} />
      <div className="actions">
        {canShare && (
          <Button variant="primary" icon={Share} onClick={share}>
            {t(lendTexts.share())}
          </Button>
        )}
        <Button
          variant={canShare ? 'secondary' : 'primary'}
          icon={copied ? Check : Copy}
          aria-live="polite"
          onClick={() => copy(link)}
        >
          {t(copied ? commonTexts.copied() : lendTexts.copy())}
        </Button>
      </div>
    </>
  );
}
