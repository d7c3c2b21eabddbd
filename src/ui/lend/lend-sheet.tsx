import { type ReactNode, useEffect, useState } from 'react';
import type { Account } from '../../account/account.ts';
import { correctClock, correctedNow, driftSeconds } from '../../core/clock.ts';
import { durationsFor, lendCodes, refusalOf } from '../../lending/lend.ts';
import { writeLink } from '../../lending/link.ts';
import { delivery } from '../../pwa/install.ts';
import { homePageOf, isOnThisComputer } from '../../sync/site/keys.ts';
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
import { useSiteStatus } from '../shared/use-site-status.ts';
import { useTicker } from '../shared/use-ticker.ts';
import { MadeLink } from './made-link.tsx';
import { lendTexts } from './texts.ts';
import './lend.css';

/** Whoever holds the unlocked phone sees these minutes' codes anyway. Longer needs proof. */
const USUAL_SECONDS = 600;
const LONG_PERIOD = 60;

type Step =
  | { name: 'choose' | 'ended' | 'prove' }
  /** `until` is in seconds by the corrected clock, and `endsAt` in milliseconds by the device's. */
  | { name: 'made'; link: string; until: number; endsAt: number };

function Steps({ account, site }: { account: Account; site: string }): ReactNode {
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
    setStep({ name: 'made', link: await writeLink(loan, site), until: loan.until, endsAt });
  }

  const opensOnlyHere = isOnThisComputer({ address: site });
  if (step.name === 'made')
    return <MadeLink link={step.link} endsAt={step.endsAt} opensOnlyHere={opensOnlyHere} />;
  if (step.name === 'prove')
    return (
      <>
        <p>{t(lendTexts.proofLead())}</p>
        <ProofForm
          submitLabel={t(lendTexts.create())}
          onProof={(proof, signal) => checkCredential(vault, proof).then(() => create(signal))}
        />
      </>
    );
  return (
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
      <p aria-live="polite">{t(step.name === 'ended' ? lendTexts.ended() : lendTexts.lead())}</p>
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
      <Callout tone="warning">{t(lendTexts.warning())}</Callout>
      {opensOnlyHere && <Callout>{t(lendTexts.onlyHere())}</Callout>}
      <Alert problem={task.problem} />
      <Button
        variant="primary"
        busy={task.busy}
        onClick={() => (seconds > USUAL_SECONDS ? setStep({ name: 'prove' }) : task.run(create))}
      >
        {t(lendTexts.create())}
      </Button>
    </>
  );
}

export function LendSheet({ account, onClose }: { account: Account; onClose(): void }): ReactNode {
  const t = useText();
  const status = useSiteStatus();
  const site = delivery.isPackaged ? status && homePageOf(status.site) : location.href;
  const refusal = refusalOf(account);
  return (
    <Sheet title={t(lendTexts.title())} onClose={onClose}>
      <AccountNames account={account} wraps />
      {site && !refusal ? (
        <Steps account={account} site={site} />
      ) : (
        <Callout>{t(refusal ?? lendTexts.noSite())}</Callout>
      )}
    </Sheet>
  );
}
