import { type ReactNode, useState } from 'react';
import { estimateSeconds, type Sender } from '../../../transfer/sender.ts';
import { Button } from '../../kit/button.tsx';
import { formatDuration } from '../../kit/duration.ts';
import { useLanguage, useText } from '../../kit/language.ts';
import { Switch } from '../../kit/switch.tsx';
import { commonTexts } from '../../kit/texts.ts';
import { showProblem } from '../../kit/toast.ts';
import { LargeNotice } from './large-notice.tsx';
import { MovingCode } from './moving-code.tsx';
import { sendTexts } from './texts.ts';
import { useStayAwake } from './use-stay-awake.tsx';
import './transfer.css';

interface SendingViewProps {
  sender: Sender;
  /** A remark on what is being sent. */
  children?: ReactNode;
  onDone(): void;
}

/** The moving code. Nothing tells this device when the other has it all, so the user ends it. */
export function SendingView({ sender, children, onDone }: SendingViewProps): ReactNode {
  const t = useText();
  const language = useLanguage();
  const [isSlow, setSlow] = useState(() => matchMedia('(prefers-reduced-motion: reduce)').matches);
  const pace = isSlow ? 'slow' : 'usual';
  const seconds = estimateSeconds(sender.length, pace);
  const stillThere = useStayAwake(2 * seconds);
  return (
    <div className="transfer" data-unsaved>
      <MovingCode
        sender={sender}
        pace={pace}
        onFailure={(error) => {
          onDone();
          showProblem(error);
        }}
      />
      <div className="stack">
        {stillThere}
        <div>
          <p role="status">{t(sendTexts.show())}</p>
          <p className="hint">
            {t(sendTexts.estimate({ duration: formatDuration(seconds, language) }))}
          </p>
        </div>
        <div>
          <Switch label={t(sendTexts.slow())} checked={isSlow} onChange={setSlow} />
          <p className="hint">{t(sendTexts.slowHint())}</p>
        </div>
        <LargeNotice length={sender.length} />
        {children}
        <Button variant="primary" onClick={onDone}>
          {t(commonTexts.done())}
        </Button>
      </div>
    </div>
  );
}
