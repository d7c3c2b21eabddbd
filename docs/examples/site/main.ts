import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateServiceKey } from 'tumbler-authenticator/otp';
import { openDatabase } from './database.ts';
import { PASSWORD_COST } from './passwords.ts';
import { startSite } from './server.ts';

const folder = process.argv[2] ?? 'dist/example';
mkdirSync(folder, { recursive: true });

// A real service keeps its key in a store for secrets, far from the database and its backups.
const keyFile = join(folder, 'service.key');
if (!existsSync(keyFile)) writeFileSync(keyFile, generateServiceKey(), { mode: 0o600 });

const service = {
  database: openDatabase(join(folder, 'site.sqlite')),
  key: readFileSync(keyFile, 'utf8'),
  passwordCost: PASSWORD_COST,
  now: (): number => Date.now() / 1000,
};
const { url } = await startSite(service, Number(process.env.PORT ?? 3000));
console.log(`The example site is at ${url} and keeps its data in ${folder}`);
