import type { ReactNode } from 'react';
import { formatDuration } from '../kit/duration.ts';
import { Select } from '../kit/field.tsx';
import { useLanguage, useText } from '../kit/language.ts';
import { usePreference } from '../shared/session-hooks.ts';
import { settingsTexts } from './texts.ts';

const CHOICES_IN_SECONDS = [30, 60, 300, 900, 3600, 8 * 3600];

export function AutoLockSelect(): ReactNode {
  const t = useText();
  const language = useLanguage();
  const [seconds, setSeconds] = usePreference('autoLockSeconds');
  return (
    <Select
      label={t(settingsTexts.autoLock())}
      value={seconds}
      options={CHOICES_IN_SECONDS.map((choice) => [choice, formatDuration(choice, language)])}
      onChange={setSeconds}
    />
  );
}
