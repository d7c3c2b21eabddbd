import { SITE_FOLDER } from '../../scripts/support/site-folder.ts';
import { type StaticServer, startStaticServer } from '../../src/cli/static-server.ts';

export interface Site {
  /** Ends with a slash. */
  url: string;
  /** Takes the server down, as losing the network would. */
  stop(): Promise<void>;
  /** Brings it back at the same address. */
  start(): Promise<void>;
}

export interface SiteOptions {
  root?: string;
  /** Such as `/tools/tumbler/`. */
  basePath?: string;
}

/** Serves the built site on a free port, which gives it an origin and a storage of its own. */
export async function startSite({ root = SITE_FOLDER, basePath }: SiteOptions = {}): Promise<Site> {
  let server: StaticServer | undefined = await startStaticServer({ root, basePath, port: 0 });
  const { url, port } = server;
  return {
    url,
    async stop() {
      await server?.close();
      server = undefined;
    },
    async start() {
      server ??= await startStaticServer({ root, basePath, port });
    },
  };
}
