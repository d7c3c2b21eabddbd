import { type ReactNode, useState } from 'react';
import { type FoundBackup, findByCode } from '../../core/site-restore.ts';
import { delivery } from '../../pwa/install.ts';
import { findSite, readSiteAddress } from '../../sync/site/discovery.ts';
import type { Site } from '../../sync/site/keys.ts';
import { type KeptProof, keepProof } from '../../vault/kept-proof.ts';
import { checkRecoveryCode, recoveryCredential } from '../../vault/recovery-code.ts';
import { Callout } from '../kit/alert.tsx';
import { submitOnEnter } from '../kit/composition.ts';
import { Field, TextArea, VERBATIM } from '../kit/field.tsx';
import { useText } from '../kit/language.ts';
import type { FormValues } from '../kit/task-form.tsx';
import { commonTexts } from '../kit/texts.ts';
import { useBack } from '../kit/use-back.ts';
import { ServerForm } from '../shared/host-access.tsx';
import { recoveryTexts } from '../shared/recovery/texts.ts';
import { throwInSiteWords } from '../shared/site-words.ts';
import { useExpiry } from '../shared/use-expiry.ts';
import { FoundSteps } from './found-steps.tsx';
import { offeredSite } from './offered-site.ts';
import { RestoreStep } from './restore-step.tsx';
import { restoreTexts, siteRestoreTexts } from './texts.ts';
import './code-steps.css';

interface Result {
  found: FoundBackup;
  /** Stands in for the code, which is not kept. */
  code: KeptProof;
}

async function find(
  typed: string,
  getSite: () => Promise<Site>,
  signal: AbortSignal,
): Promise<Result> {
  // First, so that a typing mistake is named offline too.
  await checkRecoveryCode(typed);
  const found = await findByCode(await getSite(), typed, signal).catch(throwInSiteWords);
  signal.throwIfAborted();
  const [code] = await keepProof(recoveryCredential(typed), async (given) =>
    (await given.wrappingKeyFor(found.copy.backup.slot)).fill(0),
  );
  return { found, code };
}

/** Restoring from a site's storage by the recovery code. An app with no site of its own asks which. */
export function CodeSteps(): ReactNode {
  const t = useText();
  const [result, setResult] = useState<Result>();
  const forget = (): void => setResult(undefined);
  useBack(result && forget);
  const expired = useExpiry(result, forget);
  const { isPackaged } = delivery;
  const [lastAddress, setLastAddress] = useState('');

  async function submit(
    values: FormValues,
    signal: AbortSignal,
    onAddress: (address: string) => void,
  ): Promise<void> {
    async function typedSite(): Promise<Site> {
      const address = readSiteAddress(values('address'));
      setLastAddress(values('address'));
      onAddress(address);
      const site = await findSite(address, signal);
      onAddress(site.address);
      return site;
    }
    setResult(await find(values('code'), isPackaged ? typedSite : offeredSite, signal));
  }

  if (result) return <FoundSteps {...result} />;
  return (
    <RestoreStep
      title={t(restoreTexts.byCode())}
      lead={t(isPackaged ? siteRestoreTexts.anySiteLead() : siteRestoreTexts.codeLead())}
    >
      {expired && <Callout>{t(expired)}</Callout>}
      <ServerForm submitLabel={t(commonTexts.continue())} onSubmit={submit}>
        {isPackaged && (
          <Field
            {...VERBATIM}
            name="address"
            label={t(siteRestoreTexts.address())}
            hint={t(siteRestoreTexts.addressHint())}
            defaultValue={lastAddress}
            placeholder="tumbler.example.com"
            dir="ltr"
            inputMode="url"
            autoFocus
          />
        )}
        <TextArea
          {...VERBATIM}
          name="code"
          label={t(recoveryTexts.title())}
          hint={t(siteRestoreTexts.codeHint())}
          dir="ltr"
          rows={2}
          className="code-entry"
          enterKeyHint="go"
          autoFocus={!isPackaged}
          onKeyDown={submitOnEnter}
        />
      </ServerForm>
    </RestoreStep>
  );
}
