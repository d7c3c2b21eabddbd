// A camera's zoom and focus, as the MediaStream Image Capture specification has them.

/** Enough to hold a phone far enough from a small code for it to focus. */
const CLOSER = 2;

interface Point {
  readonly x: number;
  readonly y: number;
}

interface LensCapabilities {
  readonly zoom?: { readonly min: number; readonly max: number };
  readonly focusMode?: readonly string[];
}

/** Each member is absent when the camera cannot do it. */
export interface Lens {
  readonly setZoomed?: (on: boolean) => Promise<void>;
  /** Takes a point of the frame, from 0 to 1 each way. */
  readonly focusOn?: (point: Point) => Promise<void>;
}

export function lensOf(track: MediaStreamTrack): Lens {
  const { zoom, focusMode = [] } = (track.getCapabilities?.() ?? {}) as LensCapabilities;
  const { zoom: usual = zoom?.min ?? 1 } = track.getSettings() as { zoom?: number };
  const closer = Math.min(usual * CLOSER, zoom?.max ?? usual);
  const mode = ['continuous', 'single-shot'].find((one) => focusMode.includes(one));
  const apply = (settings: object): Promise<void> =>
    track.applyConstraints({ advanced: [settings] });
  return {
    setZoomed: closer > usual ? (on) => apply({ zoom: on ? closer : usual }) : undefined,
    focusOn: mode ? (point) => apply({ focusMode: mode, pointsOfInterest: [point] }) : undefined,
  };
}

/** The point of the frame that lies under a point of a video which is cropped to cover its box. */
export function pointInFrame(video: HTMLVideoElement, { x, y }: Point): Point {
  const { clientWidth, clientHeight, videoWidth, videoHeight } = video;
  const scale = Math.max(clientWidth / videoWidth, clientHeight / videoHeight);
  return {
    x: 0.5 + (x - clientWidth / 2) / (videoWidth * scale),
    y: 0.5 + (y - clientHeight / 2) / (videoHeight * scale),
  };
}
