import { type ReactNode, useId } from 'react';
import type { Message } from '../../i18n/message.ts';
import { Button } from './button.tsx';
import { useText } from './language.ts';
import { commonTexts } from './texts.ts';

interface DiscardQuestionProps {
  onKeep(): void;
  onDiscard(): void;
}

interface LossQuestionProps extends DiscardQuestionProps {
  texts: { question: Message; warning?: Message; discard: Message; keep: Message };
  className: string;
}

/** Asks before something is given up. Keeping it has the focus. */
export function LossQuestion({
  texts,
  className,
  onKeep,
  onDiscard,
}: LossQuestionProps): ReactNode {
  const t = useText();
  const titleId = useId();
  return (
    <div className={className} role="alertdialog" aria-labelledby={titleId}>
      <h3 id={titleId}>{t(texts.question)}</h3>
      {texts.warning && <p className="hint">{t(texts.warning)}</p>}
      <div className="actions">
        <Button variant="danger" onClick={onDiscard}>
          {t(texts.discard)}
        </Button>
        <Button variant="primary" autoFocus onClick={onKeep}>
          {t(texts.keep)}
        </Button>
      </div>
    </div>
  );
}

/** Takes the place of a sheet's footer, so that the work in question stays in view. */
export function DiscardQuestion(props: DiscardQuestionProps): ReactNode {
  const texts = {
    question: commonTexts.discardQuestion(),
    discard: commonTexts.discard(),
    keep: commonTexts.keepEditing(),
  };
  return <LossQuestion texts={texts} className="sheet-footer discard-question stack" {...props} />;
}
