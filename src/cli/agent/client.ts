import { connect } from 'node:net';
import { isError } from '../../i18n/app-catalog.ts';
import { CatalogException } from '../../i18n/exception.ts';
import type { Message } from '../../i18n/message.ts';
import type { CodeAnswer, CodeRequest, CodeSource } from '../codes/source.ts';
import { agentErrors } from './errors.ts';
import { hasPrivateFolder, socketObstacle, socketPath } from './folder.ts';
import { type Answer, PROTOCOL, type Request, readLine, type Status, toLine } from './protocol.ts';

const PATIENCE_MS = 20_000;

/** Resolves once the agent has closed the connection; to `undefined` if there is no agent. */
async function send(request: Request, env: NodeJS.ProcessEnv): Promise<Answer | undefined> {
  if (socketObstacle(env) || !hasPrivateFolder(env)) return undefined;
  const socket = connect(socketPath(env));
  const closed = new Promise((resolve) => socket.on('close', resolve));
  let isLate = false;
  socket.setTimeout(PATIENCE_MS, () => {
    isLate = true;
    socket.destroy();
  });
  socket.write(toLine({ protocol: PROTOCOL, ...request }));
  const answer = await readLine(socket);
  await closed;
  if (isLate) throw agentErrors.no_answer();
  return answer as Answer | undefined;
}

export async function showWarning(
  warning: Message[] | undefined,
  env: NodeJS.ProcessEnv,
): Promise<void> {
  if (!warning) return;
  // Loaded only now, as each module costs an unlocked code a share of its time.
  const { translate } = await import('../terminal.ts');
  console.error(warning.map((sentence) => translate(sentence, env)).join(' '));
}

export async function resultOf<Result>(
  answer: Answer | undefined,
  env: NodeJS.ProcessEnv,
): Promise<Result> {
  if (!answer) throw agentErrors.locked();
  if (answer.protocol !== PROTOCOL) throw agentErrors.other_version();
  await showWarning(answer.warning, env);
  if (answer.error) throw new CatalogException(answer.error);
  return answer.result as Result;
}

/** `undefined` while no agent is running. `renew` puts its lock off, as a code does. */
export async function agentStatus(
  env: NodeJS.ProcessEnv,
  type: 'status' | 'renew' = 'status',
): Promise<Status | undefined> {
  const answer = await send({ type }, env);
  return answer && resultOf<Status>(answer, env);
}

async function askForCode(request: CodeRequest, env: NodeJS.ProcessEnv): Promise<CodeAnswer> {
  try {
    return await resultOf(await send({ type: 'code', request }, env), env);
  } catch (error) {
    if (!isError(error, agentErrors.too_far_ahead)) throw error;
    await showWarning([error], env);
    return (await import('./code-by-passphrase.ts')).codeByPassphrase(request, env);
  }
}

/** The codes and names of the vault that `tumbler unlock` keeps open, if it does. */
export async function findAgent(env: NodeJS.ProcessEnv): Promise<CodeSource | undefined> {
  if (!(await agentStatus(env))) return undefined;
  return {
    names: async (words) => resultOf(await send({ type: 'names', words }, env), env),
    code: (request) => askForCode(request, env),
  };
}

/** Resolves once the agent's process has ended, to its last answer if there was one. */
export const stopAgent = (env: NodeJS.ProcessEnv): Promise<Answer | undefined> =>
  send({ type: 'lock' }, env);
