import { type ComponentType, type ReactNode, useEffect, useState } from 'react';
import type { Account } from '../../account/account.ts';
import { correctClock, correctedNow, driftSeconds } from '../../core/clock.ts';
import { durationsFor, lendCodes, refusalOf } from '../../lending/lend.ts';
import { writeLink } from '../../lending/link.ts';
import { checkCredential } from '../../vault/check-credential.ts';
import { Alert, Callout } from '../kit/alert.tsx';
import { Button } from '../kit/button.tsx';
import { Chip, Chips } from '../kit/chips.tsx';
import { formatDuration } from '../kit/duration.ts';
import { useLanguage, useText } from '../kit/language.ts';
import { Sheet } from '../kit/sheet.tsx';
import { useBack } from '../kit/use-back.ts';
import { useTask } from '../kit/use-task.ts';
import { AccountNames } from '../shared/account-names.tsx';
import { ProofForm } from '../shared/passphrase/proof-form.tsx';
import { useMeasuredClock, useSession, useVault } from '../shared/session-hooks.ts';
import { type HomePage, useHomePage } from '../shared/use-home-page.ts';
import { useTicker } from '../shared/use-ticker.ts';
import { LinkActions, MadeLink } from './made-link.tsx';
import { lendTexts } from './texts.ts';
import './lend.css';

/** Whoever holds the unlocked phone sees these minutes' codes anyway. Longer needs proof. */
const USUAL_SECONDS = 600;
const LONG_PERIOD = 60;

type Step =
  | { name: 'choose' | 'ended' | 'prove' }
  /** `until` is in seconds by the corrected clock, and `endsAt` in milliseconds by the device's. */
  | { name: 'made'; link: string; until: number; endsAt: number };

interface StepsProps {
  account: Account;
  home: HomePage;
  /** Leads to giving the account. */
  giveButton: ReactNode;
  inSheet(body: ReactNode, footer?: ReactNode): ReactNode;
}

function Steps({ account, home, giveButton, inSheet }: StepsProps): ReactNode {
  const t = useText();
  const language = useLanguage();
  const { clock } = useSession().host;
  const vault = useVault();
  const ticker = useTicker(window);
  const measured = useMeasuredClock();
  const task = useTask();
  const durations = durationsFor(account);
  const [chosen, setChosen] = useState(USUAL_SECONDS);
  const seconds = durations.includes(chosen) ? chosen : Math.min(...durations);
  const [step, setStep] = useState<Step>({ name: 'choose' });
  useBack(step.name === 'prove' ? () => setStep({ name: 'choose' }) : undefined);
  useEffect(() => {
    if (step.name !== 'made') return;
    return ticker.subscribe(() => {
      if ((ticker.seconds() ?? 0) >= step.until) setStep({ name: 'ended' });
    });
  }, [step, ticker]);

  async function create(signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    const endsAt = clock.now() + seconds * 1000;
    const loan = await lendCodes(vault, account, correctedNow(clock, vault), seconds);
    const link = await writeLink(loan, home.address);
    setStep({ name: 'made', link, until: loan.until, endsAt });
  }

  const { opensOnlyHere } = home;
  if (step.name === 'made')
    return inSheet(
      <MadeLink link={step.link} endsAt={step.endsAt} opensOnlyHere={opensOnlyHere} />,
      <LinkActions link={step.link} />,
    );
  if (step.name === 'prove')
    return inSheet(
      <>
        <p>{t(lendTexts.proofLead())}</p>
        <ProofForm
          submitLabel={t(lendTexts.create())}
          onProof={(proof, signal) => checkCredential(vault, proof).then(() => create(signal))}
        />
      </>,
    );
  return inSheet(
    <>
      {driftSeconds(vault, measured) !== 0 && (
        <Callout
          tone="warning"
          actions={
            <Button variant="quiet" onClick={() => task.run(() => correctClock(vault, measured))}>
              {t(lendTexts.correctClock())}
            </Button>
          }
        >
          {t(lendTexts.clockOff())}
        </Callout>
      )}
      <p aria-live="polite" className={step.name === 'ended' ? undefined : 'lend-lead'}>
        {t(step.name === 'ended' ? lendTexts.ended() : lendTexts.lead())}
      </p>
      <div className="lend-durations">
        <Chips label={t(lendTexts.duration())}>
          {durations.map((each) => (
            <Chip key={each} pressed={each === seconds} onClick={() => setChosen(each)}>
              {formatDuration(each, language)}
            </Chip>
          ))}
        </Chips>
      </div>
      {Math.max(...durations) <= USUAL_SECONDS && (
        <p className="hint">{t(lendTexts.shortPeriod())}</p>
      )}
      {account.period > LONG_PERIOD && (
        <p className="hint">
          {t(lendTexts.longPeriod({ duration: formatDuration(account.period, language) }))}
        </p>
      )}
      {opensOnlyHere && <Callout>{t(lendTexts.onlyHere())}</Callout>}
      {giveButton}
    </>,
    <>
      {/* Beside the button, so that a short screen cannot hide it. */}
      <p className="lend-warning">{t(lendTexts.warning())}</p>
      <Alert problem={task.problem} />
      <Button
        variant="primary"
        busy={task.busy}
        onClick={() => (seconds > USUAL_SECONDS ? setStep({ name: 'prove' }) : task.run(create))}
      >
        {t(lendTexts.create())}
      </Button>
    </>,
  );
}

interface LendSheetProps {
  account: Account;
  GiveSheet: ComponentType<{ accounts: readonly Account[]; onClose(): void }>;
  onClose(): void;
}

export function LendSheet({ account, GiveSheet, onClose }: LendSheetProps): ReactNode {
  const t = useText();
  const home = useHomePage();
  const [isGiving, setGiving] = useState(false);
  const refusal = refusalOf(account);
  const giveButton = (
    <Button variant="quiet" onClick={() => setGiving(true)}>
      {t(lendTexts.give())}
    </Button>
  );
  const inSheet = (body: ReactNode, footer?: ReactNode): ReactNode => (
    <Sheet title={t(lendTexts.title())} onClose={onClose} footer={footer}>
      <AccountNames account={account} wraps />
      {body}
      {isGiving && <GiveSheet accounts={[account]} onClose={() => setGiving(false)} />}
    </Sheet>
  );
  if (home && !refusal) return <Steps {...{ account, home, giveButton, inSheet }} />;
  return inSheet(
    <>
      <Callout>{t(refusal ?? lendTexts.noSite())}</Callout>
      {giveButton}
    </>,
  );
}
