import { type ReactNode, useState } from 'react';
import { connect, type Destination, joinAndConnect } from '../../../../core/devices.ts';
import { hasPlaceAt } from '../../../../core/site-backup.ts';
import { siteStatus } from '../../../../core/site-status.ts';
import type { Message } from '../../../../i18n/message.ts';
import { deviceName } from '../../../../pwa/device-name.ts';
import type { Site } from '../../../../sync/site/keys.ts';
import { siteTexts } from '../../../../sync/stores/site.ts';
import { confirmedCodes } from '../../../../vault/header.ts';
import type { Vault } from '../../../../vault/vault.ts';
import { Callout } from '../../../kit/alert.tsx';
import { Button } from '../../../kit/button.tsx';
import { useText } from '../../../kit/language.ts';
import { Sheet } from '../../../kit/sheet.tsx';
import { useBack } from '../../../kit/use-back.ts';
import { useSession, useVault } from '../../../shared/session-hooks.ts';
import { JoinForm } from '../join-form.tsx';
import { ByNewCode } from './by-new-code.tsx';
import { ByOtherDevice } from './by-other-device.tsx';
import { ByTypedCode } from './by-typed-code.tsx';
import { siteBackupTexts as texts } from './texts.ts';

type Way = 'new code' | 'typed code' | 'other device' | 'last resort';

/** Whether the vault has no place at the site, is connected to one, or is apart from the one that it has. */
function relationTo(site: Site, vault: Vault): 'none' | 'connected' | 'apart' {
  const status = siteStatus(vault);
  if (status?.site.address === site.address && status.standing !== 'left') return 'connected';
  return hasPlaceAt(vault, site) ? 'apart' : 'none';
}

interface SiteSheetProps {
  site: Site;
  /** Where this is a step of a longer task. */
  title?: string;
  /** In place of the way that suits the vault. */
  firstWay?: Way;
  /** Shown above the ways that may start a new place. */
  warning?: ReactNode;
  /** For "Protect your accounts", which does not ask again for a new vault's passphrase. */
  takesRecentProof?: boolean;
  onConnected(): void;
  onClose(): void;
}

/** Connects the vault to the site's storage, or gives its recovery code a ticket there. */
export function SiteSheet(props: SiteSheetProps): ReactNode {
  const { site, title, firstWay, warning, takesRecentProof, onConnected, onClose } = props;
  const t = useText();
  const session = useSession();
  const vault = useVault();
  const [relation] = useState(() => relationTo(site, vault));
  const isApart = relation === 'apart';
  const [first] = useState<Way>(
    firstWay ?? (isApart || confirmedCodes(vault.header).length > 0 ? 'typed code' : 'new code'),
  );
  const [way, setWay] = useState(first);
  const [joining, setJoining] = useState<Destination>();

  const offer = (next: Way, label: Message): ReactNode => (
    <Button variant="quiet" onClick={() => setWay(next)}>
      {t(label)}
    </Button>
  );
  const finish = (otherVault?: Destination): void =>
    otherVault ? setJoining(otherVault) : onConnected();

  function content(): ReactNode {
    if (joining)
      return (
        <>
          <p>{t(texts.joinLead())}</p>
          <JoinForm
            onJoin={(passphrase, signal) =>
              joinAndConnect(session, vault, joining, passphrase, signal).then(onConnected)
            }
          />
        </>
      );
    switch (way) {
      case 'new code':
        return (
          <ByNewCode
            site={site}
            keepsPlace={relation === 'connected'}
            takesRecentProof={takesRecentProof}
            otherWays={
              <>
                {offer('typed code', texts.haveCode())}
                {warning}
              </>
            }
            onDone={onConnected}
          />
        );
      case 'typed code':
        return (
          <>
            <p>{t(isApart ? texts.hasPlaceLead() : texts.typeLead())}</p>
            <ByTypedCode site={site} onDone={finish} />
            {isApart && (
              <Button onClick={() => setWay('other device')}>{t(texts.byDevice())}</Button>
            )}
            {isApart
              ? offer('last resort', texts.lastResort())
              : offer('new code', texts.newCode())}
            {relation === 'none' && warning}
          </>
        );
      case 'other device':
        return (
          <ByOtherDevice
            onTested={async (connection, files, _, signal) => {
              const to = { connection, files, deviceName: deviceName() };
              finish((await connect(session, vault, to, signal)) ? undefined : to);
            }}
          />
        );
      case 'last resort':
        return (
          <>
            <Callout tone="warning">{t(texts.lastResortWarning())}</Callout>
            <Button onClick={() => setWay('new code')}>{t(texts.startAnew())}</Button>
          </>
        );
    }
  }

  const backToFirst = way === first ? undefined : () => setWay(first);
  useBack(joining ? () => setJoining(undefined) : backToFirst);
  return (
    <Sheet title={title ?? t(siteTexts.siteName())} onClose={onClose}>
      {content()}
    </Sheet>
  );
}
