import { execFile, spawn } from 'node:child_process';
import { hash } from 'node:crypto';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import manifest from '../../package.json';
import { encryptedExport } from '../cli/support.ts';
import { typeCheck } from '../support/type-check.ts';

const scratch = mkdtempSync(join(tmpdir(), 'tumbler-install-'));
const source = join(scratch, 'source');
const tarball = join(source, `${manifest.name}-${manifest.version}.tgz`);

async function run(cwd, command, ...args) {
  const env = { ...process.env, npm_config_prefer_offline: 'true' };
  return (await promisify(execFile)(command, args, { cwd, env })).stdout.trim();
}

/** A repository of the working tree as it stands, so that builds leave the real one alone. */
async function copySource() {
  const files = await run(
    '.',
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const file of files.split('\0').filter(existsSync)) cpSync(file, join(source, file));
  await run(source, 'git', 'init');
  await run(source, 'git', 'add', '.');
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  await run(
    source,
    'git',
    ...settings.flatMap((setting) => ['-c', setting]),
    'commit',
    '-m',
    'Copy',
  );
  symlinkSync(resolve('node_modules'), join(source, 'node_modules'), 'junction');
}

async function install(name, address) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  await run(folder, 'npm', 'install', address);
}

beforeAll(async () => {
  await copySource();
  await Promise.all([
    run(source, 'npm', 'pack').then(() => install('tarball', tarball)),
    install('git', `git+${pathToFileURL(source)}`),
  ]);
}, 400_000);
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test('two builds of one commit, made in different folders, are identical', () => {
  const digests = (name) => {
    const dist = join(scratch, name, 'node_modules', manifest.name, 'dist');
    const files = readdirSync(dist, { recursive: true }).filter((file) =>
      statSync(join(dist, file)).isFile(),
    );
    return Object.fromEntries(
      files.map((file) => [file, hash('sha256', readFileSync(join(dist, file)))]),
    );
  };
  expect(digests('git')).toHaveProperty([join('site', 'index.html')]);
  expect(digests('git')).toEqual(digests('tarball'));
});

const PROGRAM = `
import { defineMessageCatalog, entry, resolveMessage } from 'tumbler-authenticator/i18n';
import { generateTOTP } from 'tumbler-authenticator/otp';
const texts = defineMessageCatalog({
  defaultLocale: 'en',
  definitions: { code: entry({ translations: { en: 'Code {{code}}' } }) },
});
const code = await generateTOTP({ secret: 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ', time: 59 });
console.log(resolveMessage(texts.code({ code })));
`;
const MISTAKES = `
// @ts-expect-error
texts.code({});
// @ts-expect-error
generateTOTP({ secret: 1 });
`;

describe.each(['tarball', 'git'])('installed from %s', (name) => {
  const folder = join(scratch, name);
  const list = (path) => readdirSync(join(folder, path)).filter((file) => !file.startsWith('.'));

  test('brings only the build and the library’s dependencies', () => {
    expect(list('node_modules')).toEqual(['@noble', 'tumbler-authenticator', 'uqr']);
    expect(list('node_modules/tumbler-authenticator')).toEqual([
      'LICENSE',
      'README.md',
      'dist',
      'package.json',
    ]);
  });

  test('the command serves the app', async () => {
    const command = join(folder, 'node_modules/.bin/tumbler');
    expect(await run(folder, command, '--version')).toBe(manifest.version);
    const server = spawn(command, ['serve', '--port', '0'], { cwd: folder });
    onTestFinished(() => void server.kill());
    const [url] = String(await once(server.stdout, 'data')).match(/http\S+/);
    const page = await fetch(url);
    expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
    const [script] = (await page.text()).match(/assets\/[^"]+\.js/);
    for (const path of [script, 'service-worker.js']) {
      expect((await fetch(url + path)).headers.get('content-type')).toContain('text/javascript');
    }
  });

  test('the command reads an encrypted export', async () => {
    writeFileSync(join(folder, 'export.json'), encryptedExport('correct horse'));
    const { stdout } = await promisify(execFile)(
      join(folder, 'node_modules/.bin/tumbler'),
      ['read', 'export.json', '--json', '--at', '59'],
      { cwd: folder, env: { ...process.env, TUMBLER_PASSWORD: 'correct horse' } },
    );
    expect(JSON.parse(stdout).accounts).toMatchObject([{ issuer: 'Example', code: '287082' }]);
  });

  test('both exports run', async () => {
    expect(await run(folder, process.execPath, '--input-type=module', '-e', PROGRAM)).toBe(
      'Code 287082',
    );
  });

  test.each([
    ['Node', { lib: ['es2022'] }],
    [
      'a bundler',
      { module: 'esnext', moduleResolution: 'bundler', lib: ['es2022', 'dom'], types: [] },
    ],
  ])('both exports have types for %s', (_, options) => {
    writeFileSync(join(folder, 'program.ts'), PROGRAM + MISTAKES);
    expect(typeCheck(folder, options)).toBe('');
  });

  test('generateTOTP alone bundles to under 4 kB gzipped', async () => {
    const { metafile, outputFiles } = await build({
      stdin: {
        contents: "export { generateTOTP } from 'tumbler-authenticator/otp';",
        resolveDir: folder,
      },
      absWorkingDir: folder,
      outdir: 'out',
      format: 'esm',
      bundle: true,
      minify: true,
      splitting: true,
      metafile: true,
      write: false,
    });
    const loadedAtOnce = new Set(['out/stdin.js']);
    let size = 0;
    for (const file of loadedAtOnce) {
      size += gzipSync(
        outputFiles.find(({ path }) => basename(path) === basename(file)).contents,
      ).length;
      for (const { kind, path } of metafile.outputs[file].imports) {
        if (kind === 'import-statement') loadedAtOnce.add(path);
      }
    }
    console.log(`generateTOTP: ${size} bytes gzipped`);
    expect(size).toBeLessThan(4000);
  });
});
