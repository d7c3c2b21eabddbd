import { Check, ListChecks, Lock, Plus, Settings } from 'lucide-react';
import { type ReactNode, useCallback, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { useArrivals } from '../add/arrivals/use-arrivals.ts';
import { useIncoming } from '../add/use-incoming.ts';
import { openTrash, TrashMatches } from '../edit/trash/trash-notices.tsx';
import { Button, IconButton } from '../kit/button.tsx';
import { useText } from '../kit/language.ts';
import { onDemand } from '../kit/on-demand.tsx';
import { showProblem } from '../kit/toast.ts';
import { Toaster } from '../kit/toaster.tsx';
import { useBack } from '../kit/use-back.ts';
import { CodeRow } from '../list/code-row.tsx';
import { FinishingCard } from '../list/finishing/finishing-card.tsx';
import { useFinishing } from '../list/finishing/use-finishing.ts';
import { FloatingButton } from '../list/floating/floating-button.tsx';
import { RowServicesContext, type RowSheet } from '../list/list-context.ts';
import { ListMessage } from '../list/list-message.tsx';
import { Organiser } from '../list/organise/organiser.tsx';
import type { SelectionSheet } from '../list/organise/selection-bar.tsx';
import { organiseTexts } from '../list/organise/texts.ts';
import { ShortcutsSheet } from '../list/shortcuts-sheet.tsx';
import { TagChips } from '../list/tag-chips.tsx';
import { listTexts } from '../list/texts.ts';
import { TopBar } from '../list/top-bar.tsx';
import { useListKeys } from '../list/use-list-keys.ts';
import { useNewRowServices } from '../list/use-row-services.ts';
import { useShownAccounts } from '../list/use-shown-accounts.ts';
import { useWindowedGrid } from '../list/use-windowed-grid.ts';
import { WindowedList } from '../list/windowed-list.tsx';
import { OffsetBadge } from '../settings/clock/clock-notices.tsx';
import { hasUsualPeriod, SharedCountdown } from '../shared/countdown.tsx';
import { finishing } from '../shared/finishing.ts';
import { usePreference, useSession, useVault } from '../shared/session-hooks.ts';
import type { Incoming } from '../shared/waiting-arrival.ts';
import { ListNotice } from './list-notice.tsx';
import { ExportSheet, ImportSheet, SendSheet } from './on-demand-sheets.ts';
import { useLostWorkNotice } from './use-lost-work-notice.ts';
import '../list/list.css';

const AddSheet = onDemand(async () => (await import('../add/add-sheet.tsx')).AddSheet);
const EditSheet = onDemand(async () => (await import('../edit/edit-sheet.tsx')).EditSheet);
const GiveSheet = onDemand(async () => (await import('../export/give-sheet.tsx')).GiveSheet);
const LendSheet = onDemand(async () => (await import('../lend/lend-sheet.tsx')).LendSheet);
const SettingsSheet = onDemand(async () => (await import('./settings-sheet.tsx')).SettingsSheet);
const ServiceCodesSheet = onDemand(
  async () => (await import('../edit/service-codes/service-codes-item.tsx')).ServiceCodesSheet,
);
const ShowAccountSheet = onDemand(
  async () => (await import('../export/show-account-sheet.tsx')).ShowAccountSheet,
);

const HIGHLIGHT_MS = 4_000;

type OpenSheet =
  | { name: 'add'; incoming?: Incoming; startsScan?: boolean }
  | { name: RowSheet; id: string }
  | { name: SelectionSheet; ids: string[] }
  | { name: 'import' | 'settings' | 'shortcuts' };

export function CodesScreen(): ReactNode {
  const t = useText();
  const session = useSession();
  const vault = useVault();
  const accounts = useShownAccounts();
  const { shown, query, tag, setQuery, setTag } = accounts;
  const [compact] = usePreference('compact');
  const [sheet, setSheet] = useState<OpenSheet>();
  const [organising, setOrganising] = useState(false);
  const [highlightedId, setHighlightedId] = useState<string>();
  const search = useRef<HTMLInputElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const unfinished = useFinishing();
  const grid = useWindowedGrid(shown.length, `${organising} ${compact}`);
  const services = useNewRowServices(
    useCallback((name: RowSheet, id: string) => setSheet({ name, id }), []),
  );
  const isEmpty = accounts.arranged.length === 0;
  // The search box goes with the last account, and must leave no search behind.
  if (isEmpty && query !== '') setQuery('');
  const closeSheet = (): void => setSheet(undefined);
  const openAdd = (): void => setSheet({ name: 'add' });

  // Never over a sheet whose half-typed form, or half-scanned export, would be lost.
  useIncoming((incoming) => {
    const isIdleImport = sheet?.name === 'import' && !document.querySelector('[data-unsaved]');
    if (!sheet || sheet.name === 'add' || isIdleImport) setSheet({ name: 'add', incoming });
  });
  useArrivals({
    ready: sheet === undefined,
    onIncoming: (incoming) => setSheet({ name: 'add', incoming }),
    onSearch: () => search.current?.focus(),
  });

  function goBack(): void {
    if (query !== '') setQuery('');
    else if (organising) setOrganising(false);
    else if (tag !== undefined) setTag(undefined);
    else search.current?.blur();
  }
  useBack(organising ? goBack : undefined);
  useLostWorkNotice();

  useListKeys({
    view: window,
    search,
    grid,
    count: shown.length,
    onLock: () => session.lock(),
    onHelp: () => setSheet({ name: 'shortcuts' }),
    onBack: goBack,
  });

  // biome-ignore lint/correctness/useExhaustiveDependencies: each new filter starts at its best match
  useLayoutEffect(() => void scrollTo(0, 0), [query, tag]);
  const highlightedIndex = highlightedId ? shown.findIndex(({ id }) => id === highlightedId) : -1;
  useEffect(() => {
    if (highlightedIndex < 0) return;
    // In the middle, neither a bar nor the toast that comes with it can cover it.
    grid.reveal(highlightedIndex, 'middle');
    const timer = setTimeout(() => setHighlightedId(undefined), HIGHLIGHT_MS);
    return () => clearTimeout(timer);
  }, [highlightedIndex, grid.reveal]);

  function showAdded(id: string): void {
    setQuery('');
    setTag(undefined);
    setOrganising(false);
    const hasCard = finishing.get()?.id === id;
    setHighlightedId(hasCard ? undefined : id);
    if (hasCard) scrollTo(0, 0);
    // The service that showed the QR code is now waiting for a first code.
    const account = vault.account(id);
    const { counterCodes } = services;
    if (account?.type === 'hotp' && counterCodes.shownCounter(account) === undefined)
      counterCodes.next(id).catch(showProblem);
  }

  function showFinished(id: string): void {
    setHighlightedId(id);
    addButton.current?.focus({ preventScroll: true });
  }

  const action = organising ? (
    <Button
      variant="primary"
      icon={Check}
      className="bar-action"
      onClick={() => setOrganising(false)}
    >
      <span>{t(organiseTexts.done())}</span>
    </Button>
  ) : (
    <Button
      ref={addButton}
      variant={isEmpty || unfinished ? 'secondary' : 'primary'}
      icon={Plus}
      className="bar-action add-action"
      onClick={openAdd}
    >
      <span>{t(listTexts.add())}</span>
    </Button>
  );
  const qrAccount = sheet?.name === 'qr' && vault.account(sheet.id);
  const lentAccount = sheet?.name === 'lend' && vault.account(sheet.id);
  const codesAccount = sheet?.name === 'backupCodes' && vault.account(sheet.id);
  const exportedIds = new Set(sheet?.name === 'export' ? sheet.ids : []);
  const searching = query.trim() !== '';
  return (
    <div className="codes-screen">
      <TopBar isEmpty={isEmpty} searchRef={search} query={query} onQuery={setQuery} action={action}>
        {!isEmpty && <FloatingButton accounts={accounts.arranged} services={services} />}
        {!isEmpty && (
          <IconButton
            icon={ListChecks}
            label={t(listTexts.organise())}
            aria-pressed={organising}
            onClick={() => setOrganising(!organising)}
          />
        )}
        <IconButton icon={Lock} label={t(listTexts.lock())} onClick={() => session.lock()} />
        <IconButton
          icon={Settings}
          label={t(listTexts.settings())}
          onClick={() => setSheet({ name: 'settings' })}
        />
        {!organising && shown.some(hasUsualPeriod) && <SharedCountdown ticker={services.ticker} />}
      </TopBar>
      <main className="stack">
        <div className="notices stack" hidden={searching || organising}>
          <ListNotice warningsOnly={unfinished?.saved !== undefined} />
          <OffsetBadge />
          {unfinished && (
            <RowServicesContext value={services}>
              <FinishingCard key={unfinished.account.id} {...unfinished} onDone={showFinished} />
            </RowServicesContext>
          )}
        </div>
        <TagChips tags={accounts.tags} chosen={tag} onChoose={setTag} />
        {organising ? (
          <Organiser
            accounts={accounts}
            namesakes={services.namesakes}
            grid={grid}
            onOpen={(name, ids) => setSheet({ name, ids })}
          />
        ) : (
          <RowServicesContext value={services}>
            <WindowedList
              accounts={shown}
              grid={grid}
              className={`${compact ? 'compact' : ''} ${searching ? 'searching' : ''}`}
            >
              {(account, place) => (
                <CodeRow
                  key={account.id}
                  account={account}
                  {...place}
                  highlighted={account.id === highlightedId}
                />
              )}
            </WindowedList>
          </RowServicesContext>
        )}
        <ListMessage
          accounts={accounts}
          otherMatches={<TrashMatches query={query} />}
          onScan={() => setSheet({ name: 'add', startsScan: true })}
          onAdd={openAdd}
          onTrash={openTrash}
          onImport={() => setSheet({ name: 'import' })}
        />
      </main>
      {sheet?.name === 'add' && <AddSheet {...sheet} onClose={closeSheet} onAdded={showAdded} />}
      {sheet?.name === 'import' && <ImportSheet onClose={closeSheet} onAdded={showAdded} />}
      {sheet?.name === 'edit' && (
        <EditSheet
          id={sheet.id}
          KeySheet={ShowAccountSheet}
          onKeyReplaced={showAdded}
          onClose={closeSheet}
        />
      )}
      {codesAccount && <ServiceCodesSheet account={codesAccount} onClose={closeSheet} />}
      {lentAccount && (
        <LendSheet account={lentAccount} GiveSheet={GiveSheet} onClose={closeSheet} />
      )}
      {qrAccount && <ShowAccountSheet account={qrAccount} onClose={closeSheet} />}
      {sheet?.name === 'send' && <SendSheet ids={sheet.ids} onClose={closeSheet} />}
      {sheet?.name === 'export' && (
        <ExportSheet
          accounts={accounts.arranged.filter(({ id }) => exportedIds.has(id))}
          onClose={closeSheet}
        />
      )}
      {sheet?.name === 'settings' && <SettingsSheet onClose={closeSheet} onAdded={showAdded} />}
      {sheet?.name === 'shortcuts' && <ShortcutsSheet onClose={closeSheet} />}
      <Toaster />
    </div>
  );
}
