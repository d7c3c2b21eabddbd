import '../ui/kit/base.css';
import { createRoot } from 'react-dom/client';
import { readFragment } from '../lending/link.ts';
import { languageSetting, showWantedLanguage, textsOrTimeout } from '../ui/kit/load-texts.ts';
import { watchHostClock } from './clock.ts';
import { Page } from './page.tsx';
import './page.css';

const root = createRoot(document.getElementById('root') as HTMLElement);

showWantedLanguage();
languageSetting.subscribe(showWantedLanguage);
const textsLoaded = textsOrTimeout();
watchHostClock();

async function showLink(): Promise<void> {
  const { hash } = location;
  const [reading] = await Promise.all([readFragment(hash), textsLoaded]);
  if (hash === location.hash) root.render(<Page key={hash} reading={reading} />);
}

addEventListener('hashchange', showLink);
showLink();
