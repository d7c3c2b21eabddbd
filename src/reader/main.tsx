import { problemTexts } from '../core/problem.ts';
import { giftTexts, readerTexts } from './texts.ts';
import '../ui/kit/base.css';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { GIFT_META } from '../formats/gift-page.ts';
import type { LocaleFile } from '../i18n/locale-file.ts';
import { guardDoubleTaps } from '../ui/kit/double-tap.ts';
import { browserLanguage, showLocale, textOf } from '../ui/kit/language.ts';
import { Reader } from './reader.tsx';
import './reader.css';

function start(): void {
  const language = browserLanguage();
  // The build puts each translation in the page.
  const file: LocaleFile = JSON.parse(
    document.getElementById(`texts-${language}`)?.textContent ?? '{}',
  );
  showLocale({ language, file });
  const gift = document.querySelector<HTMLMetaElement>(`meta[name="${GIFT_META}"]`)?.content;
  document.title = textOf((gift === undefined ? readerTexts : giftTexts).title());
  guardDoubleTaps(window);
  const container = document.getElementById('root') as HTMLElement;
  const root = createRoot(container, {
    // A crash would leave a blank page, and its error might quote a secret.
    onUncaughtError(): void {
      container.role = 'alert';
      container.textContent = textOf(problemTexts.unexpected());
    },
  });
  // Before the first paint, which would show the page's text for browsers that run no script.
  flushSync(() => root.render(<Reader gift={gift} />));
}

addEventListener('DOMContentLoaded', start);
