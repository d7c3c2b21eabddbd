/** Derived from what a change does to accounts, in the order in which one change lists them. */
export const ACCOUNT_EVENTS = [
  'added',
  'untrashed',
  'merged',
  'changed',
  'settingsChanged',
  'keyChanged',
  'trashed',
  'erased',
] as const;

/** Derived from what a change does to the header; sync may bring them from another device. */
export const SHARED_HEADER_EVENTS = [
  'vaultKeyReplaced',
  'passphraseChanged',
  'recoveryShown',
  'recoveryMade',
  'recoveryReplaced',
  'recoveryRemoved',
] as const;

const OWN_HEADER_EVENTS = ['joined', 'passkeyAdded', 'passkeyRemoved'] as const;

/** These leave no trace in accounts or header, so the code that does them has to say so. */
const NOTED_EVENTS = [
  'unlockedByPassphrase',
  'unlockedByPasskey',
  'unlockedByRecovery',
  'keyShown',
  'codesShared',
  'given',
  'exportedAegis',
  'exportedEncrypted',
  'exportedLinks',
  'exportedGoogle',
  'exportedPaper',
  'sent',
  'copySent',
  'received',
  'backup',
  'automaticBackup',
  'restored',
] as const;

export type AccountEvent = (typeof ACCOUNT_EVENTS)[number];
export type HeaderEvent = (typeof SHARED_HEADER_EVENTS | typeof OWN_HEADER_EVENTS)[number];
export type NotedEvent = (typeof NOTED_EVENTS)[number];
export type HistoryEvent = AccountEvent | HeaderEvent | NotedEvent;

const EVENTS: ReadonlySet<unknown> = new Set([
  ...ACCOUNT_EVENTS,
  ...SHARED_HEADER_EVENTS,
  ...OWN_HEADER_EVENTS,
  ...NOTED_EVENTS,
]);

export const isHistoryEvent = (value: unknown): value is HistoryEvent => EVENTS.has(value);

/** An event on its way into the log. */
export interface Happening {
  readonly event: HistoryEvent;
  /** Record ids, never names, so that erasing an account leaves the log nothing to forget. */
  readonly ids: readonly string[];
  /** The name of the device that did it; absent for this one. */
  readonly device?: string | undefined;
}

export interface HistoryEntry extends Happening {
  /** Rises with each entry, whatever the clock says. */
  readonly number: number;
  /** Unix milliseconds on this device; for another device's event, when it arrived. */
  readonly at: number;
  /** How many accounts it concerns, which may be more than `ids` lists. */
  readonly count: number;
}
