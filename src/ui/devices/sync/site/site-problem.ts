import type { SiteStatus } from '../../../../core/site-status.ts';
import type { Message } from '../../../../i18n/message.ts';
import { syncErrors } from '../../../../sync/errors.ts';
import { siteErrors } from '../../../../sync/site/errors.ts';
import { inSiteWords } from '../../../shared/site-words.ts';
import { siteFormErrors } from './texts.ts';

export type Remedy = 'typed code' | 'new code' | 'invitation' | 'room' | 'file';

interface SiteProblem {
  readonly message: Message;
  readonly remedy?: Remedy;
  /** The message itself says "not backed up". */
  readonly stopsBackup: boolean;
}

const REFUSALS = new Map<string, Remedy>([
  [siteErrors.left.key, 'typed code'],
  [siteErrors.needs_code.key, 'typed code'],
  [siteErrors.taken.key, 'typed code'],
  [siteErrors.no_code.key, 'new code'],
  [siteFormErrors.damaged_ticket.key, 'new code'],
  [siteErrors.invitation.key, 'invitation'],
  [siteErrors.quota.key, 'room'],
  [siteErrors.too_large.key, 'file'],
  [siteErrors.disk.key, 'file'],
  [siteErrors.closed.key, 'file'],
  [siteErrors.too_many_places.key, 'file'],
]);
const FAULTS = [siteErrors.gone, siteErrors.blocked, siteErrors.unavailable];

/** The vault itself tells of these, offline too, and sooner than a round. */
const STEPS: Partial<Record<SiteStatus['standing'], typeof siteErrors.left>> = {
  left: siteErrors.left,
  'no code': siteErrors.no_code,
  'needs code': siteErrors.needs_code,
};
/** Until one of these is mended, no recovery code helps. */
const BEFORE_CODES = [syncErrors.key_replaced, syncErrors.removed];

const isAmong = (errors: readonly { key: string }[], problem: Message | undefined): boolean =>
  errors.some(({ key }) => key === problem?.key);

/** The first thing to mend, given the problem that the last round ended with. */
export function siteProblem(
  { standing }: SiteStatus,
  ofRound: Message | undefined,
): SiteProblem | undefined {
  const step = isAmong(BEFORE_CODES, ofRound) ? undefined : STEPS[standing]?.();
  const problem = step ?? (isAmong(Object.values(STEPS), ofRound) ? undefined : ofRound);
  if (!problem) return undefined;
  const message = isAmong([siteErrors.damaged_ticket], problem)
    ? siteFormErrors.damaged_ticket()
    : inSiteWords(problem);
  const remedy = REFUSALS.get(message.key);
  return {
    message,
    remedy: isAmong(FAULTS, message) ? 'file' : remedy,
    stopsBackup: remedy !== undefined,
  };
}
