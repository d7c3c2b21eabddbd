import { runTool } from '../support/tools.ts';

const config = ['--config', 'test/sync/model/faults.config.ts', '--root', '.'];
if (!runTool('vitest', ['run', ...config, ...process.argv.slice(2)], { NODE_ENV: 'test' }))
  process.exitCode = 1;
