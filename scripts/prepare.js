// Builds the package when npm packs it or installs it from Git. npm also runs `prepare` after
// installing the project's own dependencies, where no build is needed.
import { spawnSync } from 'node:child_process';
import { readFileSync, realpathSync, writeFileSync } from 'node:fs';

const {
  npm_command,
  npm_config_global,
  npm_config_local_prefix = '.',
  npm_lifecycle_event,
} = process.env;
const isOwnInstall =
  !['pack', 'publish', 'link'].includes(npm_command) &&
  npm_config_global !== 'true' &&
  realpathSync(npm_config_local_prefix) === realpathSync('.');

function build() {
  const { status } = spawnSync(process.execPath, ['scripts/run.js', 'build'], {
    // Keeps the build out of what `npm pack --json` prints.
    stdio: ['ignore', 2, 2],
    // The build happens here and for real, whatever the outer command was told.
    env: { ...process.env, TUMBLER_SITE: '', npm_config_global: '', npm_config_dry_run: '' },
  });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * @param {string} from
 * @param {string} to
 */
function renameScript(from, to) {
  const manifest = readFileSync('package.json', 'utf8');
  writeFileSync('package.json', manifest.replace(`"${from}":`, `"${to}":`));
}

// A tarball is built already and runs no script, yet npm warns whoever installs one that has a
// `prepare`. So the script has another name while the tarball is written.
if (npm_lifecycle_event === 'prepack') {
  build();
  renameScript('prepare', 'prepare-from-git');
} else if (npm_lifecycle_event === 'postpack') {
  renameScript('prepare-from-git', 'prepare');
} else if (!isOwnInstall) {
  build();
}
