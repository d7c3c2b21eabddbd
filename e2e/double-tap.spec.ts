import { setTimeout as pause } from 'node:timers/promises';
import type { Locator } from '@playwright/test';
import { addLink, button, createVault, field, keyFor, row, rows, topSheet } from './support/app.ts';
import { expect, test } from './support/fixtures.ts';

const CODES = ['9071 5528', '1346 8802', '7754 0193', '2268 4417'];
const GAP_MS = 200;

const link = (name) => `otpauth://totp/${name}:ida?secret=${keyFor(name)}`;
const saved = (page) =>
  page.getByRole('list', { name: 'Backup codes', exact: true }).locator('code');
const codesItem = (page) => page.getByRole('button', { name: /^Backup codes/ });

async function middleOf(target: Locator) {
  await target.click({ trial: true });
  const { x, y, width, height } = await target.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/**
 * Two taps that carry their own times, so that the machine's speed decides nothing. The second is
 * sent once `meanwhile` has seen what the first did, and lands a little beside it.
 */
async function tapTwice(target: Locator, meanwhile: () => Promise<unknown>, gapMs = GAP_MS) {
  const page = target.page();
  const devtools = await page.context().newCDPSession(page);
  const isTouch = await page.evaluate(() => navigator.maxTouchPoints > 0);
  async function tap(point, time) {
    const timestamp = time / 1000;
    const touch = (type, touchPoints) =>
      devtools.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp });
    const mouse = (type, button) =>
      devtools.send('Input.dispatchMouseEvent', {
        type,
        ...point,
        button,
        clickCount: 1,
        timestamp,
      });
    await Promise.all(
      isTouch
        ? [touch('touchStart', [point]), touch('touchEnd', [])]
        : [
            mouse('mouseMoved', 'none'),
            mouse('mousePressed', 'left'),
            mouse('mouseReleased', 'left'),
          ],
    );
  }
  const { x, y } = await middleOf(target);
  // The tap that led here must not count as the first of the two.
  await pause(400);
  const start = Date.now();
  await tap({ x, y }, start);
  await Promise.all([meanwhile(), pause(gapMs)]);
  await tap({ x: x + 3, y: y - 2 }, start + gapMs);
  await page.evaluate(() => new Promise((done) => requestIdleCallback(done)));
}

/** As `tapTwice`. Whatever this layout puts under the second tap, the app must hear only the first. */
async function doubleTap(target: Locator, meanwhile: () => Promise<unknown>) {
  const presses = await target.page().evaluateHandle(() => {
    const heard = [];
    addEventListener('click', ({ isTrusted, detail }) => isTrusted && heard.push(detail), true);
    return heard;
  });
  let byFirst = [];
  await tapTwice(target, async () => {
    await meanwhile();
    byFirst = await presses.jsonValue();
  });
  expect(await presses.jsonValue()).toEqual(byFirst);
}

async function pasteCodes(page) {
  await page.getByRole('button', { name: /^Edit/ }).click();
  await codesItem(page).click();
  await field(page, 'Paste codes').fill(CODES.join('\n'));
}

async function saveCodes(page) {
  await pasteCodes(page);
  await button(page, 'Add codes').click();
  await button(page, 'Save codes').click();
  await expect(saved(page)).toHaveText(CODES);
}

async function deleteByEdit(page, name) {
  await row(page, name).getByRole('button', { name: /^Edit/ }).click();
  await button(page, 'Delete').click();
  await expect(row(page, name)).toHaveCount(0);
}

test.beforeEach(async ({ page }) => {
  await createVault(page);
  await addLink(page, link('Larkmail'));
});

