import type { ReactNode } from 'react';
import type { FoundKey } from '../../formats/text/find-key.ts';
import { Callout } from '../kit/alert.tsx';
import { Button } from '../kit/button.tsx';
import { inGroups } from '../kit/copyable.tsx';
import { useText } from '../kit/language.ts';
import { Sheet } from '../kit/sheet.tsx';
import type { Ask } from '../kit/use-question.tsx';
import { sharedTexts } from './texts.ts';
import './key-question.css';

interface KeySheetProps extends Required<FoundKey> {
  onAnswer(secret: string): void;
  onClose(): void;
}

function KeySheet({ secrets, doubt, onAnswer, onClose }: KeySheetProps): ReactNode {
  const t = useText();
  return (
    <Sheet title={t(sharedTexts.checkKey())} onClose={onClose}>
      <Callout tone="warning">{t(doubt)}</Callout>
      <p>{t(sharedTexts.compareKey({ count: secrets.length }))}</p>
      {secrets.map((secret, index) => (
        <div key={secret} className="key-reading stack">
          <code id={`key-reading-${index}`} dir="ltr" translate="no">
            {inGroups(secret)}
          </code>
          <Button aria-describedby={`key-reading-${index}`} onClick={() => onAnswer(secret)}>
            {t(sharedTexts.confirmKey())}
          </Button>
        </div>
      ))}
      <Button variant="quiet" onClick={onClose}>
        {t(sharedTexts.notMyKey())}
      </Button>
    </Sheet>
  );
}

/** The key to save, after asking if there is any doubt. `undefined` when the user confirms none. */
export async function confirmKey(
  { secrets, doubt }: FoundKey,
  ask: Ask,
): Promise<string | undefined> {
  if (!doubt) return secrets[0];
  return ask<string>((answer, dismiss) => (
    <KeySheet secrets={secrets} doubt={doubt} onAnswer={answer} onClose={dismiss} />
  ));
}
