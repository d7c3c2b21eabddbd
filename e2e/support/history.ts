import type { Page } from '@playwright/test';

/**
 * A sheet that has closed takes its history entry back a moment later. No person is quick enough
 * to navigate before that, but a test is, and its navigation would be undone.
 */
export function navigateAtHumanPace(page: Page) {
  for (const method of ['goto', 'reload'] as const) {
    const navigate = page[method].bind(page);
    page[method] = async (...args) => {
      await page
        .waitForFunction(
          () => history.state !== 'sheet' || document.querySelector('dialog[open]') !== null,
          undefined,
          { timeout: 2_000 },
        )
        // The entry of a sheet that was open during a reload stays.
        .catch(() => undefined);
      return navigate(...args);
    };
  }
}
