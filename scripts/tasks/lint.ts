import { runTool } from '../support/tools.ts';

if (!(runTool('biome', ['check', '--error-on-warnings']) && runTool('tsc', [])))
  process.exitCode = 1;
