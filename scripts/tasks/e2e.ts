import { provideBrowser } from '../support/browser.ts';
import { buildSite, runTool } from '../support/tools.ts';

provideBrowser();
if (!(buildSite() && runTool('playwright', ['test', ...process.argv.slice(2)]))) {
  process.exitCode = 1;
}
