// Built apart from the app, in old syntax, so that it runs when none of the app's files do. The
// app's first render removes the notice; if it is still there well after loading, the app never ran.
import { directionOf, matchLanguage } from '../i18n/languages.ts';
import { repair } from './repair.ts';
import { rescueFile } from './rescue.ts';
import { saveFile } from './save-file.ts';

const PATIENCE_MS = 3_000;
const LOOK_EVERY_MS = 500;

const part = (name: string): HTMLElement | null => document.getElementById(`start-${name}`);

const show = (name: string): void => part(name)?.removeAttribute('hidden');

/** The page holds the notice in English, which stays if the translations cannot be had either. */
async function translate(notice: HTMLElement): Promise<void> {
  const response = await fetch('./start-check.json', { signal: AbortSignal.timeout(PATIENCE_MS) });
  const translations: Record<string, Record<string, string>> = await response.json();
  notice.lang = matchLanguage(navigator.languages, Object.keys(translations)) ?? 'en';
  notice.dir = directionOf(notice.lang);
  notice.querySelectorAll<HTMLElement>('[data-text]').forEach((element) => {
    const text = translations[notice.lang]?.[element.dataset.text ?? ''];
    if (text) element.textContent = text;
  });
}

async function offerVault(): Promise<void> {
  const file = await rescueFile();
  if (!file) return;
  part('download')?.addEventListener('click', () => saveFile(file).catch(() => undefined));
  show('vault');
}

/** A sound version may be waiting behind the one that does not start, or be on its way. */
async function switchToWaitingVersion(): Promise<void> {
  const registration = await navigator.serviceWorker.getRegistration();
  if (!registration?.waiting) await registration?.update();
  const worker = registration?.waiting ?? registration?.installing;
  const advance = (): void => {
    if (!part('failure')) return;
    if (worker?.state === 'installed') worker.postMessage({ type: 'SKIP_WAITING' });
    if (worker?.state === 'activated') location.reload();
  };
  worker?.addEventListener('statechange', advance);
  advance();
}

async function reveal(notice: HTMLElement): Promise<void> {
  await translate(notice).catch(() => undefined);
  // The app may have started meanwhile.
  if (!notice.isConnected) return;
  show('failure');
  const style = Object.assign(document.createElement('link'), { rel: 'stylesheet' });
  style.href = './start-check.css';
  document.head.appendChild(style);
  const button = part('repair') as HTMLButtonElement;
  button.onclick = async (): Promise<void> => {
    button.disabled = true;
    button.disabled = await repair().catch(() => false);
    if (!button.disabled) show('unrepaired');
  };
  // Either needs what this browser may lack, and the notice stands without it.
  for (const step of [offerVault, switchToWaitingVersion]) step().catch(() => undefined);
}

/** The time in which the app's first script is fetching its screens does not count. */
function wait(waitedMs: number): void {
  const notice = part('failure');
  if (!notice) return;
  if (notice.hasAttribute('data-loading')) setTimeout(wait, LOOK_EVERY_MS, 0);
  else if (waitedMs < PATIENCE_MS) setTimeout(wait, LOOK_EVERY_MS, waitedMs + LOOK_EVERY_MS);
  else reveal(notice);
}

addEventListener('load', () => wait(0));
