import { join } from 'node:path';
import { homeFolder } from '../../src/cli/device/home.ts';
import { dispatch } from '../../src/cli/dispatch.ts';
import { SITE_FOLDER } from '../support/site-folder.ts';
import { buildSite } from '../support/tools.ts';

console.log('Building…');
const { env } = process;
// A `--data` among the arguments comes later, and so wins.
const data = join(homeFolder(env), 'storage');
const args = ['serve', '--data', data, ...process.argv.slice(2)];
process.exitCode = buildSite() ? await dispatch(args, { env, siteFolder: SITE_FOLDER }) : 1;
