import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Session } from '../../core/session.ts';
import type { Capability } from '../../pwa/capabilities.ts';
import { localFolder } from '../../pwa/local-folder.ts';
import { platform } from '../../sync/platform.ts';
import { guardDoubleTaps } from '../kit/double-tap.ts';
import { languageSetting, showWantedLanguage, textsOrTimeout } from '../kit/load-texts.ts';
import { applyTheme, themeSetting } from '../kit/theme.ts';
import { showProblem } from '../kit/toast.ts';
import { followVisualViewport } from '../kit/visual-viewport.ts';
import { appErrors } from './texts.ts';

export interface Shell {
  render(session: Session): ReactNode | Promise<ReactNode>;
  onShown?(session: Session): void;
}

/**
 * Sets the page up, and shows the shell's screen once storage has answered. `start` is a session, or
 * what the browser lacks for one.
 */
export async function mount(
  start: Session | Capability,
  { render, onShown }: Shell,
): Promise<void> {
  // Not with the session, since the passkey's prompt would wait for the code of syncing.
  platform.stores = [localFolder];
  platform.queryPermission = (name) => navigator.permissions.query(name as PermissionDescriptor);

  showWantedLanguage();
  const textsLoaded = textsOrTimeout();
  languageSetting.subscribe(async () => {
    if (!(await showWantedLanguage())) showProblem(appErrors.language_unloaded());
  });

  applyTheme();
  themeSetting.subscribe(applyTheme);
  followVisualViewport();
  guardDoubleTaps(window);

  const root = createRoot(document.getElementById('root') as HTMLElement);
  if (typeof start === 'string') {
    const [{ CapabilityScreen }] = await Promise.all([
      import('./capability-screen.tsx'),
      textsLoaded,
    ]);
    return root.render(<CapabilityScreen missing={start} />);
  }
  await start.loaded;
  const [screen] = await Promise.all([render(start), textsLoaded]);
  flushSync(() => root.render(screen));
  onShown?.(start);
}
