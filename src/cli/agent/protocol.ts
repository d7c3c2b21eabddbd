import type { Readable } from 'node:stream';
import type { Message } from '../../i18n/message.ts';
import type { CodeRequest } from '../codes/source.ts';

// A connection carries one line of JSON each way.

/** Raise it when a request or an answer changes. `lock` must work across all versions. */
export const PROTOCOL = 1;

export type Request =
  | { type: 'status' | 'renew' | 'lock' }
  | { type: 'names'; words: string[] }
  | { type: 'code'; request: CodeRequest };

export interface Status {
  /** How long the vault stays open after the last code. */
  idleSeconds: number;
}

export interface Answer {
  protocol: number;
  result?: unknown;
  error?: Message;
  /** The sentences of one line for standard error. */
  warning?: Message[];
}

/** The first line as JSON. `undefined` if it is not JSON, is too long, or the stream closes first. */
export function readLine(stream: Readable, longest = Number.POSITIVE_INFINITY): Promise<unknown> {
  return new Promise((resolve) => {
    let text = '';
    function onData(chunk: string): void {
      text += chunk;
      if (text.length <= longest && !chunk.includes('\n')) return;
      stream.off('data', onData);
      try {
        resolve(text.length > longest ? undefined : JSON.parse(text.slice(0, text.indexOf('\n'))));
      } catch {
        resolve(undefined);
      }
      text = '';
    }
    const giveUp = (): void => resolve(undefined);
    stream.setEncoding('utf8').on('data', onData);
    stream.on('error', giveUp).on('end', giveUp).on('close', giveUp);
  });
}

export const toLine = (value: object): string => `${JSON.stringify(value)}\n`;
