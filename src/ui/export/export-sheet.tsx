import { FileLock, FileText, Gift, Printer, QrCode } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Account } from '../../account/account.ts';
import { TARGETS, type TargetId } from '../../formats/writers/targets.ts';
import { useText } from '../kit/language.ts';
import { Menu, Section, SheetMenuItem } from '../kit/menu.tsx';
import { Sheet } from '../kit/sheet.tsx';
import { GiveSheet } from './give-sheet.tsx';
import { giveTexts } from './give-texts.ts';
import { TargetSheet } from './target-sheet.tsx';
import { exportTexts } from './texts.ts';

const ICONS = { encrypted: FileLock, plain: FileText, google: QrCode, paper: Printer };
const TARGET_IDS = Object.keys(TARGETS) as TargetId[];

interface ExportSheetProps {
  accounts: readonly Account[];
  onClose(): void;
}

export function ExportSheet({ accounts, onClose }: ExportSheetProps): ReactNode {
  const t = useText();
  const count = accounts.length;
  const labelOf = (id: TargetId): string =>
    TARGETS[id].app ?? t(id === 'paper' ? exportTexts.paper() : exportTexts.anotherApp());
  return (
    <Sheet title={t(exportTexts.title())} onClose={onClose}>
      <p className="hint">{t(count > 0 ? exportTexts.lead({ count }) : exportTexts.nothing())}</p>
      {count > 0 && (
        <Section title={t(giveTexts.section())}>
          <Menu>
            <SheetMenuItem icon={Gift} label="Tumbler" state={t(giveTexts.oneFile())}>
              {(close) => <GiveSheet accounts={accounts} onClose={close} />}
            </SheetMenuItem>
          </Menu>
        </Section>
      )}
      {count > 0 && (
        <Section title={t(exportTexts.whichApp())}>
          <Menu>
            {TARGET_IDS.map((id) => (
              <SheetMenuItem key={id} icon={ICONS[TARGETS[id].output.kind]} label={labelOf(id)}>
                {(close) => <TargetSheet id={id} accounts={accounts} onClose={close} />}
              </SheetMenuItem>
            ))}
          </Menu>
        </Section>
      )}
    </Sheet>
  );
}
