import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { turnOnWithNewCode } from '../../../../core/site-backup.ts';
import { deviceName } from '../../../../pwa/device-name.ts';
import { isOnThisComputer, type Site } from '../../../../sync/site/keys.ts';
import { checkAdmission } from '../../../../sync/site/requests.ts';
import type { Credential } from '../../../../vault/slots.ts';
import { Alert, Callout } from '../../../kit/alert.tsx';
import { useText } from '../../../kit/language.ts';
import type { FormValues } from '../../../kit/task-form.tsx';
import { commonTexts } from '../../../kit/texts.ts';
import { useStore } from '../../../kit/use-store.ts';
import { useTask } from '../../../kit/use-task.ts';
import { ProofForm } from '../../../shared/passphrase/proof-form.tsx';
import { hasRecentProof, spendRecentProof } from '../../../shared/passphrase/recent-proof.ts';
import { RecentProofForm } from '../../../shared/passphrase/recent-proof-form.tsx';
import { useKeptProof } from '../../../shared/passphrase/use-kept-proof.ts';
import { NewCode, type StartBackup } from '../../../shared/recovery/new-code.tsx';
import { useSession, useVault } from '../../../shared/session-hooks.ts';
import { syncTexts } from '../texts.ts';
import { siteBackupTexts } from './texts.ts';
import { useInvitation } from './use-invitation.tsx';

interface ByNewCodeProps {
  site: Site;
  /** The code is for the place in use, so no new one is started. */
  keepsPlace: boolean;
  /** A new vault's proof, while it is held, leads straight to the code. */
  takesRecentProof?: boolean;
  /** Offered until the code is shown. */
  otherWays: ReactNode;
  onDone(): void;
}

export function ByNewCode(props: ByNewCodeProps): ReactNode {
  const { site, keepsPlace, takesRecentProof, otherWays, onDone } = props;
  const t = useText();
  const session = useSession();
  const vault = useVault();
  const [proof, prove] = useKeptProof();
  const [invitationField, atSite] = useInvitation(site);
  const [admitted, setAdmitted] = useState(site);
  const isProven = useStore(hasRecentProof) && takesRecentProof;
  const [isStarting, setStarting] = useState(isProven);
  const starting = useTask();

  // Nobody should write a code down for a backup that the site would refuse.
  async function admit(given: Credential, signal: AbortSignal, values: FormValues): Promise<void> {
    starting.clearProblem();
    if (!keepsPlace)
      await atSite(values, (invited) =>
        checkAdmission(invited, signal).then(() => setAdmitted(invited)),
      );
    await prove(given, signal);
  }

  const admitAtOnce = useEffectEvent(async (): Promise<void> => {
    if (!isStarting) return;
    await starting.run((signal) => spendRecentProof((given) => admit(given, signal, () => '')));
    setStarting(false);
  });
  useEffect(() => void admitAtOnce(), []);

  const start: StartBackup = (code, given, signal) =>
    turnOnWithNewCode(
      session,
      vault,
      { site: admitted, code, deviceName: deviceName() },
      given,
      signal,
    );

  if (proof)
    return (
      <NewCode proof={() => proof} startBackup={keepsPlace ? undefined : start} onSaved={onDone} />
    );
  if (isStarting)
    return <progress className="recovery-wait" aria-label={t(commonTexts.working())} />;
  const Form = takesRecentProof ? RecentProofForm : ProofForm;
  return (
    <>
      {!isProven && <p>{t(siteBackupTexts.newLead())}</p>}
      <Alert problem={starting.problem} />
      {isOnThisComputer(site) && <Callout tone="warning">{t(syncTexts.onThisComputer())}</Callout>}
      <Form submitLabel={t(commonTexts.continue())} onProof={admit}>
        {invitationField}
      </Form>
      {otherWays}
    </>
  );
}
