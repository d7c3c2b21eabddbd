import { isIP } from 'node:net';
import type { Limits } from '../server/limits.ts';
import type { Server } from '../server/server.ts';
import { readSiteFile } from '../server/site-files.ts';
import { cliErrors, usageErrors } from './errors.ts';
import { openData } from './open-data.ts';
import { startStaticServer } from './static-server.ts';
import { type Context, readArguments } from './subcommand.ts';
import { translate } from './terminal.ts';
import { cliTexts } from './texts.ts';

// Browsers keep a vault per port, so this never changes, and no other port is tried when it is
// busy. It is also no common development port, where other projects' pages could read the storage.
const DEFAULT_PORT = 6238;
/** Less than systemd and Kubernetes wait before they kill. */
const STOP_GRACE = 20_000;

const LIMIT_VARIABLES: [variable: string, limit: keyof Limits, unit: number, least: number][] = [
  ['TUMBLER_PLACE_MB', 'placeBytes', 1e6, 1],
  ['TUMBLER_PLACE_FILES', 'placeFiles', 1, 1],
  ['TUMBLER_PLACE_TICKETS', 'placeTickets', 1, 1],
  ['TUMBLER_NEW_PLACES_PER_DAY', 'newPlacesPerDay', 1, 0],
  ['TUMBLER_TOTAL_MB', 'totalBytes', 1e6, 1],
];

export function parsePort(setting: string | undefined): number {
  const text = setting?.trim();
  if (!text) return DEFAULT_PORT;
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw usageErrors.invalid_port({ port: text });
}

function parseOrigin(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:\/\/[^*]+$/.test(url.origin) && url.href === `${url.origin}/`)
    return url.origin;
  throw usageErrors.invalid_origin();
}

function readLimits(env: NodeJS.ProcessEnv): Partial<Limits> {
  const limits: Partial<Limits> = {};
  for (const [variable, limit, unit, least] of LIMIT_VARIABLES) {
    const value = env[variable]?.trim();
    if (!value) continue;
    if (!/^\d{1,9}$/.test(value) || Number(value) < least)
      throw usageErrors.invalid_limit({ variable, value, least });
    limits[limit] = Number(value) * unit;
  }
  return limits;
}

/** A second signal finds no listener, and so ends the process at once. */
function stopOnSignal(server: Server): void {
  const stop = (): void => {
    process.off('SIGTERM', stop).off('SIGINT', stop);
    void server.close(STOP_GRACE);
  };
  process.on('SIGTERM', stop).on('SIGINT', stop);
}

/** Serves the app, and with `--data` its storage, until the process ends. It prints where. */
export async function run(args: string[], { env, siteFolder }: Context): Promise<void> {
  const given = readArguments(args, { options: ['port', 'data', 'listen'], lists: ['origin'] });
  const { data, listen } = given;
  const port = parsePort(given.port ?? env.PORT);
  const origins = given.origin?.flatMap((list) => list.split(',')).map(parseOrigin);
  if (listen && !isIP(listen)) throw usageErrors.invalid_listen({ address: listen });
  if (!(await readSiteFile(siteFolder, 'index.html'))) {
    throw cliErrors.site_missing({ folder: siteFolder });
  }
  const storage = data && {
    limits: readLimits(env),
    invitation: env.TUMBLER_INVITATION?.trim(),
    data: await openData(data, env),
    onFailure: (code: string) => console.error(translate(cliTexts.storageFailed({ code }), env)),
  };
  const server = await startStaticServer({ root: siteFolder, port, origins, listen, ...storage });
  if (storage) stopOnSignal(server);
  console.log(translate(cliTexts.serving({ url: server.url }), env));
  for (const origin of origins ?? []) console.log(`${origin}/ → ${server.url}`);
  if (data) console.log(translate(cliTexts.storing({ data }), env));
}
