import type { ReactNode } from 'react';
import { Disclosure } from '../../kit/field.tsx';
import { useText } from '../../kit/language.ts';
import { helpTexts } from './texts.ts';
import './import.css';

const WAYS_OUT = [
  ['Google Authenticator', helpTexts.google],
  ['Authy, Microsoft Authenticator', helpTexts.noExport],
  ['Aegis', helpTexts.aegis],
  ['2FAS', helpTexts.twoFas],
  ['Ente Auth', helpTexts.ente],
  ['Bitwarden', helpTexts.bitwarden],
  ['Proton Authenticator, Bitwarden Authenticator, WinAuth', helpTexts.settingsExport],
  ['Stratum, andOTP, FreeOTP, FreeOTP+, Authenticator.cc', helpTexts.backup],
  ['2FAuth', helpTexts.twoFAuth],
  ['Raivo', helpTexts.raivo],
  ['LastPass Authenticator', helpTexts.lastPass],
  ['Steam', helpTexts.steam],
  ['Apple Passwords, 1Password, KeePassXC', helpTexts.csv],
] as const;

/** How to get the accounts out of each other app. */
export function MoveInHelp(): ReactNode {
  const t = useText();
  return (
    <Disclosure summary={t(helpTexts.title())}>
      <p className="hint">{t(helpTexts.lead())}</p>
      <dl className="ways-out">
        {WAYS_OUT.map(([apps, way]) => (
          <div key={apps}>
            <dt translate="no">{apps}</dt>
            <dd className="hint">{t(way())}</dd>
          </div>
        ))}
      </dl>
    </Disclosure>
  );
}
