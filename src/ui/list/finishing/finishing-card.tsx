import { CircleCheck, ListChecks } from 'lucide-react';
import { type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { type Account, accountTitle } from '../../../account/account.ts';
import { Button } from '../../kit/button.tsx';
import { Field, VERBATIM } from '../../kit/field.tsx';
import { useText } from '../../kit/language.ts';
import { openSheets } from '../../kit/sheet-stack.ts';
import { commonTexts } from '../../kit/texts.ts';
import { currentToast, showProblem, showToast } from '../../kit/toast.ts';
import { useStore } from '../../kit/use-store.ts';
import { UserText } from '../../kit/user-text.tsx';
import { accountLabel } from '../../shared/account-label.tsx';
import { endFinishing, type Saved } from '../../shared/finishing.ts';
import { Avatar } from '../../shared/icons/avatar.tsx';
import { moveToTrash } from '../../shared/move-to-trash.ts';
import { useVault } from '../../shared/session-hooks.ts';
import { useRowServices } from '../list-context.ts';
import { reportUndo } from './after-undo.ts';
import { FirstCode } from './first-code.tsx';
import { finishingTexts } from './texts.ts';
import { useNaming } from './use-naming.ts';
import './finishing-card.css';

interface FinishingCardProps {
  account: Account;
  saved?: Saved;
  /** The user has closed the card. */
  onDone(id: string): void;
}

/** What is left to do after adding an account. It is not modal, so the next one can follow at once. */
export function FinishingCard({ account, saved, onDone }: FinishingCardProps): ReactNode {
  const t = useText();
  const vault = useVault();
  const { openSheet } = useRowServices();
  const { id, issuer, name, serviceCodes } = account;
  const titleId = useId();
  const naming = useNaming(id);
  // The field stays once it has been filled in, so that Done does not move under a finger.
  const [asksName] = useState(accountTitle(account) === '');
  const [codesBefore] = useState(serviceCodes.length);
  const newCodes = serviceCodes.length - codesBefore;
  // A sheet has buttons of the same names, which these must not be taken for.
  const isCovered = useStore(openSheets).length > 0;
  const hasToastUndo = useStore(currentToast)?.undo !== undefined;

  const card = useRef<HTMLElement>(null);
  const announced = useRef<Saved>(undefined);
  useEffect(() => {
    if (isCovered || !saved || saved === announced.current) return;
    announced.current = saved;
    card.current?.focus({ preventScroll: true });
  }, [isCovered, saved]);

  function close(): void {
    endFinishing(id);
    onDone(id);
  }

  async function finish(): Promise<void> {
    if (await naming.save()) close();
  }

  async function takeBack(save: Saved): Promise<void> {
    await naming.save();
    await save.undo();
    close();
    const spared = reportUndo(vault, id, save);
    if (!spared) return;
    // This card's edits are part of adding the account.
    if (naming.typed !== '' || newCodes > 0) await moveToTrash(vault, [spared]);
    else showToast(finishingTexts.stays({ account: accountLabel(spared) }));
  }

  return (
    <section
      ref={card}
      className="finishing-card"
      aria-labelledby={titleId}
      aria-hidden={isCovered}
      tabIndex={-1}
    >
      {saved && (
        <div className="finishing-saved">
          <CircleCheck size={18} aria-hidden />
          <p>{t(finishingTexts[saved.outcome]())}</p>
          {!hasToastUndo && (
            <Button variant="quiet" onClick={() => takeBack(saved).catch(showProblem)}>
              {t(commonTexts.undo())}
            </Button>
          )}
        </div>
      )}
      <div className="finishing-code">
        <header>
          <Avatar account={account} />
          <div>
            <h2 id={titleId}>
              {t(
                issuer && !asksName
                  ? finishingTexts.enterOn({ service: accountLabel(account) })
                  : finishingTexts.enter(),
              )}
            </h2>
            {name && (
              <p className="finishing-name hint">
                <UserText>{name}</UserText>
              </p>
            )}
          </div>
        </header>
        <FirstCode account={account} />
      </div>
      <div className="finishing-rest">
        {asksName && (
          <form
            onSubmit={(event) => {
              event.preventDefault();
              naming.save();
              // Puts a phone's keyboard away.
              card.current?.focus({ preventScroll: true });
            }}
          >
            <Field
              {...VERBATIM}
              label={t(finishingTexts.name())}
              dir="auto"
              autoCapitalize="words"
              enterKeyHint="done"
              value={naming.typed}
              onChange={({ target }) => naming.setTyped(target.value)}
              onBlur={naming.save}
            />
          </form>
        )}
        <p className="hint">
          {t(
            newCodes > 0
              ? finishingTexts.backupCodesSaved({ count: newCodes })
              : finishingTexts.keepBackupCodes(),
          )}
        </p>
        <div className="actions">
          <Button icon={ListChecks} onClick={() => openSheet?.('backupCodes', id)}>
            {t(finishingTexts.backupCodes())}
          </Button>
          <Button onClick={finish}>{t(commonTexts.done())}</Button>
        </div>
      </div>
    </section>
  );
}
