import { RefreshCw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { syncErrors } from '../../../sync/errors.ts';
import { useText } from '../../kit/language.ts';
import { Notice } from '../../kit/notice.tsx';
import { onDemand } from '../../kit/on-demand.tsx';
import { useStore } from '../../kit/use-store.ts';
import { useSession } from '../../shared/session-hooks.ts';
import { sheetOverList } from '../../shared/sheet-over-list.ts';
import { safetyTexts } from '../texts.ts';
import { syncTexts } from './texts.ts';

const SyncSheet = onDemand(async () => (await import('./sync-sheet.tsx')).SyncSheet);

const OUTAGES = [syncErrors.unreachable, syncErrors.unreachable_or_local, syncErrors.local_network];

/** Says that sync is in trouble if it is, else shows `children`. Being offline or busy is no trouble. */
export function SyncNotice({ children }: { children: ReactNode }): ReactNode {
  const { jobs } = useSession();
  const t = useText();
  const key = useStore(jobs.syncStatus).problem?.key;
  const [putOffKey, setPutOffKey] = useState<string>();
  const isOffline = !navigator.onLine && OUTAGES.some((outage) => outage.key === key);
  if (!key || key === putOffKey || key === syncErrors.busy.key || isOffline) return children;
  return (
    <Notice
      tone="warning"
      icon={RefreshCw}
      action={t(safetyTexts.review())}
      onAction={() => sheetOverList.set((close) => <SyncSheet onClose={close} />)}
      onNotNow={() => setPutOffKey(key)}
    >
      {t(key === syncErrors.removed.key ? syncTexts.removed() : syncTexts.troubled())}
    </Notice>
  );
}
