import { provideBrowser } from './browser.ts';
import { buildSite, runTool } from './tools.ts';

provideBrowser();
if (!(buildSite() && runTool('playwright', ['test', ...process.argv.slice(2)]))) {
  process.exitCode = 1;
}
