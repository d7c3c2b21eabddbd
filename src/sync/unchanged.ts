import { type Round, updateState } from './round.ts';

/** Many servers make an ETag from size and whole seconds, which two quick uploads share. */
const SETTLED_MS = 2_000;
/** A file can rot, or a store can err, under an unchanged tag. */
const TRUSTED_MS = 24 * 60 * 60_000;

/** The digest of a device's file, when the listing shows that it need not be downloaded again. */
export function listedDigest({ folder, state, now }: Round, deviceId: string): string | undefined {
  const last = state.lastRead?.[deviceId];
  if (!last?.isSure || last.tag !== folder.versionOf?.(deviceId)?.tag) return undefined;
  return Math.abs(now - last.at) < TRUSTED_MS ? last.digest : undefined;
}

/** Notes what a device's file held under the tag that it was listed with. */
export async function noteRead(round: Round, deviceId: string, digest: string): Promise<void> {
  const version = round.folder.versionOf?.(deviceId);
  if (!version) return;
  const { tag, isHash } = version;
  const last = round.state.lastRead?.[deviceId];
  const isAgain = last?.tag === tag && last.digest === digest;
  const isSure = isAgain
    ? last.isSure || Math.abs(round.now - last.at) >= SETTLED_MS
    : // The old text under a new hash is a download that lags behind the listing.
      isHash && last?.digest !== digest;
  if (isAgain && !isSure) return;
  await updateState(round, ({ lastRead }, { now }) => ({
    lastRead: { ...lastRead, [deviceId]: { tag, digest, at: now, isSure } },
  }));
}
