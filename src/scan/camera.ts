import { CatalogException } from '../i18n/exception.ts';
import { openCameraStream } from './camera-stream.ts';
import { scanErrors } from './errors.ts';
import { nextFrame } from './frames.ts';
import { type Lens, lensOf } from './lens.ts';
import { QrReader } from './qr-reader.ts';
import { UnreadCode } from './unread-code.ts';

/** Between frames, to spare the battery. */
const REST_MS = 40;

export interface LiveCamera extends Lens {
  readonly status: 'live';
  readonly cameraId: string;
  readonly cameraIds: readonly string[];
  /** A camera that faces the user is easier to aim when shown as a mirror. */
  readonly facesUser: boolean;
  /** A code has been in view for a few seconds, and cannot be read. */
  readonly isStuck?: boolean;
  /** Absent when this camera has no torch. */
  readonly setTorch?: (on: boolean) => Promise<void>;
}

export type CameraState =
  | { readonly status: 'starting' }
  | { readonly status: 'failed'; readonly error: CatalogException }
  | LiveCamera;

export interface ScanOptions {
  readonly video: HTMLVideoElement;
  /** Empty for the rear camera. */
  readonly cameraId: string;
  /** The code keeps changing, so there is no rest between frames. */
  readonly isMoving?: boolean;
  readonly onState: (state: CameraState) => void;
  /** Called for each frame that shows a code. The next frame waits for it. */
  readonly onTexts: (texts: string[]) => Promise<void>;
}

async function showStream(
  stream: MediaStream,
  video: HTMLVideoElement,
  signal: AbortSignal,
): Promise<LiveCamera> {
  const { BrowserCodeReader } = await import('@zxing/browser/es2015/readers/BrowserCodeReader.js');
  signal.throwIfAborted();
  const [track] = stream.getVideoTracks();
  if (!track) throw scanErrors.camera_missing();
  // The attribute that ZXing sets does not mute an element that already exists.
  video.muted = true;
  BrowserCodeReader.addVideoSource(BrowserCodeReader.prepareVideoElement(video), stream);
  video.play().catch(() => undefined);
  await nextFrame(video, signal);
  const cameras = await BrowserCodeReader.listVideoInputDevices().catch(() => []);
  const { deviceId = '', facingMode } = track.getSettings();
  // ZXing's own check also passes a camera that says `torch: false`.
  const { torch } = (track.getCapabilities?.() ?? {}) as { torch?: boolean | boolean[] };
  return {
    status: 'live',
    cameraId: deviceId,
    cameraIds: cameras.map((camera) => camera.deviceId).filter((id) => id !== ''),
    facesUser: facingMode === 'user',
    ...lensOf(track),
    setTorch: [torch].flat().includes(true)
      ? (on) => BrowserCodeReader.mediaStreamSetTorch(track, on)
      : undefined,
  };
}

/** Runs until `signal` ends it or something fails, and so always rejects. */
async function scan(options: ScanOptions, signal: AbortSignal): Promise<never> {
  const { video, cameraId, onState, onTexts } = options;
  // The worker starts first, so that it loads while the camera wakes up.
  const reader = new QrReader(signal);
  const stream = await openCameraStream(cameraId);
  const release = (): void => {
    for (const track of stream.getTracks()) track.stop();
    if (video.srcObject === stream) video.srcObject = null;
  };
  if (signal.aborted) release();
  signal.addEventListener('abort', release);
  let live = await showStream(stream, video, signal);
  signal.throwIfAborted();
  onState(live);
  const unread = new UnreadCode();
  for (;;) {
    if (!stream.active) throw scanErrors.camera_silent();
    const reading = await reader.readFrame(video);
    const isStuck = unread.isStuckAfter(reading, performance.now());
    if (isStuck !== Boolean(live.isStuck)) {
      signal.throwIfAborted();
      live = { ...live, isStuck };
      onState(live);
    }
    if (reading.texts.length > 0) await onTexts(reading.texts);
    if (!options.isMoving) await new Promise((resolve) => setTimeout(resolve, REST_MS));
    await nextFrame(video, signal);
  }
}

/** Scans whenever the page is visible, and frees the camera when not. Returns what stops it. */
export function startScanning(options: ScanOptions): () => void {
  let running: AbortController | undefined;
  const followVisibility = (): void => {
    running?.abort();
    if (document.visibilityState === 'hidden') return;
    const run = new AbortController();
    running = run;
    options.onState({ status: 'starting' });
    scan(options, run.signal).catch((cause: unknown) => {
      if (run.signal.aborted) return;
      run.abort();
      const error = cause instanceof CatalogException ? cause : scanErrors.reader_failed();
      options.onState({ status: 'failed', error });
    });
  };
  document.addEventListener('visibilitychange', followVisibility);
  followVisibility();
  return () => {
    document.removeEventListener('visibilitychange', followVisibility);
    running?.abort();
  };
}
