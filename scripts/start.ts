import { serve } from '../src/cli/serve.ts';
import { SITE_FOLDER } from './site-folder.ts';
import { buildSite } from './tools.ts';

console.log('Building…');
process.exitCode = buildSite() ? await serve(SITE_FOLDER, process.env) : 1;
