import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { b2Command, corsRule } from '../../src/sync/stores/s3.ts';

const ORIGIN = 'https://otp.example.com';

/** The arguments that a real shell would give to `b2`. */
const argumentsOf = (command) =>
  execFileSync('sh', ['-c', `b2() { printf '%s\\n' "$@"; }; ${command}`], { encoding: 'utf8' })
    .trimEnd()
    .split('\n');

test.skipIf(process.platform === 'win32').each([
  [ORIGIN, 'my-bucket', 'my-bucket'],
  ["https://it's.$HOME.example", 'a b', 'YOUR-BUCKET'],
  [ORIGIN, '--help', 'YOUR-BUCKET'],
  [ORIGIN, '$(echo x)', 'YOUR-BUCKET'],
])('the B2 command for %s and %s passes through a shell whole', (origin, bucket, name) => {
  const words = argumentsOf(b2Command(origin, bucket).text);
  expect(words).toEqual(['bucket', 'update', '--cors-rules', expect.any(String), name]);
  const [rule] = JSON.parse(corsRule(origin).text);
  expect(JSON.parse(words[3])).toMatchObject([
    {
      allowedOrigins: [origin],
      allowedOperations: rule.AllowedMethods.map((method) => `s3_${method.toLowerCase()}`),
      allowedHeaders: rule.AllowedHeaders,
    },
  ]);
});

test('the manual shows the same rule and command as the form', () => {
  const manual = readFileSync(new URL('../../docs/hosting.md', import.meta.url), 'utf8');
  expect(manual).toContain(corsRule(ORIGIN).text);
  expect(manual).toContain(b2Command(ORIGIN).text);
});
