/** Each pixel's brightness, one byte a pixel. */
export function brightnessOf({ data }: ImageData): Uint8ClampedArray {
  const grey = new Uint8ClampedArray(data.length / 4);
  for (let pixel = 0, at = 0; pixel < grey.length; pixel++, at += 4)
    grey[pixel] = ((data[at] ?? 0) + 2 * (data[at + 1] ?? 0) + (data[at + 2] ?? 0)) >> 2;
  return grey;
}

/** These start with a plane of brightness, one byte a pixel. */
const PLANAR_FORMATS = ['I420', 'I420A', 'I422', 'I444', 'NV12'];

let picture = new Uint8Array();

/**
 * A camera frame's brightness as a PGM picture, with no conversion to colour and back.
 * `undefined` for a frame that is not stored that way. The next call overwrites it.
 */
export async function brightnessPicture(frame: VideoFrame): Promise<Uint8Array | undefined> {
  if (!frame.visibleRect || !PLANAR_FORMATS.includes(frame.format ?? '')) return undefined;
  const { width, height } = frame.visibleRect;
  const header = new TextEncoder().encode(`P5 ${width} ${height} 255\n`);
  const size = header.length + frame.allocationSize();
  if (picture.length !== size) picture = new Uint8Array(size);
  picture.set(header);
  const [plane] = await frame.copyTo(picture.subarray(header.length));
  const isTight = plane?.offset === 0 && plane.stride === width;
  return isTight ? picture.subarray(0, header.length + width * height) : undefined;
}
