import { afterEach, expect, test, vi } from 'vitest';
import { openCameraStream } from '../../src/scan/camera-stream.ts';
import { scanErrors } from '../../src/scan/errors.ts';

afterEach(() => vi.unstubAllGlobals());

function cameraThatFails(name) {
  const getUserMedia = vi.fn().mockRejectedValue(new DOMException('', name));
  vi.stubGlobal('navigator', { mediaDevices: { getUserMedia } });
  return getUserMedia;
}

test.each([
  ['NotAllowedError', 'camera_denied'],
  ['NotFoundError', 'camera_missing'],
  ['NotReadableError', 'camera_busy'],
  ['AbortError', 'camera_busy'],
])('%s is explained as %s', async (name, explained) => {
  cameraThatFails(name);
  await expect(openCameraStream('')).rejects.toMatchObject({ key: scanErrors[explained].key });
});

test('a page without HTTPS is told so, not that it has no camera', async () => {
  vi.stubGlobal('isSecureContext', false);
  vi.stubGlobal('navigator', {});
  await expect(openCameraStream('')).rejects.toThrow('HTTPS');
});

test('a remembered camera that is gone gives way to the rear one', async () => {
  const stream = {};
  const getUserMedia = cameraThatFails('OverconstrainedError');
  getUserMedia.mockRejectedValueOnce(new DOMException('', 'OverconstrainedError'));
  getUserMedia.mockResolvedValueOnce(stream);
  expect(await openCameraStream('unplugged')).toBe(stream);
  expect(getUserMedia.mock.calls).toMatchObject([
    [{ video: { deviceId: { exact: 'unplugged' } } }],
    [{ video: { facingMode: 'environment' } }],
  ]);
});

test('a refusal is not followed by a second prompt', async () => {
  const getUserMedia = cameraThatFails('NotAllowedError');
  await expect(openCameraStream('front')).rejects.toThrow('blocked');
  expect(getUserMedia).toHaveBeenCalledOnce();
});
