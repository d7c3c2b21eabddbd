import { SITE_FOLDER } from './site-folder.ts';
import { buildSite } from './tools.ts';

if (buildSite()) console.log(`Built the site in ${SITE_FOLDER}`);
else process.exitCode = 1;
