#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { dispatch } from './dispatch.ts';

// A reader such as `head` may leave before the end, which is no failure.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

process.exitCode = await dispatch(process.argv.slice(2), {
  env: process.env,
  siteFolder: fileURLToPath(new URL('../../dist/site', import.meta.url)),
});

// With all work done and written, a script need not wait for Node to take its heap apart.
process.on('beforeExit', (code) => process.exit(code));
