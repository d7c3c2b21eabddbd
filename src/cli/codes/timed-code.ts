import { generateCode } from '../../otp/generator.ts';
import { needsPin } from '../../otp/settings.ts';
import { type Choosable, labelOf, refuse } from './choose.ts';
import type { CodeAnswer, CodeRequest } from './source.ts';
import { codeTexts } from './texts.ts';

/** What `--fresh` leaves of a step, unless that is more than half of it. */
const FRESH_MS = 10_000;

/** Answers for a time-based account. `now` is in Unix milliseconds. */
export async function timedCode(
  account: Choosable,
  { at, fresh, next }: CodeRequest,
  now: number,
): Promise<CodeAnswer> {
  if (needsPin(account)) return refuse(codeTexts.needsPin({ label: labelOf(account) }));
  const stepMs = account.period * 1000;
  const leftMs = stepMs - (now % stepMs);
  if (fresh && at === undefined && leftMs < Math.min(FRESH_MS, stepMs / 2))
    return { waitMs: leftMs };
  const time = (at ?? Math.floor(now / 1000)) + (next ? account.period : 0);
  return { code: await generateCode(account, { time }) };
}
