import { type ReactNode, useState } from 'react';
import type { Account } from '../../account/account.ts';
import { writeGiftPage } from '../../formats/writers/gift.ts';
import { deriveInWorker } from '../../pwa/derive-in-worker.ts';
import { fetchReader } from '../../pwa/reader-file.ts';
import { checkCredential } from '../../vault/check-credential.ts';
import { backupFileName } from '../../vault/header.ts';
import type { Credential } from '../../vault/slots.ts';
import { Callout } from '../kit/alert.tsx';
import { Checkbox } from '../kit/field.tsx';
import { isolate, useLanguage, useText } from '../kit/language.ts';
import { Sheet } from '../kit/sheet.tsx';
import { accountLabel } from '../shared/account-label.tsx';
import { ProofForm } from '../shared/passphrase/proof-form.tsx';
import { useVault } from '../shared/session-hooks.ts';
import { giveErrors, giveTexts } from './give-texts.ts';

const MOST_NAMED = 5;

function fullLabel({ issuer, name }: Account): string {
  const title = accountLabel({ issuer, name });
  return issuer && name ? `${title} (${accountLabel({ issuer: '', name })})` : title;
}

export interface Gift {
  readonly file: File;
  readonly passphrase: string;
  /** Those that the file was made from, whatever sync has changed since. */
  readonly accounts: readonly Account[];
  readonly madeAt: number;
}

interface GiftFormSheetProps {
  accounts: readonly Account[];
  isEverything: boolean;
  onMade(gift: Gift): void;
  onClose(): void;
}

/** Says what giving means, and makes the file once the vault's passphrase or passkey is given. */
export function GiftFormSheet({
  accounts,
  isEverything,
  onMade,
  onClose,
}: GiftFormSheetProps): ReactNode {
  const t = useText();
  const language = useLanguage();
  const vault = useVault();
  const [extras, setExtras] = useState({ serviceCodes: false, notes: false });
  const [isMaking, setMaking] = useState(false);
  const counted = accounts.filter(({ type }) => type === 'hotp');
  const withPin = accounts.filter(({ pin }) => pin);

  function labelsOf(some: readonly Account[]): string[] {
    // "1 more" would take the room of the name that it hides.
    const named = some.length > MOST_NAMED + 1 ? some.slice(0, MOST_NAMED) : some;
    const names = named.map((account) => isolate(fullLabel(account)));
    const count = some.length - names.length;
    if (count > 0) names.push(t(giveTexts.more({ count })));
    return names;
  }
  const list = new Intl.ListFormat(language);
  const namesOf = (some: readonly Account[]): string => list.format(labelsOf(some));

  async function make(proof: Credential, signal: AbortSignal): Promise<void> {
    await checkCredential(vault, proof);
    const [{ generatePassphrase }, reader] = await Promise.all([
      import('../shared/passphrase/generate.ts'),
      fetchReader().then((file) => file.text()),
    ]).catch(() => {
      throw giveErrors.no_reader();
    });
    const [passphrase, now] = [generatePassphrase(), Date.now()];
    const preview = {
      language,
      title: t(giveTexts.previewTitle()),
      advice: t(giveTexts.previewAdvice()),
    };
    const page = await writeGiftPage(
      { reader, accounts, extras, passphrase, preview, cutOff: t(giveTexts.cutOff()), now },
      (request) => deriveInWorker(request, signal),
    );
    signal.throwIfAborted();
    const name = backupFileName(now, 'tumbler-accounts').replace(/json$/, 'html');
    const file = new File([page], name, { type: 'text/html' });
    onMade({ file, passphrase, accounts, madeAt: now });
  }

  /** A tick that was cleared meanwhile would belie the file. */
  function makeWithTicksHeld(proof: Credential, signal: AbortSignal): Promise<void> {
    setMaking(true);
    return make(proof, signal).finally(() => setMaking(false));
  }

  return (
    <Sheet title={t(giveTexts.give({ count: accounts.length }))} onClose={onClose}>
      <p className="given-names">
        {list.formatToParts(labelsOf(accounts)).map(({ type, value }, place) =>
          // biome-ignore lint/suspicious/noArrayIndexKey: two accounts can have one name
          type === 'element' ? <span key={place}>{value}</span> : value,
        )}
      </p>
      <Callout tone="warning">
        {isEverything && <strong>{t(giveTexts.everything())} </strong>}
        {t(giveTexts.forGood())}
      </Callout>
      {counted.length > 0 && (
        <Callout>{t(giveTexts.counterBased({ accounts: namesOf(counted) }))}</Callout>
      )}
      {withPin.length > 0 && (
        <Callout>{t(giveTexts.withPin({ accounts: namesOf(withPin) }))}</Callout>
      )}
      <div className="when-filled" inert={isMaking}>
        {accounts.some(({ serviceCodes }) => serviceCodes.some(({ used }) => !used)) && (
          <Checkbox
            label={t(giveTexts.withServiceCodes())}
            checked={extras.serviceCodes}
            onChange={(serviceCodes) => setExtras({ ...extras, serviceCodes })}
          />
        )}
        {accounts.some(({ note }) => note) && (
          <Checkbox
            label={t(giveTexts.withNotes())}
            checked={extras.notes}
            onChange={(notes) => setExtras({ ...extras, notes })}
          />
        )}
      </div>
      <p className="hint">{t(giveTexts.proofLead())}</p>
      <ProofForm submitLabel={t(giveTexts.make())} onProof={makeWithTicksHeld} />
    </Sheet>
  );
}
