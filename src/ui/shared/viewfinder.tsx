import { Flashlight, type LucideIcon, SwitchCamera, X, ZoomIn } from 'lucide-react';
import {
  type MouseEvent,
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
import { pointInFrame } from '../../scan/lens.ts';
import { IconButton } from '../kit/button.tsx';
import { useText } from '../kit/language.ts';
import { stackSheet } from '../kit/sheet-stack.ts';
import { sharedTexts } from './texts.ts';
import { viewfinderTexts } from './viewfinder-texts.ts';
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

interface CameraSwitchProps {
  icon: LucideIcon;
  label: string;
  onChange(on: boolean): Promise<void>;
}

function CameraSwitch({ icon, label, onChange }: CameraSwitchProps): ReactNode {
  const [isOn, setOn] = useState(false);
  const toggle = (): void => {
    setOn(!isOn);
    onChange(!isOn).catch(() => setOn(isOn));
  };
  return <IconButton icon={icon} label={label} aria-pressed={isOn} onClick={toggle} />;
}

/** A phone's rear camera is moved to the code. Any other has the code held up to it. */
function GlareHint({ facesUser }: { facesUser: boolean }): ReactNode {
  const t = useText();
  const isHandheld = !facesUser && matchMedia('(pointer: coarse)').matches;
  return <p>{t(isHandheld ? viewfinderTexts.tiltPhone() : viewfinderTexts.tiltCode())}</p>;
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

  function focus({ currentTarget, nativeEvent }: MouseEvent<HTMLVideoElement>): void {
    // Offsets are in the video's own, unmirrored space. A camera that refuses keeps its own focus.
    const point = pointInFrame(currentTarget, { x: nativeEvent.offsetX, y: nativeEvent.offsetY });
    live?.focusOn?.(point).catch(() => undefined);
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
      <video
        ref={video}
        className={live?.facesUser ? 'mirrored' : undefined}
        muted
        onClick={focus}
      />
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
        {live?.setZoomed && (
          <CameraSwitch icon={ZoomIn} label={t(sharedTexts.zoom())} onChange={live.setZoomed} />
        )}
        {live?.setTorch && (
          <CameraSwitch icon={Flashlight} label={t(sharedTexts.torch())} onChange={live.setTorch} />
        )}
      </div>
      <div className="viewfinder-hint" aria-live="polite">
        {live?.isStuck && <GlareHint facesUser={live.facesUser} />}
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
