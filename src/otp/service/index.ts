export { adoptTwoFactorSecret } from './adopt.ts';
export type { TwoFactorAttempt, TwoFactorResult } from './attempt.ts';
export { createBackupCodes, redeemBackupCode } from './backup-codes.ts';
export {
  beginTwoFactorEnrolment,
  beginTwoFactorReset,
  cancelTwoFactorReset,
  confirmTwoFactor,
  disableTwoFactor,
  type TwoFactorSetup,
} from './enrolment.ts';
export * from './error-keys.ts';
export { generateServiceKey } from './keys.ts';
export {
  resealTwoFactor,
  type TwoFactorState,
  type TwoFactorUser,
} from './state.ts';
export { type TwoFactorStatus, twoFactorStatus } from './status.ts';
export { verifyTwoFactor } from './verify.ts';
