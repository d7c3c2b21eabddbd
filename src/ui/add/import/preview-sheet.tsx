import { type ReactNode, useMemo, useState } from 'react';
import type { AccountDraft } from '../../../account/account.ts';
import { labelsKey } from '../../../account/duplicates.ts';
import { type PlannedImport, planImport } from '../../../account/import-plan.ts';
import type { Lookalike } from '../../../account/lookalikes.ts';
import { describeProblem } from '../../../core/problem.ts';
import type { ReadResult } from '../../../formats/result.ts';
import type { Message } from '../../../i18n/message.ts';
import { needsPin } from '../../../otp/settings.ts';
import { importAccounts } from '../../../vault/import.ts';
import { Alert, Callout } from '../../kit/alert.tsx';
import { Button } from '../../kit/button.tsx';
import { Chip, Chips } from '../../kit/chips.tsx';
import { Checkbox } from '../../kit/field.tsx';
import { isolate, useText } from '../../kit/language.ts';
import { onDemand } from '../../kit/on-demand.tsx';
import { PagedList } from '../../kit/paged-list.tsx';
import { Sheet } from '../../kit/sheet.tsx';
import { showToast } from '../../kit/toast.ts';
import { useQuestion } from '../../kit/use-question.tsx';
import { useTask } from '../../kit/use-task.ts';
import { UserText } from '../../kit/user-text.tsx';
import { accountLabel } from '../../shared/account-label.tsx';
import { AccountNames } from '../../shared/account-names.tsx';
import { AUTOMATIC, type IconOwner, isBitmap } from '../../shared/icons/icon-value.ts';
import { useVault } from '../../shared/session-hooks.ts';
import { describeLookalike } from '../lookalike-question.tsx';
import { withPin } from '../pin-question.tsx';
import type { Reading } from '../readings.ts';
import { readingOf } from '../readings.ts';
import { lookalikeTexts } from '../texts.ts';
import { MissingParts } from './missing-parts.tsx';
import { redrawIcons } from './redraw-icons.ts';
import { importTexts } from './texts.ts';
import './import.css';

const SheetColumns = onDemand(async () => (await import('./sheet-columns.tsx')).SheetColumns);

const GROUPS = [
  'pinless',
  'newKeys',
  'fresh',
  'updates',
  'trashed',
  'oldKeys',
  'duplicates',
] as const;

function groupOf({ draft, duplicate, updates, lookalike }: PlannedImport): (typeof GROUPS)[number] {
  if (duplicate) return lookalike?.relation === 'replacedKey' ? 'oldKeys' : 'duplicates';
  if (needsPin(draft)) return 'pinless';
  if (lookalike) return 'newKeys';
  if (updates) return 'updates';
  return draft.trashed ? 'trashed' : 'fresh';
}

/** Names the account that an entry has its key from, unless the entry's own name does that. */
function remarkOn({ draft, lookalike, match: account }: PlannedImport): Message | undefined {
  if (lookalike) return describeLookalike(draft, lookalike);
  if (account?.secret !== draft.secret || labelsKey(account) === labelsKey(draft)) return undefined;
  return describeLookalike(draft, { relation: 'sameKey', account });
}

/** A file's own pictures may be of any size, so none is shown before importing has drawn it anew. */
function withoutPicture({ issuer, name, icon = AUTOMATIC }: AccountDraft): IconOwner {
  return { issuer, name, icon: isBitmap(icon) ? AUTOMATIC : icon };
}

function Group({
  title,
  action,
  children,
}: {
  title: string;
  action?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <section className="preview-group">
      <header>
        <h3>{title}</h3>
        {action}
      </header>
      {children}
    </section>
  );
}

function Skipped({ reading }: { reading: Reading }): ReactNode {
  const t = useText();
  const skipped = [
    ...reading.failures.map(({ label, error }) => ({ label, reason: describeProblem(error) })),
    ...reading.skipped,
  ];
  const title = t(importTexts.skipped({ total: skipped.length }));
  return (
    skipped.length > 0 && (
      <Group title={title}>
        <PagedList label={title} items={skipped}>
          {({ label, reason }, index) => (
            <li key={index}>
              <span className="names">
                <UserText>{label}</UserText> <span className="hint">{t(reason)}</span>
              </span>
            </li>
          )}
        </PagedList>
      </Group>
    )
  );
}

interface PreviewSheetProps {
  reading: Reading;
  /** The closing line, when the accounts do not come from another app. */
  advice?: Message;
  /** Names the account if there was just one, whose service may be waiting for a first code. */
  onImported(onlyId?: string): void;
  onClose(): void;
}

