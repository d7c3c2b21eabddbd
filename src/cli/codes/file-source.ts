import type { AccountDraft } from '../../account/account.ts';
import { findMissingParts } from '../../formats/missing-parts.ts';
import { asProposed } from '../../formats/proposal.ts';
import type { ReadResult } from '../../formats/result.ts';
import { backupErrors } from '../../vault/backup-errors.ts';
import { BACKUP_FORMAT } from '../../vault/header.ts';
import { printCautions } from '../cautions.ts';
import { readExport } from '../read-export.ts';
import { translate } from '../terminal.ts';
import { type Choosable, chooseAccount, findNames, labelOf, refuse } from './choose.ts';
import { fileToRead } from './newest-backup.ts';
import type { CodeSource } from './source.ts';
import { codeTexts } from './texts.ts';
import { timedCode } from './timed-code.ts';

/** How a skipped entry is named when only its place is known. */
const PLACE = /^(#\d+|CSV|)$/;

function choosable(draft: AccountDraft): Choosable {
  const { note = '', tags = [], websites = [] } = draft;
  return { ...draft, note, tags, websites };
}

/** Answers from what a file held. `now` gives Unix milliseconds. */
export function fileSource(result: ReadResult, now: () => number): CodeSource {
  const guessed = (result.proposals ?? []).map(asProposed).map(choosable);
  const accounts = [...result.accounts.map(choosable), ...guessed];
  // A rescue file has no seal, and lacks nothing for that.
  const lost = result.skipped.filter(({ reason }) => reason.key !== backupErrors.unverified.key);
  // A Tumbler file's labels are sealed, so what it skips goes by its id.
  const labels = result.format === BACKUP_FORMAT ? [] : lost.map(({ label }) => label);
  const skipped = labels.filter((label) => !PLACE.test(label));
  const hasUnread = skipped.length < lost.length || findMissingParts(result.parts ?? []).length > 0;
  return {
    names: async (words) => findNames(accounts, words),
    async code(request) {
      const choice = chooseAccount({ accounts, skipped, hasUnread }, request.words);
      if ('refusal' in choice) return choice;
      const { account, ...caution } = choice;
      const label = labelOf(account);
      if (guessed.includes(account)) return refuse(codeTexts.guessed({ label }));
      if (account.type === 'hotp') return refuse(codeTexts.counterInFile({ label }));
      return { ...(await timedCode(account, request, now())), ...caution };
    },
  };
}

/** Opens what `--file` names: a file, `-`, or a folder of backups. */
export async function openFileSource(
  path: string,
  keyPath: string | undefined,
  env: NodeJS.ProcessEnv,
): Promise<CodeSource> {
  const { file, caution } = await fileToRead(path);
  if (caution) console.error(translate(caution, env));
  const result = await readExport(file, keyPath, env, { isQuiet: true });
  const source = fileSource(result, Date.now);
  // What the file lacks may explain a refusal or a short list. Beside a code it would be noise.
  const explain = (): void => printCautions({ ...result, proposals: [] }, env);
  return {
    names(words) {
      explain();
      return source.names(words);
    },
    async code(request) {
      const answer = await source.code(request);
      if ('refusal' in answer) explain();
      return answer;
    },
  };
}
