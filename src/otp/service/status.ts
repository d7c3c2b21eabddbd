import { openState, type TwoFactorUser } from './state.ts';
import { pendingSecretAt, type Timed, timeOf } from './time.ts';

export interface TwoFactorStatus {
  enabled: boolean;
  /** Whether an enrolment or a reset awaits its first code. */
  pending: boolean;
  backupCodesLeft: number;
}

/** What a settings page shows. */
export async function twoFactorStatus(user: TwoFactorUser & Timed): Promise<TwoFactorStatus> {
  const contents = await openState(user);
  return {
    enabled: contents.active !== undefined,
    pending: pendingSecretAt(contents, timeOf(user)) !== undefined,
    backupCodesLeft: contents.backup?.hashes.length ?? 0,
  };
}
