import { execFileSync, spawnSync } from 'node:child_process';

/** For skipping a test. It says which program is missing. */
export function lacks(...programs: string[]): boolean {
  const missing = programs.filter(
    (name) => spawnSync('sh', ['-c', `command -v ${name}`]).status !== 0,
  );
  if (missing.length > 0) console.warn(`Skipping the tests that need ${missing.join(', ')}.`);
  return missing.length > 0;
}

/** The code by an independent implementation, as in `oathtool(secret, '--totp', '-N@59')`. */
export const oathtool = (secret: string, ...flags: string[]): string =>
  execFileSync('oathtool', [...flags, '--base32', secret], { encoding: 'utf8' }).trim();
