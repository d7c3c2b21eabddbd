import { dispatch } from '../../src/cli/dispatch.ts';
import { SITE_FOLDER } from '../support/site-folder.ts';
import { buildSite } from '../support/tools.ts';

console.log('Building…');
const context = { env: process.env, siteFolder: SITE_FOLDER };
process.exitCode = buildSite() ? await dispatch(['serve', ...process.argv.slice(2)], context) : 1;