test.describe('a double tap is one tap @phone', () => {
  test('on Empty trash', async ({ page }) => {
    await addLink(page, link('Post'));
    await deleteByEdit(page, 'Larkmail');
    await page.getByRole('searchbox').fill('Lark');
    await button(page, '1 match in the trash').click();
    await doubleTap(button(page, 'Empty trash'), () => button(page, 'Erase for good').waitFor());
    await button(page, 'Back').click();
    await expect(topSheet(page)).toContainText('Larkmail');
  });

  test('on each step of keeping backup codes', async ({ page }) => {
    await pasteCodes(page);
    await doubleTap(button(page, 'Add codes'), () => button(page, 'Save codes').waitFor());
    await expect(topSheet(page).getByRole('checkbox', { checked: true })).toHaveCount(4);
    await doubleTap(button(page, 'Save codes'), () => expect(saved(page)).toHaveText(CODES));
    await expect(topSheet(page)).toContainText('4 of 4 left');
    await doubleTap(saved(page).last(), () => expect(topSheet(page)).toContainText('3 of 4 left'));
    await doubleTap(button(page, 'Remove').first(), () => expect(saved(page)).toHaveCount(3));
    await expect(saved(page)).toHaveText(CODES.slice(1));
    await doubleTap(button(page, 'Back').last(), () => codesItem(page).waitFor());
    await doubleTap(codesItem(page), () => button(page, 'Remove all').waitFor());
    await expect(topSheet(page)).toContainText('2 of 3 left');
  });

  test('on Next code', async ({ page }) => {
    await addLink(page, `otpauth://hotp/Bank:ida?secret=${keyFor('Bank')}&counter=5`);
    const counter = row(page, 'Bank').locator('.hint');
    await expect(counter).toHaveText('No. 5');
    await doubleTap(button(page, 'Next code'), () => expect(counter).toHaveText('No. 6'));
    await expect(counter).toHaveText('No. 6');
    for (const next of [7, 8, 9]) {
      await button(page, 'Next code').click();
      await expect(counter).toHaveText(`No. ${next}`);
    }
  });

  test('on Download, before the last step of protecting', async ({ page }) => {
    await page.getByRole('button', { name: /^Protect/ }).click();
    await button(page, 'Continue').click();
    await button(page, 'Skip the recovery code').click();
    await doubleTap(button(page, 'Download'), () => button(page, 'Done').waitFor());
    await expect(topSheet(page)).toContainText('Your accounts are backed up');
  });

  test('on Save and on a menu’s item, over the list', async ({ page }) => {
    await addLink(page, link('Post'));
    await row(page, 'Post').getByRole('button', { name: /^Edit/ }).click();
    await field(page, 'Note').fill('work');
    await doubleTap(button(page, 'Save'), () => expect(topSheet(page)).toBeHidden());
    await row(page, 'Larkmail').click({ button: 'right' });
    await doubleTap(page.getByRole('menuitem', { name: 'Delete' }), () =>
      expect(rows(page)).toHaveCount(1),
    );
    await expect(page.getByText('Copied')).toHaveCount(0);
  });

  test('on a button whose sheet puts the backdrop there', async ({ page }) => {
    await doubleTap(button(page, 'Settings'), () => topSheet(page).waitFor());
    await expect(topSheet(page)).toBeVisible();
  });
});

test('deliberate taps, keys and scripts all count, and Undo takes back their run @phone', async ({
  page,
  hasTouch,
}) => {
  await saveCodes(page);
  const remove = button(page, 'Remove').first();
  const undo = async () => {
    await button(page, 'Undo').click();
    await expect(saved(page)).toHaveText(CODES);
  };
  const box = topSheet(page).getByRole('checkbox').first();

  await tapTwice(box, () => expect(box).toBeChecked(), 400);
  await expect(box).not.toBeChecked();

  for (const left of [3, 2, 1]) {
    await (hasTouch ? remove.tap() : remove.click());
    await expect(saved(page)).toHaveCount(left);
  }
  await remove.press('Enter');
  await expect(saved(page)).toHaveCount(0);
  await expect(page.getByText('4 codes removed')).toBeVisible();
  await undo();

  await remove.click();
  await expect(page.getByText('1 code removed')).toBeVisible();
  await undo();
});

test('a press that the shield has turned away never seems to have reached its control', async ({
  page,
}) => {
  const devtools = await page.context().newCDPSession(page);
  const point = await middleOf(button(page, 'Select and arrange'));
  await pause(400);
  const start = Date.now();
  const mouse = (type, afterMs) =>
    devtools.send('Input.dispatchMouseEvent', {
      ...{ type, ...point, clickCount: 1, timestamp: (start + afterMs) / 1000 },
      button: type === 'mouseMoved' ? 'none' : 'left',
    });
  for (const type of ['mouseMoved', 'mousePressed', 'mouseReleased']) await mouse(type, 0);
  const agreements = await page.evaluateHandle(() => {
    const seen = [];
    addEventListener('pointerdown', ({ target, x, y }) =>
      seen.push(target === document.elementFromPoint(x, y)),
    );
    return seen;
  });
  // The pointer arrives within a double tap's time and presses after it, before the shield is down.
  await Promise.all([mouse('mouseMoved', 10), mouse('mousePressed', 400)]);
  expect(await agreements.jsonValue()).toEqual([true]);
});

test('a double click still selects a word in a field', async ({ page }) => {
  await pasteCodes(page);
  await field(page, 'Paste codes').dblclick({ position: { x: 24, y: 8 } });
  expect(await page.evaluate(() => getSelection().toString())).toBe('9071');
});

test('Undo brings back all the accounts that were deleted in a run', async ({ page }) => {
  for (const name of ['Post', 'Quill']) await addLink(page, link(name));
  await row(page, 'Quill').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await deleteByEdit(page, 'Post');
  await expect(page.getByText('2 accounts moved to the trash')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(rows(page)).toHaveText([/Larkmail/, /Post/, /Quill/]);
});
