#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { dispatch } from './dispatch.ts';

process.exitCode = await dispatch(process.argv.slice(2), {
  env: process.env,
  siteFolder: fileURLToPath(new URL('../../dist/site', import.meta.url)),
});
