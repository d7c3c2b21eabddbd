import { type ReactNode, useEffect, useRef, useState } from 'react';
import { findMissingParts } from '../../formats/missing-parts.ts';
import type { Message } from '../../i18n/message.ts';
import { describeProblem } from '../../session/problem.ts';
import { type Ask, useQuestion } from '../kit/use-question.tsx';
import { useVault } from '../shared/session-hooks.ts';
import { withPin } from './pin-question.tsx';
import { joinReadings, NOTHING, type Reading, readFiles } from './readings.ts';
import { saveAccount } from './save-account.ts';

export type Way = 'camera' | 'screen' | 'file' | 'text';
type Read = (signal: AbortSignal, ask: Ask) => Promise<Reading[]>;

export interface Adding {
  /** A sheet that asks for what the input lacks. */
  readonly question: ReactNode;
  /** The way whose input is being read or saved. The camera is always at work, so never that. */
  readonly busyWay: Way | undefined;
  /** The one error on show, and the way it belongs to. */
  readonly problem: { readonly way: Way; readonly message: Message } | undefined;
  /** What has been gathered for a preview; it waits while an export lacks parts. */
  readonly collected: Reading;
  readonly previewing: boolean;
  setPreviewing(previewing: boolean): void;
  readonly scanning: boolean;
  setScanning(scanning: boolean): void;
  /**
   * Every way of adding goes through here. Never rejects: a failure becomes `problem`.
   * With `confirm`, even a single account is previewed first.
   */
  add(way: Way, read: Read, confirm?: boolean): Promise<void>;
  addFiles(files: File[], confirm?: boolean): Promise<void>;
  report(way: Way, error: unknown): void;
  clearProblem(): void;
  /** The user has changed a field: the error is out of date, and an earlier save must not end the adding. */
  noteEdit(): void;
  cancel(): void;
}

const identity = ({ key, params }: Message): string => JSON.stringify([key, params]);

/** The camera sees each part many times over. */
function withoutKnownParts(readings: Reading[], collected: Reading): Reading[] {
  const known = new Set(collected.parts.map((part) => JSON.stringify(part)));
  const secrets = new Set(collected.accounts.map(({ secret }) => secret));
  return readings.filter(({ parts, accounts }) => {
    const keys = parts.map((part) => JSON.stringify(part));
    // Exports without a batch id look alike, so the accounts have to match as well.
    return (
      keys.length === 0 ||
      !keys.every((key) => known.has(key)) ||
      !accounts.every(({ secret }) => secrets.has(secret))
    );
  });
}

export function useAdding(onAdded: (id: string) => void, onDone: () => void): Adding {
  const vault = useVault();
  const [question, ask] = useQuestion();
  const [busyWay, setBusyWay] = useState<Way>();
  const [problem, setProblem] = useState<Adding['problem']>();
  const [collected, showCollected] = useState(NOTHING);
  const [previewing, setPreviewing] = useState(false);
  const [scanning, setScanning] = useState(false);
  // Queued work outlives the render that queued it.
  const latestCollected = useRef(NOTHING);
  const queue = useRef(Promise.resolve());
  /** Counts what the user has handed over or typed. */
  const inputs = useRef(0);
  const pending = useRef<AbortController>(undefined);
  const cancel = (): void => pending.current?.abort();
  useEffect(() => () => pending.current?.abort(), []);

  function setCollected(reading: Reading): void {
    latestCollected.current = reading;
    showCollected(reading);
  }

  function report(way: Way, error: unknown): void {
    const message = describeProblem(error);
    // The camera sees the same bad code many times a second; it is announced once.
    setProblem((shown) =>
      shown?.way === way && identity(shown.message) === identity(message)
        ? shown
        : { way, message },
    );
  }

  function collect(fresh: Reading): void {
    const all = joinReadings([latestCollected.current, fresh]);
    setCollected(all);
    setProblem(undefined);
    if (findMissingParts(all.parts).length > 0) return;
    cancel();
    setScanning(false);
    setPreviewing(true);
  }

  async function readAndSave(
    read: Read,
    signal: AbortSignal,
    confirm: boolean,
    input: number,
  ): Promise<void> {
    signal.throwIfAborted();
    const fresh = joinReadings(withoutKnownParts(await read(signal, ask), latestCollected.current));
    signal.throwIfAborted();
    const [only, ...more] = fresh.accounts;
    // Only the preview has room to name each file that failed.
    const failedFiles = fresh.failures.filter(({ label }) => label !== '').length;
    const isBatch =
      fresh.isExport ||
      failedFiles > 1 ||
      more.length + fresh.skipped.length + fresh.parts.length > 0;
    if (isBatch || (only && (confirm || only.trashed || latestCollected.current !== NOTHING)))
      return collect(fresh);

    const id = only && (await saveAccount(vault, (await withPin(only, ask)) ?? only));
    if (id) onAdded(id);
    if (fresh.failures[0]) throw fresh.failures[0].error;
    if (!only || signal.aborted) return;
    // A save can wait long for another tab's. Closing now would drop what was entered meanwhile.
    if (input !== inputs.current) return;
    cancel();
    onDone();
  }

  function add(way: Way, read: Read, confirm = false): Promise<void> {
    if (!pending.current || pending.current.signal.aborted) pending.current = new AbortController();
    const { signal } = pending.current;
    if (way !== 'camera') inputs.current += 1;
    const input = inputs.current;
    queue.current = queue.current.then(async () => {
      if (way !== 'camera') {
        setProblem(undefined);
        setBusyWay(way);
      }
      await readAndSave(read, signal, confirm, input).catch(
        (error) => signal.aborted || report(way, error),
      );
      setBusyWay(undefined);
    });
    return queue.current;
  }

  return {
    question,
    busyWay,
    problem,
    collected,
    previewing,
    add,
    addFiles: (files, confirm) => add('file', (signal) => readFiles(files, ask, signal), confirm),
    clearProblem: () => setProblem(undefined),
    report,
    cancel,
    noteEdit() {
      inputs.current += 1;
      setProblem(undefined);
    },
    scanning,
    setScanning(shown) {
      setProblem(undefined);
      setScanning(shown);
    },
    setPreviewing(shown) {
      setScanning(false);
      setPreviewing(shown);
      // Parts already scanned are kept while others are still to come.
      if (!shown && findMissingParts(collected.parts).length === 0) setCollected(NOTHING);
    },
  };
}
