import { findAgent } from '../agent/client.ts';
import { usageErrors } from '../errors.ts';
import type { CodeSource } from './source.ts';

/** Lends `use` the file if one is named, else the agent, else this computer's vault. */
export async function withSource(
  { file, 'key-file': keyFile }: { file?: string; 'key-file'?: string },
  env: NodeJS.ProcessEnv,
  use: (source: CodeSource) => Promise<void>,
): Promise<void> {
  if (file) return use(await (await import('./file-source.ts')).openFileSource(file, keyFile, env));
  if (keyFile) throw usageErrors.lone_key_file();
  const agent = await findAgent(env);
  return agent ? use(agent) : (await import('./device-source.ts')).withDeviceSource(env, use);
}
