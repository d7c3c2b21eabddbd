import { closeSync, openSync, writeSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { ReadStream } from 'node:tty';
import { cliErrors } from './errors.ts';

/** The terminal itself, since standard input may be the file, and standard output a pipe. */
function openTerminal(): { input: ReadStream; output: number } {
  const onWindows = process.platform === 'win32';
  try {
    return {
      input: new ReadStream(openSync(onWindows ? '\\\\.\\CONIN$' : '/dev/tty', 'r+')),
      output: openSync(onWindows ? '\\\\.\\CONOUT$' : '/dev/tty', 'r+'),
    };
  } catch {
    throw cliErrors.no_terminal();
  }
}

/** Asks without showing what is typed. `afterwards` is shown once there is an answer. */
export async function askPassword(question: string, afterwards: string): Promise<string> {
  const { input, output } = openTerminal();
  // With no output, readline edits the line but echoes nothing.
  const lines = createInterface({ input, terminal: true, historySize: 0 });
  writeSync(output, question);
  const password = await new Promise<string | undefined>((resolve) => {
    lines.once('line', resolve).once('close', () => resolve(undefined));
  });
  lines.close();
  input.destroy();
  writeSync(output, password === undefined ? '\n' : `\n${afterwards}\n`);
  closeSync(output);
  if (password === undefined) throw cliErrors.no_password();
  return password;
}
