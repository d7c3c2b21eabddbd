// Runs scripts/tasks/TASK.ts, installing dependencies first if need be. Plain JavaScript with no
// dependency, because in a fresh clone there is nothing else to run.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { isInstalled } from './installed.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

if (!isInstalled('.')) {
  console.log('Installing dependencies…');
  // The build tools are devDependencies, which NODE_ENV=production would leave out. Without
  // scripts, `prepare` cannot start this file again.
  const install = 'npm install --include=dev --ignore-scripts --no-save --no-audit --no-fund';
  const { status } = spawnSync(install, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

const [task] = process.argv.splice(2, 1);
const { register } = await import('tsx/esm/api');
register();
await import(`./tasks/${task}.ts`);
