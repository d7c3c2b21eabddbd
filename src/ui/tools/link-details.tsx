import type { ReactNode } from 'react';
import { isError } from '../../i18n/app-catalog.ts';
import { buildOtpauthLink } from '../../otp/build-link.ts';
import { keyTextOf } from '../../otp/key-text.ts';
import { qrCodeSVG } from '../../otp/qr.ts';
import type { OtpAccount } from '../../otp/settings.ts';
import { toolkitErrors } from '../../otp/toolkit-errors.ts';
import { Alert } from '../kit/alert.tsx';
import { Copyable, inGroups } from '../kit/copyable.tsx';
import { useText } from '../kit/language.ts';
import { QrCode } from '../kit/qr-code.tsx';
import { toolTexts } from './texts.ts';

function fitsQrCode(text: string): boolean {
  try {
    qrCodeSVG(text);
    return true;
  } catch (error) {
    if (isError(error, toolkitErrors.qr_too_long)) return false;
    throw error;
  }
}

/** An account in the three forms that another app takes: QR code, setup key and link. */
export function LinkDetails({ account }: { account: OtpAccount }): ReactNode {
  const t = useText();
  const link = buildOtpauthLink(account);
  const key = keyTextOf(account);
  return (
    <>
      {fitsQrCode(link) ? (
        <QrCode text={link} label={t(toolTexts.qrCode())} />
      ) : (
        <Alert problem={toolkitErrors.qr_too_long()} />
      )}
      <Copyable
        label={t(toolTexts.setupKey())}
        value={key}
        shown={account.type === 'motp' ? key : inGroups(key)}
      />
      <Copyable label={t(toolTexts.link())} value={link} />
    </>
  );
}
