import sqlite, { type Database } from 'node-sqlite3-wasm';
import type { TwoFactorState } from 'tumbler-authenticator/otp';

export interface User {
  id: string;
  name: string;
  passwordHash: string;
}

export function openDatabase(file: string): Database {
  const database = new sqlite.Database(file);
  database.exec(`
    CREATE TABLE IF NOT EXISTS users (
      id TEXT PRIMARY KEY, name TEXT NOT NULL UNIQUE, password_hash TEXT NOT NULL);
    CREATE TABLE IF NOT EXISTS two_factor (
      user_id TEXT PRIMARY KEY, revision INTEGER NOT NULL, state TEXT NOT NULL);
  `);
  return database;
}

/** False when the name is taken. */
export function addUser(database: Database, { id, name, passwordHash }: User): boolean {
  const sql = 'INSERT INTO users VALUES (?, ?, ?) ON CONFLICT DO NOTHING';
  return database.run(sql, [id, name, passwordHash]).changes === 1;
}

export function findUser(database: Database, name: string): User | null {
  const sql = 'SELECT id, name, password_hash AS passwordHash FROM users WHERE name = ?';
  return database.get(sql, [name]) as User | null;
}

export function readState(database: Database, userId: string): TwoFactorState | null {
  const row = database.get('SELECT state FROM two_factor WHERE user_id = ?', [userId]);
  return row && JSON.parse(String(row.state));
}

/** Writes only if the row is still the one that was read, in one indivisible statement. */
function swapState(
  database: Database,
  userId: string,
  read: TwoFactorState | null,
  next: TwoFactorState,
): boolean {
  const values = [next.revision, JSON.stringify(next), userId];
  const { changes } = read
    ? database.run(
        'UPDATE two_factor SET revision = ?, state = ? WHERE user_id = ? AND revision = ?',
        [...values, read.revision],
      )
    : database.run(
        'INSERT INTO two_factor (revision, state, user_id) VALUES (?, ?, ?) ON CONFLICT DO NOTHING',
        values,
      );
  return changes === 1;
}

/** Gives a result only once its state is stored. Whoever loses a race starts again. */
export async function updateState<Result extends { state: TwoFactorState }>(
  database: Database,
  userId: string,
  change: (state: TwoFactorState | null) => Promise<Result>,
): Promise<Result> {
  for (;;) {
    const read = readState(database, userId);
    const result = await change(read);
    // Most throttled attempts change nothing.
    if (result.state.revision === read?.revision) return result;
    if (swapState(database, userId, read, result.state)) return result;
  }
}
