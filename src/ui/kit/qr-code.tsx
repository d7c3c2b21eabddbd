import type { ReactNode } from 'react';
import { qrCodeDataURL } from '../../otp/qr.ts';
import './qr-code.css';

export function QrCode({ text, label }: { text: string; label: string }): ReactNode {
  return <img className="qr-code" src={qrCodeDataURL(text)} alt={label} />;
}
