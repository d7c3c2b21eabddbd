import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';

// The last release for Node 20. It is large and seldom needed, so it is no devDependency.
const VERSION = '147.0.0';
const FOLDER = resolve('node_modules/.cache', `chromium-${VERSION}`);

/** The package's own unpacker adds the system libraries only on AWS Lambda; any bare Linux needs them. */
function unpack(): void {
  const inflate = (name: string): Buffer =>
    brotliDecompressSync(readFileSync(join(FOLDER, 'node_modules/@sparticuz/chromium/bin', name)));
  for (const archive of ['al2023.tar.br', 'swiftshader.tar.br', 'fonts.tar.br']) {
    execFileSync('tar', ['-x', '--no-same-owner', '-C', FOLDER], { input: inflate(archive) });
  }
  writeFileSync(join(FOLDER, 'chromium'), inflate('chromium.br'), { mode: 0o755 });
  writeFileSync(
    join(FOLDER, 'fonts.conf'),
    `<fontconfig>
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>`,
  );
}

/** Installs the Linux Chromium of @sparticuz/chromium, and returns the environment that runs it. */
export function installPackagedBrowser(): NodeJS.ProcessEnv {
  const finished = join(FOLDER, 'unpacked');
  if (!existsSync(finished)) {
    console.log('No browser was found. Installing Chromium from npm…');
    mkdirSync(FOLDER, { recursive: true });
    const flags = ['--prefix', FOLDER, '--no-save', '--ignore-scripts', '--no-audit', '--no-fund'];
    execFileSync('npm', ['install', ...flags, `@sparticuz/chromium@${VERSION}`], {
      stdio: 'inherit',
    });
    unpack();
    writeFileSync(finished, '');
  }
  return {
    TUMBLER_BROWSER: join(FOLDER, 'chromium'),
    FONTCONFIG_FILE: join(FOLDER, 'fonts.conf'),
    LD_LIBRARY_PATH: [join(FOLDER, 'lib'), process.env.LD_LIBRARY_PATH].filter(Boolean).join(':'),
  };
}
