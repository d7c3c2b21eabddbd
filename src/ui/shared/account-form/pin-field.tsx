import type { ComponentProps, ReactNode } from 'react';
import { useText } from '../../kit/language.ts';
import { SecretField } from '../../kit/secret-field.tsx';
import { formTexts } from './texts.ts';

export function PinField(props: Partial<ComponentProps<typeof SecretField>>): ReactNode {
  const t = useText();
  // "one-time-code" keeps password managers from filling in, or saving over, the passphrase.
  return (
    <SecretField
      label={t(formTexts.pin())}
      hint={t(formTexts.pinHint())}
      inputMode="numeric"
      autoComplete="one-time-code"
      {...props}
    />
  );
}
