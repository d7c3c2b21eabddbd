import type { Connection } from '../connection.ts';
import { Repository } from '../repository.ts';

/** A private repository on a Gitea or Forgejo server, by an access token. */
export class GiteaFolder extends Repository {
  constructor({ address, password }: Connection, signal: AbortSignal) {
    super(
      {
        api: address.replace(/(\/[^/]+){2}$/, '/api/v1/repos$&'),
        authorization: `token ${password}`,
        raw: { path: 'raw', type: '*/*' },
        createMethod: 'POST',
        needsCors: true,
      },
      signal,
    );
  }
}
