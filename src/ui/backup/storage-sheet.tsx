import { HardDrive } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { delivery, isInstalled } from '../../pwa/install.ts';
import { useText } from '../kit/language.ts';
import { Menu, MenuItem } from '../kit/menu.tsx';
import { Sheet } from '../kit/sheet.tsx';
import { StatusItem } from '../kit/status-item.tsx';
import { InstallItem } from '../shared/install/install-item.tsx';
import { whenErased } from './safety-state.ts';
import { safetyTexts } from './texts.ts';
import { useSafety } from './use-safety.ts';

/** Offers persistent storage and installing, which make a browser keep the vault. */
export function StorageSheet({ onClose }: { onClose(): void }): ReactNode {
  const t = useText();
  const { risks, persistent, askPersistence } = useSafety();
  const [isRefused, setRefused] = useState(false);
  const refusal = delivery.isPackaged
    ? safetyTexts.persistenceRefusedHere
    : safetyTexts.persistenceRefused;
  return (
    <Sheet title={t(safetyTexts.storage())} onClose={onClose}>
      {risks.some(({ name }) => name === 'notPersistent') && (
        <StatusItem fine={false} title={t(safetyTexts.notPersistent())} detail={t(whenErased())} />
      )}
      {!isInstalled() && <p>{t(safetyTexts.installedDetail())}</p>}
      {delivery.isPackaged && <p>{t(safetyTexts.packagedDetail())}</p>}
      <Menu>
        {!persistent && (
          <MenuItem
            icon={HardDrive}
            label={t(safetyTexts.askPersistence())}
            onClick={() => askPersistence().then((isGranted) => setRefused(!isGranted))}
          />
        )}
        <InstallItem />
      </Menu>
      <p aria-live="polite" className="hint when-filled">
        {persistent ? t(safetyTexts.persistent()) : isRefused && t(refusal())}
      </p>
    </Sheet>
  );
}
