import type { ReactNode } from 'react';
import { isolate, useText } from '../kit/language.ts';
import { useDate } from '../kit/use-date.ts';
import { useHomePage } from '../shared/use-home-page.ts';
import type { Gift } from './gift-form-sheet.tsx';
import { givePaperTexts as texts } from './give-texts.ts';

/** The page for the other person. It names no account. */
export function GiftPaper({ gift }: { gift: Gift }): ReactNode {
  const t = useText();
  const formatDate = useDate();
  const home = useHomePage();
  const address = home?.opensOnlyHere ? undefined : home?.address;
  return (
    <div className="gift-paper">
      <h1>{t(texts.title())}</h1>
      <p>{t(texts.lead({ count: gift.accounts.length }))}</p>
      <h2>{t(texts.file({ date: formatDate(gift.madeAt) }))}</h2>
      <p>
        <code dir="ltr">{gift.file.name}</code>
      </p>
      <h2>{t(texts.place())}</h2>
      <p className="line-to-fill" />
      <h2>{t(texts.passphrase())}</h2>
      <p className="gift-passphrase" dir="ltr" translate="no">
        {gift.passphrase}
      </p>
      <h2>{t(texts.steps())}</h2>
      <ol>
        <li>{t(texts.open())}</li>
        <li>{t(texts.type())}</li>
        <li>{t(texts.use())}</li>
      </ol>
      <p>{t(texts.refused())}</p>
      <h2>{t(texts.phone())}</h2>
      <p>{t(texts.scan())}</p>
      <p>
        {t(texts.import())} {t(texts.update())}{' '}
        {address && t(texts.address({ address: isolate(address) }))}
      </p>
      <h2>{t(texts.apartTitle())}</h2>
      <p>{t(texts.apart())}</p>
    </div>
  );
}
