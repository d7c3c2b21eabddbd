import { Flashlight, SwitchCamera, X } from 'lucide-react';
import {
  type ReactNode,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { isError } from '../../i18n/app-catalog.ts';
import { type CameraState, type LiveCamera, startScanning } from '../../scan/camera.ts';
import { scanErrors } from '../../scan/errors.ts';
import { IconButton } from '../kit/button.tsx';
import { useText } from '../kit/language.ts';
import { stackSheet } from '../kit/sheet-stack.ts';
import { sharedTexts } from './texts.ts';
import './viewfinder.css';

interface ViewfinderProps {
  /** The chosen camera's id, empty for the rear one, and what remembers another. */
  camera: [id: string, choose: (id: string) => void];
  /** For a code that keeps changing. */
  isMoving?: boolean;
  onTexts(texts: string[]): Promise<void>;
  onFailure(error: unknown): void;
  /** Asked for by the close button, Escape or Back. */
  onStop(): void;
  /** Progress and errors, shown over the picture. */
  children?: ReactNode;
}

function TorchButton({ setTorch }: Required<Pick<LiveCamera, 'setTorch'>>): ReactNode {
  const t = useText();
  const [lit, setLit] = useState(false);
  const toggle = (): void => {
    setLit(!lit);
    setTorch(!lit).catch(() => setLit(lit));
  };
  return (
    <IconButton
      icon={Flashlight}
      label={t(sharedTexts.torch())}
      aria-pressed={lit}
      onClick={toggle}
    />
  );
}

/** The camera, filling the screen and running while mounted. */
export function Viewfinder({
  camera,
  isMoving,
  onTexts,
  onFailure,
  onStop,
  children,
}: ViewfinderProps): ReactNode {
  const t = useText();
  const frame = useRef<HTMLDialogElement>(null);
  const video = useRef<HTMLVideoElement>(null);
  const [chosenId, setChosenId] = camera;
  const [live, setLive] = useState<LiveCamera>();
  const [cameraIds, setCameraIds] = useState<readonly string[]>([]);

  const handleTexts = useEffectEvent(onTexts);
  const handleState = useEffectEvent((state: CameraState): void => {
    setLive(state.status === 'live' ? state : undefined);
    if (state.status === 'live') setCameraIds(state.cameraIds);
    if (state.status !== 'failed') return;
    // A remembered camera that shows nothing would otherwise be tried for ever.
    if (isError(state.error, scanErrors.camera_silent)) setChosenId('');
    onFailure(state.error);
  });

  const stop = useEffectEvent(onStop);
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return;
    element.showModal();
    element.focus();
    const unstack = stackSheet({ element, hasUnsavedWork: () => false, close: () => stop() });
    return () => {
      unstack();
      element.close();
    };
  }, []);
  useEffect(() => {
    if (!video.current) return;
    return startScanning({
      video: video.current,
      cameraId: chosenId,
      isMoving,
      onState: (state) => handleState(state),
      onTexts: (texts) => handleTexts(texts),
    });
  }, [chosenId, isMoving]);

  function switchCamera(): void {
    // Counted from the choice, so that a camera that will not open can be stepped over.
    const current = cameraIds.includes(chosenId) ? chosenId : (live?.cameraId ?? '');
    setChosenId(cameraIds[(cameraIds.indexOf(current) + 1) % cameraIds.length] ?? '');
  }

  return (
    <dialog
      ref={frame}
      className="viewfinder"
      aria-label={t(sharedTexts.camera())}
      tabIndex={-1}
      onCancel={(event) => {
        event.preventDefault();
        onStop();
      }}
    >
      <video ref={video} className={live?.facesUser ? 'mirrored' : undefined} muted />
      <div className="viewfinder-target" />
      <div className="viewfinder-controls">
        <IconButton icon={X} label={t(sharedTexts.stopCamera())} onClick={onStop} />
        {cameraIds.length > 1 && (
          <IconButton
            icon={SwitchCamera}
            label={t(sharedTexts.switchCamera())}
            onClick={switchCamera}
          />
        )}
        {live?.setTorch && <TorchButton setTorch={live.setTorch} />}
      </div>
      <div className="viewfinder-notes">
        <p aria-live="polite">
          {t(live ? sharedTexts.cameraLive() : sharedTexts.cameraStarting())}
        </p>
        {children}
      </div>
    </dialog>
  );
}
