import {
  button,
  createVault,
  expectCurrentCode,
  field,
  PASSPHRASE,
  row,
  rows,
} from './support/app.ts';
import { expectAccessible, expectAccessibleAndNarrow } from './support/axe.ts';
import { expect, test } from './support/fixtures.ts';
import { filmImage, showToCamera, withFakeCamera } from './support/qr.ts';
import { importLinks, REALISTIC_LINKS } from './support/realistic-accounts.ts';
import { openAddDevice } from './support/sync-forms.ts';

const PHONE = { viewport: { width: 360, height: 740 } };
const LINKS = REALISTIC_LINKS.slice(0, 12);

test.use({ launchOptions: withFakeCamera(), ...PHONE });

test('a new device becomes a copy by scanning the other screen @main', async ({
  page: sender,
  newProfile,
}) => {
  showToCamera('');
  const receiver = await newProfile(PHONE);
  const noStorage = receiver.waitForResponse(/\?storage=/);
  await receiver.goto('./');
  await button(receiver, 'Restore').click();
  await noStorage;
  await button(receiver, 'Use my recovery code').click();
  await expect(receiver.getByText('You also need your backup')).toBeVisible();
  await expectAccessibleAndNarrow(receiver);
  await button(receiver, 'Back').click();
  await button(receiver, 'Use my other device').click();
  const invitation = receiver.getByRole('img', { name: 'QR code for the other device' });
  await expect(invitation).toBeVisible();
  await expectAccessible(receiver);

  await createVault(sender);
  await importLinks(sender, LINKS);
  await openAddDevice(sender);
  await field(sender, 'Passphrase').fill(PASSPHRASE);
  await sender.keyboard.press('Enter');
  await expect(button(sender, 'Type a code instead')).toBeVisible();
  await expectAccessible(sender);
  await filmImage(invitation);
  const moving = sender.getByRole('img', { name: 'Moving QR code' });
  await expect(moving).toBeInViewport({ ratio: 1 });
  await expectAccessible(sender);
  expect(await sender.evaluate('document.featurePolicy.allowedFeatures()')).toContain(
    'screen-wake-lock',
  );

  await filmImage(moving);
  await button(receiver, 'Scan the other screen').click();
  await expect(receiver.getByRole('progressbar')).not.toHaveAttribute('value', '0');
  await expectAccessible(receiver);
  const passphrase = field(receiver, 'Passphrase');
  while (!(await passphrase.isVisible())) await filmImage(moving);
  await button(sender, 'Done').click();
  await expect(passphrase).toBeFocused();
  await expectAccessible(receiver);

  await passphrase.fill(PASSPHRASE);
  await receiver.keyboard.press('Enter');
  await expect(rows(receiver)).toHaveCount(LINKS.length);
  await expectCurrentCode(row(receiver, 'GitHub'), LINKS[0]);
});
