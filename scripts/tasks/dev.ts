import { runTool } from '../support/tools.ts';

if (!runTool('vite', process.argv.slice(2))) process.exitCode = 1;
