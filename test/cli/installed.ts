import { spawn } from 'node:child_process';
import { chmodSync, copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { afterAll, onTestFinished } from 'vitest';
import { buildCommand } from '../../scripts/support/build-command.ts';

interface Outcome {
  code: number | null;
  out: string;
  errors: string;
}

interface Terminal {
  /** Resolves once `text` is shown after what the last call waited for. Rejects if the program ends first. */
  waitFor(text: string): Promise<void>;
  type(keys: string): void;
  /** `out` is all that the terminal showed. */
  ended: Promise<Outcome>;
}

type Env = Record<string, string | undefined>;

/**
 * Builds the command as the package lays it out, in a folder that goes after the file's tests. Call
 * it at the top of a test file. Each run has `tumbler` on its PATH, and none of the user's settings.
 */
export function installCommand() {
  const folder = mkdtempSync(join(tmpdir(), 'tumbler-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const file = join(folder, 'dist/cli/tumbler.js');
  buildCommand(join(folder, 'dist'));
  copyFileSync('package.json', join(folder, 'package.json'));
  chmodSync(file, 0o755);
  mkdirSync(join(folder, 'bin'));
  symlinkSync(file, join(folder, 'bin/tumbler'));
  const baseEnv = {
    PATH: [join(folder, 'bin'), dirname(process.execPath), process.env.PATH].join(delimiter),
    HOME: folder,
    TUMBLER_HOME: join(folder, 'home'),
    LANG: 'C.UTF-8',
    TERM: 'xterm',
  };

  function start(program: string, args: string[], env: Env) {
    // Detached, it has no terminal, even when the tests do.
    const child = spawn(program, args, {
      cwd: folder,
      env: { ...baseEnv, ...env },
      detached: true,
    });
    const seen = { out: '', errors: '' };
    child.stdin.on('error', () => undefined);
    child.stdout.setEncoding('utf8').on('data', (text) => {
      seen.out += text;
    });
    child.stderr.setEncoding('utf8').on('data', (text) => {
      seen.errors += text;
    });
    const ended = new Promise<Outcome>((resolve, reject) => {
      child.on('error', reject).on('close', (code) => resolve({ code, ...seen }));
    });
    return { child, seen, ended };
  }

  /** Runs `tumbler ARGS` without a terminal, until its output is closed, as `$(...)` would. */
  function run(args: string[], env: Env = {}, input: string | Uint8Array = ''): Promise<Outcome> {
    const { child, ended } = start(process.execPath, [file, ...args], env);
    child.stdin.end(input);
    return ended;
  }

  /** Runs a line of `sh`, such as `tumbler unlock`, in a real terminal. It needs `script`. */
  function inTerminal(line: string, env: Env = {}): Terminal {
    const { child, seen, ended } = start('script', ['-qefc', line, '/dev/null'], {
      SHELL: '/bin/sh',
      ...env,
    });
    onTestFinished(() => void child.kill());
    let from = 0;
    const waitFor = (text: string) =>
      new Promise<void>((resolve, reject) => {
        function look(): void {
          const at = seen.out.indexOf(text, from);
          if (at < 0) return;
          from = at + text.length;
          child.stdout.off('data', look);
          resolve();
        }
        child.stdout.on('data', look);
        look();
        ended.then(({ out }) => reject(new Error(`Ended without “${text}”:\n${out}`)), reject);
      });
    return { waitFor, type: (keys) => void child.stdin.write(keys), ended };
  }

  return { folder, file, env: baseEnv, run, inTerminal };
}
