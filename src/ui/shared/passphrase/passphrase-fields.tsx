import { type ReactNode, useState } from 'react';
import { checkNewPassphrase, MIN_PASSPHRASE_LENGTH } from '../../../vault/passphrase.ts';
import { useText } from '../../kit/language.ts';
import { SecretField } from '../../kit/secret-field.tsx';
import type { FormValues } from '../../kit/task-form.tsx';
import { commonTexts } from '../../kit/texts.ts';
import { estimateStrength, STRENGTHS, type Strength } from './strength.ts';
import { passphraseErrors, passphraseTexts } from './texts.ts';
import './passphrase.css';

/** Password managers file a passphrase under a user name, and a vault has none. */
export function ManagerAccountName(): ReactNode {
  const t = useText();
  return (
    <input
      hidden
      readOnly
      name="username"
      autoComplete="username"
      value={t(commonTexts.appName())}
    />
  );
}

/** Asks for the passphrase in force; `readCurrentPassphrase` reads it. */
export function CurrentPassphraseField({
  label,
  hint,
  focused = true,
}: {
  label?: string;
  hint?: string;
  focused?: boolean;
}): ReactNode {
  const t = useText();
  return (
    <>
      <ManagerAccountName />
      <SecretField
        label={label ?? t(passphraseTexts.passphrase())}
        name="current"
        autoComplete="current-password"
        hint={hint}
        autoFocus={focused}
        data-autofocus={focused || undefined}
      />
    </>
  );
}

export function readCurrentPassphrase(values: FormValues): string {
  if (values('current') === '') throw passphraseErrors.missing();
  return values('current');
}

/** Asks for a new passphrase twice; `readNewPassphrase` checks and reads it. */
export function NewPassphraseFields({
  label,
  confirmLabel,
}: {
  label?: string;
  confirmLabel?: string;
}): ReactNode {
  const t = useText();
  const [strength, setStrength] = useState<Strength>('short');
  const hint = (
    <>
      <span className="strength" data-level={STRENGTHS.indexOf(strength)} aria-hidden>
        <span />
        <span />
        <span />
      </span>
      <span aria-live="polite">
        {t(
          strength === 'short'
            ? passphraseTexts.short({ minimum: MIN_PASSPHRASE_LENGTH })
            : passphraseTexts[strength](),
        )}
      </span>
    </>
  );
  return (
    <>
      <SecretField
        label={label ?? t(passphraseTexts.passphrase())}
        name="new"
        autoComplete="new-password"
        minLength={MIN_PASSPHRASE_LENGTH}
        hint={hint}
        onChange={({ target }) => setStrength(estimateStrength(target.value))}
      />
      <SecretField
        label={confirmLabel ?? t(passphraseTexts.confirm())}
        name="confirmation"
        autoComplete="new-password"
      />
    </>
  );
}

export function readNewPassphrase(values: FormValues): string {
  const passphrase = values('new');
  checkNewPassphrase(passphrase);
  if (passphrase.normalize('NFC') !== values('confirmation').normalize('NFC'))
    throw passphraseErrors.mismatch();
  return passphrase;
}
