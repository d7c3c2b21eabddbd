import { QrCode, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { isNearMiss } from '../../account/search.ts';
import { Button } from '../kit/button.tsx';
import { isolate, useText } from '../kit/language.ts';
import { openSheets } from '../kit/sheet-stack.ts';
import { useStore } from '../kit/use-store.ts';
import { leadingWay } from '../shared/leading-way.ts';
import { useVaultSnapshot } from '../shared/session-hooks.ts';
import { listTexts } from './texts.ts';
import type { ShownAccounts } from './use-shown-accounts.ts';

/** Gives an empty list its next step, and says what a search found. */
export function ListMessage({
  accounts,
  otherMatches,
  onScan,
  onAdd,
  onImport,
  onTrash,
}: {
  accounts: ShownAccounts;
  /** Shown when the search finds nothing in the list. */
  otherMatches: ReactNode;
  /** Starts the way of adding that fits the device. */
  onScan(): void;
  onAdd(): void;
  onImport(): void;
  onTrash(): void;
}): ReactNode {
  const t = useText();
  const { arranged, shown, query, tag, setTag } = accounts;
  // A sheet has an Import button of its own, which this one must not be taken for.
  const isCovered = useStore(openSheets).length > 0;
  const { accounts: stored } = useVaultSnapshot();
  if (arranged.length === 0) {
    const isInTrash = stored.some(({ trashed }) => trashed);
    const Icon = isInTrash ? Trash2 : QrCode;
    const scan = leadingWay() === 'screen' ? listTexts.scanScreen() : listTexts.scan();
    return (
      <div className="list-message">
        <Icon size={72} strokeWidth={1.5} aria-hidden />
        <h2>{t(isInTrash ? listTexts.allTrashed() : listTexts.emptyTitle())}</h2>
        {!isInTrash && <p className="muted">{t(listTexts.emptyLead())}</p>}
        <Button variant="primary" onClick={isInTrash ? onTrash : onScan}>
          {t(isInTrash ? listTexts.showTrash() : scan)}
        </Button>
        {!isInTrash && (
          <Button variant="quiet" onClick={onAdd}>
            {t(listTexts.otherWays())}
          </Button>
        )}
        <Button aria-hidden={isCovered} onClick={onImport}>
          {t(listTexts.import())}
        </Button>
      </div>
    );
  }
  const [best] = shown;
  const isSearching = query.trim() !== '';
  const isNear = isSearching && best !== undefined && isNearMiss(best, query);
  const none = isNear ? listTexts.onlySimilar : listTexts.noMatch;
  const isFound = best !== undefined && !isNear;
  const found = isFound
    ? listTexts.found({ count: shown.length })
    : none({ query: isolate(query) });
  const style = isNear ? 'near-misses hint' : 'list-message muted';
  return (
    <p role="status" className={isFound ? 'visually-hidden' : style}>
      {isSearching && t(found)}
      {!isFound && otherMatches}
      {shown.length === 0 && tag !== undefined && (
        <Button onClick={() => setTag(undefined)}>{t(listTexts.searchAll())}</Button>
      )}
    </p>
  );
}