/** Accounts for every entry of an import before any is stored. */
export function PreviewSheet({
  reading: given,
  advice = given.isGift ? importTexts.giftAdvice() : importTexts.keepOldApp(),
  onImported,
  onClose,
}: PreviewSheetProps): ReactNode {
  const t = useText();
  const [reading, setReading] = useState(given);
  const vault = useVault();
  const task = useTask();
  const [question, ask] = useQuestion();
  const [drafts, setDrafts] = useState<readonly AccountDraft[]>(reading.accounts);
  const plan = useMemo(
    () =>
      planImport(vault.snapshot().accounts, drafts, (id) => vault.fieldsOf(id)).map(
        (entry, index) => ({ ...entry, index }),
      ),
    [vault, drafts],
  );
  /** By index: the user's own ticks, over the defaults. */
  const [ticks, setTicks] = useState<ReadonlyMap<number, boolean>>(new Map());
  /** By account: the index of the one entry that is to replace its key. */
  const [replacers, setReplacers] = useState<ReadonlyMap<string, number | undefined>>(new Map());
  type Entry = (typeof plan)[number];

  const isTicked = ({ draft, duplicate, index }: Entry): boolean =>
    !needsPin(draft) && (ticks.get(index) ?? !duplicate);
  const tick = (entries: Entry[], ticked: boolean): void =>
    setTicks(new Map([...ticks, ...entries.map(({ index }) => [index, ticked] as const)]));
  const replacedBy = ({ lookalike, index }: Entry): string | undefined =>
    lookalike && replacers.get(lookalike.account.id) === index ? lookalike.account.id : undefined;
  const chosen = plan.filter(isTicked).map((entry) => ({ ...entry, replaces: replacedBy(entry) }));

  function reread(result: ReadResult): void {
    setReading(readingOf(result));
    setDrafts(result.accounts);
    setTicks(new Map());
    setReplacers(new Map());
  }

  async function askPin({ draft, index }: Entry): Promise<void> {
    const completed = await withPin(draft, ask);
    if (completed)
      setDrafts((known) => known.map((other, at) => (at === index ? completed : other)));
  }

  async function save(): Promise<void> {
    const { count, ids, undo } = await importAccounts(vault, await redrawIcons(vault, chosen));
    showToast(importTexts.imported({ count }), undo);
    onImported(ids.length === 1 ? ids[0] : undefined);
  }

  function renderNames(entry: Entry): ReactNode {
    const websites = entry.addsWebsites?.join(', ');
    const remark = [
      remarkOn(entry),
      websites && importTexts.addsWebsites({ websites: isolate(websites) }),
    ].flatMap((message) => (message ? t(message) : []));
    return (
      <AccountNames
        account={withoutPicture(entry.draft)}
        remark={remark.join(' · ') || undefined}
      />
    );
  }

  function renderChoice(entry: Entry, { account }: Lookalike): ReactNode {
    const replaces = replacedBy(entry) !== undefined;
    const choose = (index?: number): void =>
      setReplacers(new Map(replacers).set(account.id, index));
    return (
      <Chips label={accountLabel(account)}>
        <Chip pressed={!replaces} onClick={() => replaces && choose(undefined)}>
          {t(lookalikeTexts.keepBoth())}
        </Chip>
        <Chip
          pressed={replaces}
          onClick={() => {
            choose(entry.index);
            tick([entry], true);
          }}
        >
          {t(lookalikeTexts.replace())}
        </Chip>
      </Chips>
    );
  }

  const renderEntry = (entry: Entry): ReactNode =>
    needsPin(entry.draft) ? (
      <li key={entry.index}>
        {renderNames(entry)}
        <Button variant="quiet" onClick={() => askPin(entry)}>
          {t(importTexts.enterPin())}
        </Button>
      </li>
    ) : (
      <li key={entry.index}>
        <Checkbox
          label={renderNames(entry)}
          checked={isTicked(entry)}
          onChange={(ticked) => tick([entry], ticked)}
        />
        {entry.lookalike?.relation === 'newKey' && renderChoice(entry, entry.lookalike)}
      </li>
    );

  const footer = (
    <>
      <Alert problem={task.problem} />
      <Button
        variant="primary"
        busy={task.busy}
        disabled={chosen.length === 0}
        onClick={() => task.run(save)}
      >
        {t(importTexts.import({ count: chosen.length }))}
      </Button>
    </>
  );
  return (
    <Sheet title={t(importTexts.preview())} footer={footer} onClose={onClose}>
      <MissingParts reading={reading} />
      {[...new Set(reading.cautions.map(t))].map((caution) => (
        <Callout key={caution} tone={reading.sheet ? 'info' : 'warning'}>
          {caution}
        </Callout>
      ))}
      {reading.sheet && <SheetColumns sheet={reading.sheet} onRead={reread} />}
      <Skipped reading={reading} />
      {GROUPS.map((group) => {
        const entries = plan.filter((entry) => groupOf(entry) === group);
        const title = t(importTexts[group]({ total: entries.length }));
        const all = entries.every(isTicked);
        const toggleAll = group !== 'pinless' && entries.length > 1 && (
          <Button variant="quiet" onClick={() => tick(entries, !all)}>
            {t(all ? importTexts.selectNone() : importTexts.selectAll())}
          </Button>
        );
        return (
          entries.length > 0 && (
            <Group key={group} title={title} action={toggleAll}>
              <PagedList label={title} items={entries}>
                {renderEntry}
              </PagedList>
            </Group>
          )
        );
      })}
      {/* What a password or several scans brought is not to be lost to a stray tap. */}
      <p className="hint" data-unsaved>
        {t(advice)}
      </p>
      {question}
    </Sheet>
  );
}
