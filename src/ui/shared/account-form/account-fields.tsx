import type { ReactNode } from 'react';
import { ALGORITHMS, FIXED_SETTINGS, OTP_TYPES, usesPin } from '../../../otp/settings.ts';
import { Disclosure, Field, Select, VERBATIM } from '../../kit/field.tsx';
import { useText } from '../../kit/language.ts';
import { commonTexts } from '../../kit/texts.ts';
import type { AccountFormValues } from './form-values.ts';
import { PinField } from './pin-field.tsx';
import { ServiceField } from './service-field.tsx';
import { formTexts } from './texts.ts';

const DIGIT_CHOICES = [5, 6, 7, 8, 9, 10];

interface AccountFieldsProps {
  values: AccountFormValues;
  onChange(values: AccountFormValues): void;
  /** More fields, between the labels and "Advanced". */
  children?: ReactNode;
  /** More fields, at the top of "Advanced". */
  advanced?: ReactNode;
}

/** An account's labels and, behind "Advanced", what shapes its codes. */
export function AccountFields({
  values,
  onChange,
  children,
  advanced,
}: AccountFieldsProps): ReactNode {
  const t = useText();
  const set = (changed: Partial<AccountFormValues>): void => onChange({ ...values, ...changed });
  const textField = (name: 'name' | 'period' | 'counter'): Parameters<typeof Field>[0] => ({
    ...VERBATIM,
    label: t(formTexts[name]()),
    value: values[name],
    onChange: ({ target }) => set({ [name]: target.value }),
  });

  return (
    <>
      <ServiceField value={values.issuer} onChange={(issuer) => set({ issuer })} />
      <Field {...textField('name')} dir="auto" inputMode="email" />
      {children}
      <Disclosure summary={t(commonTexts.advanced())}>
        <p className="hint">{t(formTexts.advancedHint())}</p>
        {advanced}
        <Select
          label={t(formTexts.type())}
          value={values.type}
          options={OTP_TYPES.map((type) => [type, t(formTexts[type]())])}
          onChange={(type) => set({ type })}
        />
        {!FIXED_SETTINGS[values.type] && (
          <div className="field-pair">
            <Select
              label={t(formTexts.algorithm())}
              value={values.algorithm}
              options={ALGORITHMS.map((algorithm) => [algorithm, algorithm])}
              onChange={(algorithm) => set({ algorithm })}
            />
            <Select
              label={t(formTexts.digits())}
              value={values.digits}
              options={DIGIT_CHOICES.map((digits) => [digits, String(digits)])}
              onChange={(digits) => set({ digits })}
            />
          </div>
        )}
        {values.type === 'hotp' && (
          <Field {...textField('counter')} inputMode="numeric" hint={t(formTexts.counterHint())} />
        )}
        {values.type === 'totp' && <Field {...textField('period')} inputMode="numeric" />}
        {usesPin(values.type) && (
          <PinField value={values.pin} onChange={({ target }) => set({ pin: target.value })} />
        )}
      </Disclosure>
    </>
  );
}
