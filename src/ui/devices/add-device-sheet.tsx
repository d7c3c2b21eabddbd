import { MonitorSmartphone, Puzzle, QrCode, ScanLine } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { connectionCode } from '../../sync/connection.ts';
import { storeOf } from '../../sync/registry.ts';
import { Callout } from '../kit/alert.tsx';
import { Checkbox, Disclosure } from '../kit/field.tsx';
import { useText } from '../kit/language.ts';
import { Menu, MenuItem } from '../kit/menu.tsx';
import { Sheet } from '../kit/sheet.tsx';
import { commonTexts } from '../kit/texts.ts';
import { useVault } from '../shared/session-hooks.ts';
import type { RenderSheet } from '../shared/sheet-over-list.ts';
import { storeTitle } from '../shared/store-place.ts';
import { useSiteStatus } from '../shared/use-site-status.ts';
import { useSyncState } from '../shared/use-sync-state.ts';
import { Choice } from './choice.tsx';
import { ExtensionSheet } from './extension-sheet.tsx';
import { ConnectionCodeSheet } from './sync/connection-code-sheet.tsx';
import { Devices } from './sync/devices.tsx';
import { addDeviceTexts as texts } from './texts.ts';
import { SendSteps } from './transfer/send-steps.tsx';
import { sendTexts, transferTexts } from './transfer/texts.ts';

interface AddDeviceSheetProps {
  /** The receiving side, which ends in the preview of an import. */
  renderReceive: RenderSheet;
  onClose(): void;
}

/** Sends the whole vault with its connection, and offers the rarer ways beneath. */
export function AddDeviceSheet({ renderReceive, onClose }: AddDeviceSheetProps): ReactNode {
  const t = useText();
  const vault = useVault();
  const site = useSiteStatus();
  const sync = useSyncState();
  const [withConnection, setWithConnection] = useState(true);
  const [opened, setOpened] = useState<'code' | 'extension' | 'receive' | 'devices'>();
  const close = (): void => setOpened(undefined);
  const code = sync && site?.standing !== 'left' ? connectionCode(sync) : undefined;
  const connection = withConnection ? code : undefined;

  const lead = (
    <>
      <p>{t(texts.lead())}</p>
      <p className="hint">{t(connection ? texts.staysInStep() : texts.copyOnly())}</p>
      {sync && connection && !site && (
        <p className="hint">{t(texts.passesSecret({ store: storeTitle(storeOf(sync), t) }))}</p>
      )}
      {vault.snapshot().damagedCount > 0 && (
        <Callout tone="warning">{t(sendTexts.damagedStay())}</Callout>
      )}
    </>
  );
  const otherWays = (
    <div className="other-choices">
      <Menu>
        {code ? (
          <Choice
            icon={QrCode}
            label={t(texts.showCode())}
            hint={t(texts.showCodeHint())}
            onClick={() => setOpened('code')}
          />
        ) : (
          <Choice
            icon={Puzzle}
            label={t(texts.extension())}
            hint={t(texts.extensionHint())}
            onClick={() => setOpened('extension')}
          />
        )}
        <Choice
          icon={ScanLine}
          label={t(transferTexts.receive())}
          hint={t(texts.receiveHint())}
          onClick={() => setOpened('receive')}
        />
        {sync && (
          <MenuItem
            icon={MonitorSmartphone}
            label={t(texts.devices())}
            onClick={() => setOpened('devices')}
          />
        )}
      </Menu>
      {sync && code && (
        <Disclosure summary={t(commonTexts.advanced())}>
          <Checkbox
            disposable
            label={t(texts.withConnection())}
            checked={withConnection}
            onChange={setWithConnection}
          />
        </Disclosure>
      )}
    </div>
  );
  return (
    <Sheet title={t(transferTexts.send())} onClose={onClose}>
      <SendSteps
        sending={{ connection }}
        lead={lead}
        otherWays={otherWays}
        isCovered={opened !== undefined}
        onDone={onClose}
      />
      {opened === 'code' && code && <ConnectionCodeSheet code={code} onClose={close} />}
      {opened === 'extension' && <ExtensionSheet code={code} onClose={close} />}
      {opened === 'receive' && renderReceive(close)}
      {opened === 'devices' && sync && (
        <Sheet title={t(texts.devices())} onClose={close}>
          <Devices state={sync} />
        </Sheet>
      )}
    </Sheet>
  );
}
