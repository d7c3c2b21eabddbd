import { scanErrors } from './errors.ts';

// Dense codes need the pixels; a camera that has fewer gives its best.
const QUALITY = {
  width: { ideal: 1920 },
  height: { ideal: 1080 },
  advanced: [{ focusMode: 'continuous' } as MediaTrackConstraintSet],
};

function explain(error: unknown): Error {
  switch ((error as Error | undefined)?.name) {
    case 'NotAllowedError':
    case 'SecurityError':
      return scanErrors.camera_denied();
    case 'NotFoundError':
    case 'NotSupportedError':
    case 'OverconstrainedError':
      return scanErrors.camera_missing();
    default:
      return scanErrors.camera_busy();
  }
}

/** Opens the camera with this id; the rear one when the id is empty or that camera is gone. */
export async function openCameraStream(cameraId: string): Promise<MediaStream> {
  if (globalThis.isSecureContext === false) throw scanErrors.camera_needs_https();
  if (!navigator.mediaDevices?.getUserMedia) throw scanErrors.camera_missing();
  const which = cameraId ? { deviceId: { exact: cameraId } } : { facingMode: 'environment' };
  try {
    return await navigator.mediaDevices.getUserMedia({ video: { ...which, ...QUALITY } });
  } catch (error) {
    // Asking again after a refusal would only prompt the user a second time.
    if (cameraId && (error as Error).name !== 'NotAllowedError') return openCameraStream('');
    throw explain(error);
  }
}
