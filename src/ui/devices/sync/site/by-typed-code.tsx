import type { ReactNode } from 'react';
import type { Destination } from '../../../../core/devices.ts';
import { turnOnWithCode } from '../../../../core/site-backup.ts';
import { deviceName } from '../../../../pwa/device-name.ts';
import type { Site } from '../../../../sync/site/keys.ts';
import { Field, VERBATIM } from '../../../kit/field.tsx';
import { useText } from '../../../kit/language.ts';
import { type FormValues, TaskForm } from '../../../kit/task-form.tsx';
import { commonTexts } from '../../../kit/texts.ts';
import { recoveryTexts } from '../../../shared/recovery/texts.ts';
import { useSession, useVault } from '../../../shared/session-hooks.ts';
import { siteBackupTexts } from './texts.ts';
import { useInvitation } from './use-invitation.tsx';

interface ByTypedCodeProps {
  site: Site;
  /** With a destination if the code leads to another vault, which has yet to be joined. */
  onDone(otherVault: Destination | undefined): void;
}

export function ByTypedCode({ site, onDone }: ByTypedCodeProps): ReactNode {
  const t = useText();
  const session = useSession();
  const vault = useVault();
  const [invitationField, atSite] = useInvitation(site);

  async function turnOn(values: FormValues, signal: AbortSignal): Promise<void> {
    const request = { code: values('code'), deviceName: deviceName() };
    onDone(
      await atSite(values, (invited) =>
        turnOnWithCode(session, vault, { ...request, site: invited }, signal),
      ),
    );
  }

  return (
    <TaskForm submitLabel={t(commonTexts.continue())} onSubmit={turnOn}>
      <Field
        {...VERBATIM}
        name="code"
        label={t(recoveryTexts.title())}
        hint={t(siteBackupTexts.codeHint())}
        dir="ltr"
        autoFocus
        data-autofocus
      />
      {invitationField}
    </TaskForm>
  );
}
