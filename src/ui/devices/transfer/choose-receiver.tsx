import { ScanLine } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { describeProblem } from '../../../core/problem.ts';
import { isError } from '../../../i18n/app-catalog.ts';
import type { Message } from '../../../i18n/message.ts';
import { scanErrors } from '../../../scan/errors.ts';
import {
  type Invitation,
  readInvitationText,
  readTypedCode,
} from '../../../transfer/invitation.ts';
import { Alert, Callout } from '../../kit/alert.tsx';
import { Button } from '../../kit/button.tsx';
import { isComposing } from '../../kit/composition.ts';
import { TextArea, VERBATIM } from '../../kit/field.tsx';
import { useText } from '../../kit/language.ts';
import { TaskForm } from '../../kit/task-form.tsx';
import { commonTexts } from '../../kit/texts.ts';
import { usePreference } from '../../shared/session-hooks.ts';
import { Viewfinder } from '../../shared/viewfinder.tsx';
import { sendTexts } from './texts.ts';
import { useStayAwake } from './use-stay-awake.tsx';

/** Starts with the camera, and takes a typed code where there is none. */
export function ChooseReceiver({
  onChosen,
}: {
  onChosen(invitation: Invitation): Promise<void>;
}): ReactNode {
  const t = useText();
  const camera = usePreference('cameraId');
  const [scanning, setScanning] = useState(true);
  const [problem, setProblem] = useState<Message>();
  const stillThere = useStayAwake(0);

  function setScan(isOn: boolean, error?: unknown): void {
    setScanning(isOn);
    setProblem(error === undefined ? undefined : describeProblem(error));
  }

  async function takeScanned([text = '']: string[]): Promise<void> {
    try {
      await onChosen(readInvitationText(text));
    } catch (error) {
      setProblem(describeProblem(error));
    }
  }

  const notes = (
    <>
      {stillThere}
      <Alert problem={problem} />
    </>
  );
  if (scanning)
    return (
      <Viewfinder
        camera={camera}
        onTexts={takeScanned}
        onFailure={(error) =>
          setScan(false, isError(error, scanErrors.camera_missing) ? undefined : error)
        }
        onStop={() => setScan(false)}
      >
        {notes}
        {!problem && !stillThere && <Callout icon={ScanLine}>{t(sendTexts.scanLead())}</Callout>}
        <Button className="over-camera" onClick={() => setScan(false)}>
          {t(sendTexts.typeInstead())}
        </Button>
      </Viewfinder>
    );
  return (
    <>
      {notes}
      <TaskForm
        submitLabel={t(commonTexts.continue())}
        onSubmit={async (values) => onChosen(await readTypedCode(values('code')))}
      >
        <Callout tone="warning">{t(sendTexts.ownCodeOnly())}</Callout>
        <TextArea
          rows={2}
          {...VERBATIM}
          name="code"
          dir="ltr"
          autoCapitalize="characters"
          autoFocus
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || isComposing(event.nativeEvent)) return;
            event.preventDefault();
            event.currentTarget.form?.requestSubmit();
          }}
          label={t(sendTexts.code())}
          hint={t(sendTexts.codeHint())}
        />
      </TaskForm>
      <Button icon={ScanLine} onClick={() => setScan(true)}>
        {t(sendTexts.scan())}
      </Button>
    </>
  );
}
