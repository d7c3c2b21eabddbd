import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

/** For a screen that only one journey reaches. accessibility.spec.ts walks the rest. */
export async function expectAccessible(page) {
  expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);
}
