import { type ReactNode, useState } from 'react';
import { setInvitation } from '../../../../core/site-backup.ts';
import { type Site, siteOf } from '../../../../sync/site/keys.ts';
import { checkAdmission } from '../../../../sync/site/requests.ts';
import { activePeers, type SyncState } from '../../../../sync/state.ts';
import { Button } from '../../../kit/button.tsx';
import { useText } from '../../../kit/language.ts';
import { Sheet } from '../../../kit/sheet.tsx';
import { type FormValues, TaskForm } from '../../../kit/task-form.tsx';
import { commonTexts } from '../../../kit/texts.ts';
import { useSession, useVault } from '../../../shared/session-hooks.ts';
import type { RenderSheet } from '../../../shared/sheet-over-list.ts';
import { Devices } from '../devices.tsx';
import type { Remedy } from './site-problem.ts';
import { SiteSheet } from './site-sheet.tsx';
import { siteBackupTexts as texts } from './texts.ts';
import { InvitationField, useInvitation } from './use-invitation.tsx';

function InvitationForm({ site }: { site: Site }): ReactNode {
  const t = useText();
  const { syncRunner } = useSession();
  const vault = useVault();
  const [, atSite] = useInvitation(site);
  const save = (values: FormValues, signal: AbortSignal): Promise<void> =>
    atSite(values, async (invited) => {
      await checkAdmission(invited, signal);
      await setInvitation(vault, invited.invitation ?? '');
      syncRunner.syncSoon();
    });
  return (
    <TaskForm submitLabel={t(commonTexts.continue())} onSubmit={save}>
      <InvitationField />
    </TaskForm>
  );
}

const LABELS = {
  'typed code': texts.enterCode,
  'new code': texts.createCode,
  room: texts.removeOne,
  file: texts.makeFile,
};

interface SiteRemedyProps {
  state: SyncState;
  remedy: Remedy | undefined;
  renderBackup: RenderSheet;
}

/** What mends the problem. A sheet that it has opened stays open when the problem changes. */
export function SiteRemedy({ state, remedy: advised, renderBackup }: SiteRemedyProps): ReactNode {
  const t = useText();
  const site = siteOf(state);
  const isAlone = activePeers(useVault(), state).length === 0;
  const remedy = advised === 'room' && isAlone ? 'file' : advised;
  const [opened, setOpened] = useState<Remedy>();
  const close = (): void => setOpened(undefined);
  // The list of devices has no end of its own.
  if (opened === 'room' && remedy !== 'room') close();
  return (
    <>
      {remedy === 'invitation' && <InvitationForm site={site} />}
      {remedy && remedy !== 'invitation' && (
        <Button variant="primary" onClick={() => setOpened(remedy)}>
          {t(LABELS[remedy]())}
        </Button>
      )}
      {(opened === 'typed code' || opened === 'new code') && (
        <SiteSheet site={site} firstWay={opened} onConnected={close} onClose={close} />
      )}
      {opened === 'room' && (
        <Sheet title={t(texts.removeOne())} onClose={close}>
          <Devices state={state} />
        </Sheet>
      )}
      {opened === 'file' && renderBackup(close)}
    </>
  );
}
