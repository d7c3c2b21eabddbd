import { Lock, Plus, QrCode, Search, Settings } from 'lucide-react';
import { type ComponentProps, type ReactNode, useEffect, useMemo, useState } from 'react';
import { canChooseFolder } from '../../pwa/backup-folder.ts';
import { useIncoming } from '../add/use-incoming.ts';
import { startAutoBackup } from '../folder-backup/auto-backup.ts';
import { Button, IconButton } from '../kit/button.tsx';
import { VERBATIM } from '../kit/field.tsx';
import { Logo } from '../kit/gate.tsx';
import { useText } from '../kit/language.ts';
import { onDemand } from '../kit/on-demand.tsx';
import { commonTexts } from '../kit/texts.ts';
import { showProblem } from '../kit/toast.ts';
import { useSession, useVault } from '../session/context.ts';
import { useListedAccounts } from '../session/listed-accounts.ts';
import { AccountList } from './account-list.tsx';
import { CounterCodes } from './counter-codes.ts';
import { ListNotice } from './list-notice.tsx';
import { codesTexts } from './texts.ts';
import './codes-screen.css';

const AddSheet = onDemand(async () => (await import('../add/add-sheet.tsx')).AddSheet);
const EditSheet = onDemand(async () => (await import('../edit/edit-sheet.tsx')).EditSheet);
const SettingsSheet = onDemand(
  async () => (await import('../settings/settings-sheet.tsx')).SettingsSheet,
);

const HIGHLIGHT_MS = 2_500;

type OpenSheet =
  | { name: 'add'; incoming?: ComponentProps<typeof AddSheet>['incoming'] }
  | { name: 'edit'; id: string }
  | { name: 'settings' };

export function CodesScreen(): ReactNode {
  const t = useText();
  const session = useSession();
  const vault = useVault();
  const accounts = useListedAccounts();
  const counterCodes = useMemo(() => new CounterCodes(vault), [vault]);
  const [query, setQuery] = useState('');
  const [sheet, setSheet] = useState<OpenSheet>();
  const [highlightedId, setHighlightedId] = useState<string>();
  const closeSheet = (): void => setSheet(undefined);

  // Never over another sheet, whose half-typed form would be lost.
  useIncoming((incoming) =>
    setSheet((open) => (open && open.name !== 'add' ? open : { name: 'add', incoming })),
  );

  useEffect(() => {
    if (!highlightedId) return;
    const timer = setTimeout(() => setHighlightedId(undefined), HIGHLIGHT_MS);
    return () => clearTimeout(timer);
  }, [highlightedId]);

  useEffect(() => (canChooseFolder() ? startAutoBackup(vault) : undefined), [vault]);

  function showAdded(id: string): void {
    setQuery('');
    setHighlightedId(id);
    // The service that showed the QR code is now waiting for a first code.
    const account = vault.account(id);
    if (account?.type === 'hotp' && counterCodes.shownCounter(account) === undefined) {
      counterCodes.next(id).catch(showProblem);
    }
  }

  return (
    <div className="codes-screen">
      <header className="top-bar">
        <h1>
          <Logo size={28} />
          {t(commonTexts.appName())}
        </h1>
        <div className="thumb-bar">
          <div className="search-box">
            <Search size={20} aria-hidden />
            <input
              type="search"
              {...VERBATIM}
              aria-label={t(codesTexts.search())}
              placeholder={t(codesTexts.search())}
              value={query}
              onChange={({ target }) => setQuery(target.value)}
            />
          </div>
          <Button
            variant="primary"
            icon={Plus}
            className="add-button"
            onClick={() => setSheet({ name: 'add' })}
          >
            <span>{t(codesTexts.add())}</span>
          </Button>
        </div>
        <IconButton icon={Lock} label={t(codesTexts.lock())} onClick={() => session.lock()} />
        <IconButton
          icon={Settings}
          label={t(codesTexts.settings())}
          onClick={() => setSheet({ name: 'settings' })}
        />
      </header>
      <main className="stack">
        <ListNotice />
        <AccountList
          accounts={accounts}
          query={query}
          highlightedId={highlightedId}
          counterCodes={counterCodes}
          onEdit={(id) => setSheet({ name: 'edit', id })}
        />
        {accounts.length === 0 && (
          <div className="list-message">
            <QrCode size={72} strokeWidth={1.5} aria-hidden />
            <h2>{t(codesTexts.emptyTitle())}</h2>
            <p className="muted">{t(codesTexts.emptyLead())}</p>
          </div>
        )}
      </main>
      {sheet?.name === 'add' && (
        <AddSheet incoming={sheet.incoming} onClose={closeSheet} onAdded={showAdded} />
      )}
      {sheet?.name === 'edit' && <EditSheet id={sheet.id} onClose={closeSheet} />}
      {sheet?.name === 'settings' && <SettingsSheet onClose={closeSheet} />}
    </div>
  );
}
