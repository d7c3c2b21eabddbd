import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { LANGUAGES } from '../i18n/languages.ts';
import { SECURITY_HEADERS } from '../pwa/security-headers.ts';
import { cliErrors } from './errors.ts';
import { inLanguage } from './locales.ts';
import { readSiteFile } from './site-files.ts';
import { cliTexts } from './texts.ts';

// Any other name could be a site that has pointed its DNS record at this computer.
const LOOPBACK_HOST = /^(([\w-]+\.)*localhost\.?|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

export interface StaticServerOptions {
  root: string;
  /** 0 takes any free port. */
  port: number;
  /** Begins and ends with a slash. */
  basePath?: string;
}

export interface StaticServer {
  url: string;
  port: number;
  close(): Promise<void>;
}

async function respond(
  { root, basePath = '/' }: StaticServerOptions,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (!LOOPBACK_HOST.test(request.headers.host ?? '')) {
    response
      .writeHead(403, { ...SECURITY_HEADERS, 'Content-Type': 'text/plain; charset=utf-8' })
      .end(LANGUAGES.map((language) => inLanguage(cliTexts.foreignHost(), language)).join('\n'));
    return;
  }
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.writeHead(405, { ...SECURITY_HEADERS, Allow: 'GET, HEAD' }).end();
    return;
  }
  const [path = ''] = (request.url ?? '').split('?');
  const file = path.startsWith(basePath) && (await readSiteFile(root, path.slice(basePath.length)));
  if (!file) {
    response.writeHead(404, SECURITY_HEADERS).end();
    return;
  }
  response.writeHead(200, {
    ...SECURITY_HEADERS,
    'Cache-Control': file.cacheControl,
    'Content-Length': file.body.length,
    'Content-Type': file.contentType,
  });
  response.end(file.body);
}

/** Serves a folder to this computer alone. */
export async function startStaticServer(options: StaticServerOptions): Promise<StaticServer> {
  const server = createServer((request, response) => void respond(options, request, response));
  try {
    await once(server.listen(options.port, '127.0.0.1'), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE') throw cliErrors.port_busy({ port: options.port });
    if (code === 'EACCES') throw cliErrors.port_forbidden({ port: options.port });
    throw error;
  }
  const { port } = server.address() as AddressInfo;
  return {
    url: `http://localhost:${port}${options.basePath ?? '/'}`,
    port,
    async close(): Promise<void> {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
