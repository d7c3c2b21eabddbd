import { Copy, Link, ListChecks, Pencil, Pin, PinOff, QrCode, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Account, AccountEdit } from '../../account/account.ts';
import type { Message } from '../../i18n/message.ts';
import { editAccount } from '../../vault/accounts.ts';
import { useText } from '../kit/language.ts';
import { type Point, PopupMenu } from '../kit/popup-menu.tsx';
import { showProblem, showToast } from '../kit/toast.ts';
import { accountLabel } from '../shared/account-label.tsx';
import { moveToTrash } from '../shared/move-to-trash.ts';
import { useVault } from '../shared/session-hooks.ts';
import { useRowServices } from './list-context.ts';
import { organiseTexts } from './organise/texts.ts';
import { rowMenuTexts } from './texts.ts';

interface RowMenuProps {
  account: Account;
  at: Point;
  onCopyNext(): void;
  onClose(): void;
}

export function RowMenu({ account, at, onCopyNext, onClose }: RowMenuProps): ReactNode {
  const t = useText();
  const vault = useVault();
  const { openSheet } = useRowServices();
  const { id, pinned } = account;
  const named = { account: accountLabel(account) };
  const change = (edit: AccountEdit, done: Message): Promise<void> =>
    editAccount(vault, id, edit).then((undo) => showToast(done, undo), showProblem);

  const items = [
    { icon: Copy, label: t(rowMenuTexts.copyNext()), onChoose: onCopyNext },
    {
      icon: pinned ? PinOff : Pin,
      label: t(pinned ? organiseTexts.unpin() : organiseTexts.pin()),
      onChoose: () =>
        change(
          { pinned: !pinned },
          pinned ? rowMenuTexts.unpinned(named) : rowMenuTexts.pinned(named),
        ),
    },
    { icon: Pencil, label: t(rowMenuTexts.edit()), onChoose: () => openSheet?.('edit', id) },
    {
      icon: ListChecks,
      label: t(rowMenuTexts.backupCodes()),
      onChoose: () => openSheet?.('backupCodes', id),
    },
    { icon: Link, label: t(rowMenuTexts.shareCodes()), onChoose: () => openSheet?.('lend', id) },
    { icon: QrCode, label: t(rowMenuTexts.showQr()), onChoose: () => openSheet?.('qr', id) },
    {
      icon: Trash2,
      label: t(rowMenuTexts.delete()),
      isDanger: true,
      onChoose: () => moveToTrash(vault, [account]).catch(showProblem),
    },
  ];
  return <PopupMenu label={named.account} at={at} items={items} onClose={onClose} />;
}
