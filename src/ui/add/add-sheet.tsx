import { ClipboardPaste, MonitorUp, ScanLine } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { looksLikeExport, looksLikeLink } from '../../formats/looks-like-link.ts';
import { canScanScreen, scanScreen } from '../../scan/screen.ts';
import { Alert } from '../kit/alert.tsx';
import { Button } from '../kit/button.tsx';
import { Field, VERBATIM } from '../kit/field.tsx';
import { FileButton } from '../kit/file-button.tsx';
import { useText } from '../kit/language.ts';
import { Sheet } from '../kit/sheet.tsx';
import { LateCancel } from '../kit/task-form.tsx';
import { AccountFields } from '../shared/account-form/account-fields.tsx';
import { BLANK_FORM } from '../shared/account-form/form-values.ts';
import { useChosenFiles, usePreference } from '../shared/session-hooks.ts';
import { Viewfinder } from '../shared/viewfinder.tsx';
import { waitingArrival } from './arrivals/waiting-arrival.ts';
import { canReadClipboard, readClipboard } from './clipboard.ts';
import { MissingParts } from './import/missing-parts.tsx';
import { MoveInHelp } from './import/move-in-help.tsx';
import { PreviewSheet } from './import/preview-sheet.tsx';
import { isAccountCode, readCodes, readFiles, readTyped } from './readings.ts';
import { addTexts } from './texts.ts';
import { useAdding, type Way } from './use-adding.ts';
import type { Incoming } from './use-incoming.ts';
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
  const adding = useAdding(onAdded, onClose);
  const { question, add, busyWay, problem, report, clearProblem, cancel } = adding;
  const [scanning, setScanning] = useState(false);
  const camera = usePreference('cameraId');
  const [text, setText] = useState('');
  const [form, setForm] = useState(BLANK_FORM);
  const isKey = text.trim() !== '' && !looksLikeLink(text);

  const addFiles = (files: File[], confirm?: boolean): void =>
    void add('file', (signal, ask) => readFiles(files, ask, signal), confirm);
  const takeChosen = useChosenFiles(addFiles, (files) =>
    waitingArrival.set({ request: { files, confirm: true } }),
  );
  function addText(typed: string, confirm?: boolean): void {
    // An export's contents, pasted, are that export.
    if (looksLikeExport(typed)) addFiles([new File([typed], '')], confirm);
    else add('text', (_, ask) => readTyped(typed, form, ask), confirm);
  }
  const alertFor = (way: Way): ReactNode =>
    problem?.way === way && <Alert problem={problem.message} />;

  function take(received: Incoming): void {
    if ('camera' in received) {
      showCamera(true);
    } else if ('problem' in received) {
      report('file', received.problem);
    } else if ('files' in received) {
      addFiles(received.files, received.confirm);
    } else if (looksLikeExport(received.text)) {
      addText(received.text, received.confirm);
    } else {
      // Left in the field, where a faulty link can be mended.
      setText(received.text);
      // A bare key waits in the field, for the names that go with it.
      if (looksLikeLink(received.text)) addText(received.text, received.confirm);
    }
  }
  const receive = useEffectEvent(take);
  useEffect(() => {
    if (incoming) receive(incoming);
  }, [incoming]);

  function addFromScreen(): void {
    const capture = new AbortController();
    // Asked for here, as browsers allow it only during the tap.
    const scanned = scanScreen(capture.signal, (texts) => texts.some(isAccountCode));
    scanned.catch(() => undefined);
    add('screen', async (signal) => {
      signal.addEventListener('abort', () => capture.abort());
      return readCodes((await scanned) ?? []);
    }).finally(() => capture.abort());
  }

  function paste(): void {
    readClipboard().then(
      (pasted) => take(pasted),
      (error) => report('screen', error),
    );
  }

  function showCamera(shown: boolean): void {
    clearProblem();
    setScanning(shown);
  }

  return (
    <Sheet title={t(addTexts.title())} onClose={onClose}>
      {scanning && !adding.previewing ? (
        <Viewfinder
          camera={camera}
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
      <MissingParts reading={adding.collected} onContinue={() => adding.setPreviewing(true)} />
      {alertFor('camera')}
      <FileButton
        multiple
        hint={
          <>
            {t(addTexts.fileHint())} <span className="with-mouse">{t(addTexts.dropHint())}</span>
          </>
        }
        busy={busyWay === 'file'}
        onFiles={takeChosen}
      />
      {alertFor('file')}
      {!scanning && !text && (
        <div className="actions">
          {canScanScreen() && (
            <Button
              icon={MonitorUp}
              busy={busyWay === 'screen'}
              onClick={() => busyWay || addFromScreen()}
            >
              {t(addTexts.scanScreen())}
            </Button>
          )}
          {canReadClipboard() && (
            <Button icon={ClipboardPaste} onClick={paste}>
              {t(addTexts.paste())}
            </Button>
          )}
        </div>
      )}
      {(busyWay === 'file' || busyWay === 'screen') && !question && (
        <LateCancel onCancel={cancel} />
      )}
      {alertFor('screen')}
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
          onPaste={(event) => {
            // The field would flatten a list into one line.
            const pasted = event.clipboardData.getData('text/plain').trim();
            if (!looksLikeExport(pasted)) return;
            event.preventDefault();
            addText(pasted);
          }}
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
      <MoveInHelp />
      {question}
      {adding.previewing && (
        <PreviewSheet
          reading={adding.collected}
          onImported={onClose}
          onClose={() => {
            setScanning(false);
            adding.setPreviewing(false);
          }}
        />
      )}
    </Sheet>
  );
}
