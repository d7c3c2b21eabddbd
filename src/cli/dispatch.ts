import { createRequire } from 'node:module';
import * as code from './codes/code.ts';
import { usageErrors } from './errors.ts';
import type { Context, Subcommand } from './subcommand.ts';

// Loaded on demand, so that none pays for another's libraries.
const SUBCOMMANDS = new Map<string, () => Promise<Subcommand>>([
  // The exception: scripts wait for it, and it loads only the agent's client at first.
  ['code', async () => code],
  ['list', () => import('./codes/list.ts')],
  ['join', () => import('./device/join.ts')],
  ['leave', () => import('./device/leave.ts')],
  ['unlock', () => import('./agent/unlock.ts')],
  ['lock', () => import('./agent/lock.ts')],
  ['completion', () => import('./completion/completion.ts')],
  ['read', () => import('./read.ts')],
  ['serve', () => import('./serve.ts')],
]);

async function runSubcommand([name, ...args]: string[], context: Context): Promise<void> {
  if (name === undefined) throw usageErrors.missing_command();
  const load = SUBCOMMANDS.get(name);
  if (!load) throw usageErrors.unknown_argument({ argument: name });
  await (await load()).run(args, context);
}

/** Runs `tumbler ARGS` and returns its exit code: 1 after a failure, 2 after wrong usage. */
export async function dispatch(args: string[], context: Context): Promise<number> {
  const { env } = context;
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  try {
    if (args[0] === 'help' || flags.includes('--help') || flags.includes('-h')) {
      (await import('./explain.ts')).showHelp(env);
    } else if (flags.includes('--version') || flags.includes('-v')) {
      // The source and the built command both lie two folders down.
      console.log(createRequire(import.meta.url)('../../package.json').version);
    } else {
      await runSubcommand(args, context);
    }
    return 0;
  } catch (error) {
    return (await import('./explain.ts')).showFailure(error, env);
  }
}
