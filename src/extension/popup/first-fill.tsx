import type { ReactNode } from 'react';
import type { Account } from '../../account/account.ts';
import { Button } from '../../ui/kit/button.tsx';
import { isolate, useText } from '../../ui/kit/language.ts';
import { commonTexts } from '../../ui/kit/texts.ts';
import { showProblem } from '../../ui/kit/toast.ts';
import { CodeRow } from '../../ui/list/code-row.tsx';
import { reportUndo } from '../../ui/list/finishing/after-undo.ts';
import { finishingTexts } from '../../ui/list/finishing/texts.ts';
import { useFinishing } from '../../ui/list/finishing/use-finishing.ts';
import { useRowServices } from '../../ui/list/list-context.ts';
import { accountLabel } from '../../ui/shared/account-label.tsx';
import { hasUsualPeriod, SharedCountdown } from '../../ui/shared/countdown.tsx';
import type { Saved } from '../../ui/shared/finishing.ts';
import { moveToTrash } from '../../ui/shared/move-to-trash.ts';
import { useVault } from '../../ui/shared/session-hooks.ts';
import { fits, type Site } from '../fill/site.ts';
import { FillMessage } from './fill-message.tsx';
import { Step } from './step.tsx';
import { popupTexts } from './texts.ts';
import type { FillStatus } from './use-filling.ts';

interface FirstFillProps {
  account: Account;
  site: Site;
  status: FillStatus | undefined;
  onFill(): void;
  onClose(): void;
}

/** Offers to fill the code that a site waits for once its QR code has been read. */
export function FirstFill({ account, site, status, onFill, onClose }: FirstFillProps): ReactNode {
  const t = useText();
  const vault = useVault();
  const { ticker } = useRowServices();
  const finishing = useFinishing();
  const saved = finishing?.account.id === account.id ? finishing.saved : undefined;
  const service = accountLabel(account);
  const title = account.issuer ? finishingTexts.enterOn({ service }) : finishingTexts.enter();

  async function takeBack(save: Saved): Promise<void> {
    await save.undo();
    onClose();
    const spared = reportUndo(vault, account.id, save);
    // A question's Website is part of adding the account.
    if (spared) await moveToTrash(vault, [spared]);
  }

  return (
    <Step title={t(title)} onClose={onClose}>
      <div className="popup-codes first-fill">
        <ul className="account-list one-column">
          <CodeRow account={account} position={1} total={1} highlighted={false} />
        </ul>
        {hasUsualPeriod(account) && <SharedCountdown ticker={ticker} />}
      </div>
      {fits(account, site) && <p>{t(popupTexts.fillsHere({ host: isolate(site.host) }))}</p>}
      <Button variant="primary" autoFocus onClick={onFill}>
        {t(popupTexts.fill())}
      </Button>
      <FillMessage status={status} />
      <p className="hint">{t(popupTexts.keepBackupCodes())}</p>
      <div className="actions">
        {saved && (
          <Button onClick={() => takeBack(saved).catch(showProblem)}>
            {t(commonTexts.undo())}
          </Button>
        )}
        <Button onClick={onClose}>{t(commonTexts.done())}</Button>
      </div>
    </Step>
  );
}
