import { provideBrowser } from '../support/browser.ts';
import { runTool } from '../support/tools.ts';

provideBrowser();
if (!runTool('tsx', ['e2e/screenshots.ts'])) process.exitCode = 1;
