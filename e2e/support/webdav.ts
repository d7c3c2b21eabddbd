import { once } from 'node:events';
import { createServer, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import webdav from 'webdav-server';

const ALLOWED = {
  'Allow-Origin': '*',
  'Allow-Methods': 'GET, PUT, DELETE, PROPFIND',
  'Allow-Headers': 'Authorization, Content-Type, Depth',
  'Expose-Headers': 'Retry-After, Date',
};

type Refusal = [status: number, headers?: OutgoingHttpHeaders];

/** `settings.refuse` may answer a request in the server's place, with a status and headers. */
export async function startWebDav() {
  const users = new webdav.v2.SimpleUserManager();
  users.addUser('ida', 'server-password', true);
  const dav = new webdav.v2.WebDAVServer({
    requireAuthentification: true,
    httpAuthentication: new webdav.v2.HTTPBasicAuthentication(users, 'test'),
  });
  const settings: { cors: boolean; refuse?(request: IncomingMessage): Refusal | undefined } = {
    cors: true,
  };
  const server = createServer((request, response) => {
    if (settings.cors)
      for (const [name, value] of Object.entries(ALLOWED))
        response.setHeader(`Access-Control-${name}`, value);
    const answer: Refusal | undefined =
      request.method === 'OPTIONS' ? [204] : settings.refuse?.(request);
    if (answer) response.writeHead(...answer).end();
    else dav.executeRequest(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const sockets: Socket[] = [];
  server.on('connection', (socket) => sockets.push(socket));
  /** In both directions, with headers and preflights. */
  const bytesSoFar = () => sockets.reduce((sum, one) => sum + one.bytesRead + one.bytesWritten, 0);
  const connection = {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    user: 'ida',
    password: 'server-password',
  };
  return { connection, settings, bytesSoFar, stop: () => server.close().closeAllConnections() };
}
