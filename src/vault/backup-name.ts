/** Sorts by time, in UTC, and holds nothing that a file system minds. */
export const backupFileName = (unixMs: number, prefix = 'tumbler-backup'): string =>
  `${prefix}-${new Date(unixMs).toISOString().slice(0, 19).replace('T', '-').replaceAll(':', '')}.json`;
