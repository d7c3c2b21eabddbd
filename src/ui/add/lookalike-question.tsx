import type { ReactNode } from 'react';
import type { Account, AccountDraft } from '../../account/account.ts';
import { codesKey } from '../../account/duplicates.ts';
import type { Lookalike } from '../../account/lookalikes.ts';
import type { Message } from '../../i18n/message.ts';
import { Callout } from '../kit/alert.tsx';
import { Button } from '../kit/button.tsx';
import { isolate, useText } from '../kit/language.ts';
import { Sheet } from '../kit/sheet.tsx';
import type { Ask } from '../kit/use-question.tsx';
import { accountLabel } from '../shared/account-label.tsx';
import { AccountNames } from '../shared/account-names.tsx';
import { lookalikeTexts } from './texts.ts';

type LookalikeAnswer = 'add' | 'replace' | 'skip';

/** Says where a key came from, when that may be a fake site. */
export interface Caution {
  readonly message: Message;
  /** The answer that leaves the account as it is then comes first. */
  readonly isDoubtful: boolean;
}
export type CautionAbout = (account: Account) => Caution;

/** Says whose key the draft has. Nothing for a new key, whose account has the draft's own name. */
export function describeLookalike(
  draft: AccountDraft,
  { relation, account }: Lookalike,
): Message | undefined {
  if (relation === 'newKey') return undefined;
  const hasOtherName = account.issuer && account.name && account.name !== draft.name;
  const name = hasOtherName ? ` · ${accountLabel({ issuer: '', name: account.name })}` : '';
  const names = { account: accountLabel(account) + name };
  if (relation === 'replacedKey') return lookalikeTexts.replacedKey(names);
  const hasOtherCodes = codesKey({ pin: account.pin, ...draft }) !== codesKey(account);
  return hasOtherCodes ? lookalikeTexts.otherSettings(names) : lookalikeTexts.sameKey(names);
}

interface LookalikeSheetProps {
  draft: AccountDraft;
  lookalike: Lookalike;
  caution: Caution | undefined;
  onAnswer(answer: LookalikeAnswer): void;
  onClose(): void;
}

function LookalikeSheet({
  draft,
  lookalike,
  caution,
  onAnswer,
  onClose,
}: LookalikeSheetProps): ReactNode {
  const t = useText();
  const { relation } = lookalike;
  const isNewKey = relation === 'newKey';
  const hosts = lookalike.account.websites.join(', ');
  const remark = describeLookalike(draft, lookalike);
  const choices: [LookalikeAnswer, Message][] = isNewKey
    ? [
        ['replace', lookalikeTexts.replace()],
        ['add', lookalikeTexts.keepBoth()],
      ]
    : [
        ['skip', lookalikeTexts.skip()],
        ['add', lookalikeTexts.addAnyway()],
      ];
  if (isNewKey && caution?.isDoubtful) choices.reverse();
  const footer = (
    <div className="actions">
      {choices.map(([answer, label], index) => (
        <Button
          key={answer}
          variant={index === 0 ? 'primary' : 'secondary'}
          onClick={() => onAnswer(answer)}
        >
          {t(label)}
        </Button>
      ))}
    </div>
  );
  return (
    <Sheet title={t(lookalikeTexts[`${relation}Title`]())} footer={footer} onClose={onClose}>
      <AccountNames
        account={{ issuer: draft.issuer, name: draft.name, icon: '' }}
        remark={remark && t(remark)}
      />
      {caution && (
        <Callout tone={caution.isDoubtful ? 'warning' : 'info'}>{t(caution.message)}</Callout>
      )}
      {isNewKey && hosts && <p>{t(lookalikeTexts.keepsWebsites({ hosts: isolate(hosts) }))}</p>}
      {/* A service shows a new key only once, so a stray tap must not drop it. */}
      <p data-unsaved={isNewKey || undefined}>{t(lookalikeTexts[`${relation}Advice`]())}</p>
    </Sheet>
  );
}

/** `undefined` when the user goes back. */
export const askAboutLookalike = (
  draft: AccountDraft,
  lookalike: Lookalike,
  ask: Ask,
  caution?: Caution,
): Promise<LookalikeAnswer | undefined> =>
  ask<LookalikeAnswer>((answer, dismiss) => (
    <LookalikeSheet
      draft={draft}
      lookalike={lookalike}
      caution={caution}
      onAnswer={answer}
      onClose={dismiss}
    />
  ));
