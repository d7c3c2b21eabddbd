import {
  type ComponentType,
  type Context,
  createContext,
  type ReactNode,
  useContext,
  useEffect,
  useState,
} from 'react';
import { isInstalled, isIos } from '../../pwa/install.ts';
import type { Connection } from '../../sync/store.ts';
import { Callout } from '../kit/alert.tsx';
import { Button } from '../kit/button.tsx';
import { Gate } from '../kit/gate.tsx';
import { isolate, useText } from '../kit/language.ts';
import { type FormValues, TaskForm } from '../kit/task-form.tsx';
import { commonTexts } from '../kit/texts.ts';
import { useBack } from '../kit/use-back.ts';
import { useStore } from '../kit/use-store.ts';
import { InstallSteps } from '../shared/install/install-steps.tsx';
import { installTexts } from '../shared/install/texts.ts';
import {
  ManagerAccountName,
  NewPassphraseFields,
  readNewPassphrase,
} from '../shared/passphrase/passphrase-fields.tsx';
import { useSession } from '../shared/session-hooks.ts';
import { useStorageOffer } from '../shared/use-storage-offer.ts';
import { waitingArrival } from '../shared/waiting-arrival.ts';
import { firstRunTexts } from './texts.ts';
import { WelcomePicture } from './welcome-picture.tsx';

type Goal = 'create' | 'restore';

export interface WelcomeProps {
  onCreate(): void;
  /** With a connection, only the passphrase is left to ask for. */
  onRestore(connection?: Connection): void;
  notice?: ReactNode;
}

function SiteWelcome({ onCreate, onRestore, notice }: WelcomeProps): ReactNode {
  const t = useText();
  return (
    <Gate
      title={t(firstRunTexts.title())}
      lead={t(firstRunTexts.lead())}
      picture={<WelcomePicture />}
    >
      <Button variant="primary" onClick={onCreate}>
        {t(firstRunTexts.start())}
      </Button>
      <Button onClick={() => onRestore()}>{t(firstRunTexts.restore())}</Button>
      {notice}
    </Gate>
  );
}

/** A shell whose users arrive in another way provides its own first screen. */
export const WelcomeContext: Context<ComponentType<WelcomeProps>> =
  createContext<ComponentType<WelcomeProps>>(SiteWelcome);

interface FirstRunScreenProps {
  RestoreScreen: ComponentType<{ initialFile?: File; connection?: Connection; onBack(): void }>;
  notice?: ReactNode;
}

/** The welcome, then the advice to install where a tab is unsafe, then a new passphrase or Restore. */
export function FirstRunScreen({ RestoreScreen, notice }: FirstRunScreenProps): ReactNode {
  const t = useText();
  const session = useSession();
  // Restore's choices depend on the answer.
  useStorageOffer();
  const [goal, setGoal] = useState<Goal>('create');
  const [connection, setConnection] = useState<Connection>();
  const Welcome = useContext(WelcomeContext);
  const [position, setPosition] = useState(0);
  const { request, backup } = useStore(waitingArrival) ?? {};
  const [waitingFile] = typeof request === 'object' && 'files' in request ? request.files : [];
  const isUnsafeTab = isIos() && !isInstalled();
  const route = isUnsafeTab ? ['welcome', 'install', goal] : ['welcome', goal];
  const isRestoring = route[position] === 'restore' || backup !== undefined;
  const step = waitingFile ? 'create' : route[position];

  function head(to: Goal, given?: Connection): void {
    setGoal(to);
    setConnection(given);
    // Leaving the tab to install the app would lose a waiting file.
    setPosition(waitingFile ? route.length - 1 : 1);
  }

  async function create(values: FormValues, signal: AbortSignal): Promise<void> {
    const typed = readNewPassphrase(values);
    if (waitingFile) {
      const { refuseGivenPassphrase } = await import('./given-passphrase.ts');
      await refuseGivenPassphrase(waitingFile, typed, signal);
    }
    const passphrase = session.passphrase(typed, signal);
    await (await import('./new-vault.tsx')).createAndOpen(session, passphrase);
  }

  function goBack(): void {
    setConnection(undefined);
    // A backup that is not restored waits to be imported into a new vault.
    if (request && backup) waitingArrival.set({ request });
    else setPosition(position - 1);
  }
  useBack(isRestoring || (position > 0 && !waitingFile) ? goBack : undefined);
  // A backup that has been restored must not then be offered for import.
  useEffect(
    () => () => {
      if (backup && waitingArrival.get()?.backup === backup) waitingArrival.set(undefined);
    },
    [backup],
  );

  if (isRestoring)
    return (
      <RestoreScreen
        key={backup?.name}
        initialFile={backup}
        connection={connection}
        onBack={goBack}
      />
    );
  if (step === 'welcome')
    return (
      <Welcome
        onCreate={() => head('create')}
        onRestore={(given) => head('restore', given)}
        notice={notice}
      />
    );
  if (step === 'install')
    return (
      <Gate key={step} title={t(installTexts.first())} lead={t(installTexts.why())} onBack={goBack}>
        <InstallSteps />
        <Button variant="quiet" onClick={() => setPosition(position + 1)}>
          {t(commonTexts.notNow())}
        </Button>
      </Gate>
    );
  return (
    <Gate
      key={step}
      title={t(firstRunTexts.choose())}
      lead={t(firstRunTexts.noReset())}
      onBack={waitingFile ? undefined : goBack}
    >
      {waitingFile && (
        <Callout>
          <span role="status">{t(firstRunTexts.carried({ name: isolate(waitingFile.name) }))}</span>
        </Callout>
      )}
      {waitingFile && isUnsafeTab && <Callout tone="warning">{t(installTexts.why())}</Callout>}
      <TaskForm submitLabel={t(firstRunTexts.create())} onSubmit={create}>
        <ManagerAccountName />
        {/* A phone's keyboard would cover the offer to generate one. */}
        <NewPassphraseFields focused={navigator.maxTouchPoints === 0} remindsToKeep={false} />
      </TaskForm>
      {waitingFile && (
        <p className="gate-aside muted">
          {t(firstRunTexts.haveBackup())}{' '}
          <Button variant="quiet" onClick={() => head('restore')}>
            {t(firstRunTexts.restore())}
          </Button>
        </p>
      )}
      {notice}
    </Gate>
  );
}
