import { button, createVault, row } from './support/app.ts';
import { expectAccessibleAndNarrow } from './support/axe.ts';
import { expect, test } from './support/fixtures.ts';
import { filmPage, withFakeCamera } from './support/qr.ts';

const CODE = { text: 'otpauth://totp/Larkmail:ida?secret=JBSWY3DPEHPK3PXP', cell: 7, margin: 4 };
const CAMERA = { page: 235, ink: 30, paper: 235, degrees: 5, blur: 1, noise: 8 };
/** The margin of a tiny code, drawn over the other's right half, wipes it out as a lamp's reflection would. */
const GLARE = { text: 'lamp', cell: 0.6, margin: 240, x: 150 };

test.use({ launchOptions: withFakeCamera() });

test('the viewfinder says what to do about a code under glare, and then reads it @phone', async ({
  page,
  isMobile,
}) => {
  // Without raw frames, as in some browsers, the search for corners takes another way.
  if (!isMobile) await page.addInitScript(() => delete window.VideoFrame);
  filmPage({ codes: [GLARE, CODE], ...CAMERA });
  await createVault(page);
  await button(page, 'Add account').click();
  await button(page, 'Scan QR code').click();
  const camera = page.getByRole('dialog', { name: 'Camera' });
  await expect(camera.getByText('Point the camera')).toBeVisible();
  const places = () =>
    camera
      .locator('button, .viewfinder-notes, .viewfinder-target')
      .evaluateAll((parts) => parts.map((part) => part.getBoundingClientRect().toJSON()));
  const before = await places();

  const advice = isMobile
    ? 'Tilt your phone to avoid the glare'
    : 'Tilt the code to avoid the glare';
  await expect(camera.locator('[aria-live=polite]').getByText(advice)).toBeVisible();
  expect(await places()).toEqual(before);
  await expectAccessibleAndNarrow(page);

  // A code that is read but refused leaves the camera open.
  filmPage({ codes: [{ ...CODE, text: 'otpauth://totp/Larkmail:ida' }], ...CAMERA });
  await expect(camera.getByRole('alert')).toContainText('setup key');
  expect(await camera.getByText(advice).count()).toBe(0);
  filmPage({ codes: [CODE], ...CAMERA });
  await expect(row(page, 'Larkmail')).toBeVisible();
});
