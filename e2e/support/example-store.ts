import type { TwoFactorState } from 'tumbler-authenticator/otp';

/** Stands in for a database table with one row for each user. */
export class Store {
  readonly #rows = new Map<string, { revision: number; json: string }>();

  async read(userId: string): Promise<TwoFactorState | null> {
    return JSON.parse(this.#rows.get(userId)?.json ?? 'null');
  }

  /** Writes only if the row still has the revision that was read, in one indivisible step. */
  async swap(userId: string, readRevision: number, state: TwoFactorState): Promise<boolean> {
    if ((this.#rows.get(userId)?.revision ?? 0) !== readRevision) return false;
    this.#rows.set(userId, { revision: state.revision, json: JSON.stringify(state) });
    return true;
  }
}

/** Gives a result only once its state is stored. Whoever loses a race starts again. */
export async function update<Result extends { state: TwoFactorState }>(
  store: Store,
  userId: string,
  change: (state: TwoFactorState | null) => Promise<Result>,
): Promise<Result> {
  for (;;) {
    const state = await store.read(userId);
    const readRevision = state?.revision ?? 0;
    const result = await change(state);
    // A throttled attempt changes nothing.
    if (result.state.revision === readRevision) return result;
    if (await store.swap(userId, readRevision, result.state)) return result;
  }
}
