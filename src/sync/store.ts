// What a store tells the rest of the app about itself. `registry.ts` lists the stores.
import { defineTexts } from '../i18n/app-catalog.ts';
import type { Message } from '../i18n/message.ts';
import { storeErrors, syncErrors } from './errors.ts';
import type { NamedFiles } from './named-files.ts';

export const formTexts = defineTexts('storeTexts', { fillIn: 'Enter the details below.' });

const LOOPBACK = ['localhost', '127.0.0.1'];

/** How to reach a store. docs/vault-format.md says what the members hold for each. */
export interface Connection {
  /** The store's `kind`. */
  readonly store?: string;
  /** Which folder, repository or bucket. */
  readonly address: string;
  /** The credential's public part, if it has one. */
  readonly user: string;
  /** The credential's secret part: a password, token or secret key. */
  readonly password: string;
  /** For a service that does not tell its own. */
  readonly region?: string;
}

export interface Store {
  /** Absent for WebDAV, which the first release stored without a kind. */
  readonly kind?: string;
  /** A brand's name is the same in every language. */
  readonly name: string | Message;
  /** What a user must have, in a few words. */
  readonly needs?: Message;
  readonly icon: 'cloud' | 'branch' | 'repository' | 'folder' | 'database' | 'server';
  /** Listed under "My own server", since few people have one. */
  readonly isOwnServer?: boolean;
  /** Shown while the store is connected. */
  readonly note?: Message;
  /** Set when no other device can use the connection, which then has no connection code. */
  readonly isLocal?: boolean;
  /** The members of a connection that the recovery sheet prints, with their labels. */
  readonly onPaper?: { readonly [Member in 'user' | 'password' | 'region']?: Message };
  /** An error that the user mends by granting access. Call `ask` only during a tap. */
  readonly permission?: {
    readonly key: string;
    readonly label: Message;
    ask(connection: Connection): Promise<void>;
  };
  isAvailable?(): boolean;
  /** Starts one attempt to connect. */
  form(context: FormContext): Form;
  /** Returns the connection alone, tidied. Throws for one that cannot work or is unsafe. */
  check(connection: Connection): Connection;
  /** The folder serves for one round, or until `signal`. */
  open(connection: Connection, signal: AbortSignal): NamedFiles;
  /** By an error's key, the server setting that mends it. `origin` is that of Tumbler's site. */
  remedies?(origin: string, address: string): Record<string, Setting>;
  /** Names the place, where the store's name and the address would not. `isolate` wraps a user's text. */
  place?(connection: Connection, isolate: (text: string) => string): string | Message;
  /** Matches the issuer, in lower case, of the account that signs in to the service. */
  issuer?(address: string): RegExp | undefined;
}

export interface FormContext {
  /** The site that serves Tumbler. */
  readonly origin: string;
  /** The connection that was scanned, or the one in use without its secret. */
  readonly initial?: Connection;
  /** Whether the place has yet to be made. */
  readonly isNew: boolean;
  readonly onlyReads?: boolean;
}

/** Gives what was typed in the field of that name. */
export type Typed = (name: string) => string;

export interface Form {
  readonly steps: readonly Step[] | false;
  readonly parts: readonly Part[];
  /** The members of the connection that no field gives as they are. */
  read?(typed: Typed, signal: AbortSignal): Promise<Partial<Connection>>;
}

export interface Step {
  readonly text: Message;
  readonly link?: Link;
  readonly settings?: readonly Setting[];
  /** Left out where the app can ask for access to the host instead. */
  readonly isForCors?: boolean;
}

export interface Link {
  readonly label: Message;
  readonly href: string;
}

/** A text that the user copies into the store's settings. */
export interface Setting {
  readonly label: Message;
  readonly text: string;
  readonly hint?: Message;
}

interface FormField {
  /** A field named after a member of the connection gives that member, and starts with its value. */
  readonly name: string;
  readonly label: Message;
  readonly value?: string;
  readonly example?: string;
  readonly hint?: Message;
  readonly isAdvanced?: boolean;
}

/** A link to the service's consent page, which is `undefined` until the field `user` is filled. */
export interface SignIn {
  readonly label: Message;
  signInPage(user: string): Promise<string | undefined>;
}

/** A button that opens the system's dialog, and resolves to the choice so far. */
export interface Chooser {
  readonly label: Message;
  choose(): Promise<Connection | undefined>;
}

export type Part = FormField | SignIn | Chooser | Link | { readonly note: Message };

/** Throws `invalid` for what is no plain web address. */
export function parseAddress(typed: string, invalid: () => Error): URL {
  let url: URL;
  try {
    url = new URL(typed.includes('://') ? typed.trim() : `https://${typed.trim()}`);
  } catch {
    // The browser's message would quote what was typed.
    throw invalid();
  }
  if (url.username + url.password + url.search !== '') throw invalid();
  const isLocal = url.protocol === 'http:' && LOOPBACK.includes(url.hostname);
  if (url.protocol !== 'https:' && !isLocal) throw syncErrors.insecure();
  return url;
}

/** A token or key travels in a header, which takes only plain characters. */
export function checkKey(typed: string): string {
  if (!/^[ -~]+$/.test(typed.trim())) throw storeErrors.invalid_key();
  return typed.trim();
}
