import { WESTERN_DIGITS } from './language.ts';

const UNITS = [
  ['day', 86_400],
  ['hour', 3_600],
  ['minute', 60],
] as const;

/** In the largest unit that is exact or near enough: "90 seconds", "5 minutes". */
export function formatDuration(seconds: number, language: string): string {
  const [unit, length] = UNITS.find(([, size]) => seconds >= 2 * size || seconds === size) ?? [
    'second',
    1,
  ];
  return Math.round(seconds / length).toLocaleString(language, {
    ...WESTERN_DIGITS,
    style: 'unit',
    unit,
    unitDisplay: 'long',
  });
}
