import { ScanLine } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { looksLikeLink } from '../../formats/looks-like-link.ts';
import { AccountFields } from '../account-form/account-fields.tsx';
import { BLANK_FORM } from '../account-form/form-values.ts';
import { Alert } from '../kit/alert.tsx';
import { Button } from '../kit/button.tsx';
import { Field, VERBATIM } from '../kit/field.tsx';
import { useText } from '../kit/language.ts';
import { Sheet } from '../kit/sheet.tsx';
import { LateCancel } from '../kit/task-form.tsx';
import { FileButton } from './file-button.tsx';
import { readCodes, readFiles, readTyped } from './readings.ts';
import { addTexts } from './texts.ts';
import { useAdding, type Way } from './use-adding.ts';
import type { Incoming } from './use-incoming.ts';
import { Viewfinder } from './viewfinder.tsx';
import './add-sheet.css';

interface AddSheetProps {
  onClose(): void;
  /** Names the account to show: the new one, or the one that the input repeats. */
  onAdded(id: string): void;
  /** Handled at once, and again for each new object. */
  incoming?: Incoming;
}

export function AddSheet({ onClose, onAdded, incoming }: AddSheetProps): ReactNode {
  const t = useText();
  const { question, add, busyWay, problem, report, clearProblem, cancel } = useAdding(
    onAdded,
    onClose,
  );
  const [scanning, setScanning] = useState(false);
  const [text, setText] = useState('');
  const [form, setForm] = useState(BLANK_FORM);
  const isKey = text.trim() !== '' && !looksLikeLink(text);

  const addFiles = (files: File[]): void => void add('file', (signal) => readFiles(files, signal));
  const addText = (typed: string): void => void add('text', () => readTyped(typed, form));
  const alertFor = (way: Way): ReactNode =>
    problem?.way === way && <Alert problem={problem.message} />;

  const receive = useEffectEvent((received: Incoming): void => {
    if ('files' in received) {
      addFiles(received.files);
    } else {
      // Left in the field, where a faulty link can be mended.
      setText(received.text);
      addText(received.text);
    }
  });
  useEffect(() => {
    if (incoming) receive(incoming);
  }, [incoming]);

  function showCamera(shown: boolean): void {
    clearProblem();
    setScanning(shown);
  }

  return (
    <Sheet title={t(addTexts.title())} onClose={onClose}>
      {scanning ? (
        <Viewfinder
          onTexts={(texts) => add('camera', () => readCodes(texts))}
          onFailure={(error) => {
            setScanning(false);
            report('camera', error);
          }}
          onStop={() => showCamera(false)}
        />
      ) : (
        <Button
          variant={text ? 'secondary' : 'primary'}
          icon={ScanLine}
          onClick={() => showCamera(true)}
        >
          {t(addTexts.scan())}
        </Button>
      )}
      {alertFor('camera')}
      <FileButton busy={busyWay === 'file'} onFiles={addFiles} />
      {busyWay === 'file' && <LateCancel onCancel={cancel} />}
      {alertFor('file')}
      <p className="add-divider hint">{t(addTexts.or())}</p>
      <form
        className="stack"
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          addText(text);
        }}
      >
        <Field
          {...VERBATIM}
          label={t(addTexts.linkOrKey())}
          hint={!text && !scanning && t(addTexts.keyHint())}
          dir="ltr"
          value={text}
          onChange={({ target }) => {
            setText(target.value);
            // Whoever types has given up on the camera, and needs its room.
            showCamera(false);
          }}
        />
        {isKey && <AccountFields values={form} onChange={setForm} />}
        {alertFor('text')}
        <Button type="submit" variant={text ? 'primary' : 'secondary'} busy={busyWay === 'text'}>
          {t(addTexts.add())}
        </Button>
      </form>
      {question}
    </Sheet>
  );
}
