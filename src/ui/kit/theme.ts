import { createUnencryptedSetting } from './unencrypted-setting.ts';

export const THEMES = ['system', 'light', 'dark', 'black'] as const;
export const themeSetting = createUnencryptedSetting('theme', THEMES);

const BAR_COLOURS = { light: '#f4f6f6', dark: '#0e1213', black: '#000000' };

export function applyTheme(): void {
  const theme = themeSetting.get();
  document.documentElement.dataset.theme = theme;
  for (const meta of document.querySelectorAll<HTMLMetaElement>('meta[name="theme-color"]')) {
    const bySystem = meta.media.includes('dark') ? 'dark' : 'light';
    meta.content = BAR_COLOURS[theme === 'system' ? bySystem : theme];
  }
}
