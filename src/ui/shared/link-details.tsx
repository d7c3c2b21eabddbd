import type { ReactNode } from 'react';
import { buildOtpauthLink } from '../../otp/build-link.ts';
import { keyTextOf } from '../../otp/key-text.ts';
import type { OtpAccount } from '../../otp/settings.ts';
import { Copyable, inGroups } from '../kit/copyable.tsx';
import { useText } from '../kit/language.ts';
import { QrCode } from '../kit/qr-code.tsx';
import { sharedTexts } from './texts.ts';

/** An account in the three forms that another app takes: QR code, setup key and link. */
export function LinkDetails({ account }: { account: OtpAccount }): ReactNode {
  const t = useText();
  const link = buildOtpauthLink(account);
  const key = keyTextOf(account);
  return (
    <>
      <QrCode text={link} label={t(sharedTexts.qrCode())} />
      <Copyable
        label={t(sharedTexts.setupKey())}
        value={key}
        shown={account.type === 'motp' ? key : inGroups(key)}
      />
      <Copyable label={t(sharedTexts.link())} value={link} />
    </>
  );
}
