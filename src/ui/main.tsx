// The page's first script. It knows no React, so that the passkey's prompt comes at once, and the
// screens load while the finger is on its way.
import '../pwa/trusted-types.ts';
import { isMissingPart } from '../core/problem.ts';
import type { Session } from '../core/session.ts';
import { startBrowserSession } from '../pwa/browser-session.ts';
import { type Capability, missingCapability } from '../pwa/capabilities.ts';
import { beginLaunchPrompt, takeLaunchPrompt } from '../pwa/launch-prompt.ts';
import { SCREEN_CALLBACKS } from './app/screen-callbacks.ts';

async function loadScreens(start: Session | Capability): Promise<void> {
  // The page counts as loaded by now, and start-check.ts would take a slow network for a failure.
  const notice = document.getElementById('start-failure');
  notice?.toggleAttribute('data-loading', true);
  try {
    (await import('./app/screens.tsx')).showScreens(start);
  } catch (error) {
    takeLaunchPrompt()?.control.abort();
    // That notice will say what to do, and the browser logs a failed request by itself.
    if (!isMissingPart(error)) throw error;
  } finally {
    notice?.toggleAttribute('data-loading', false);
  }
}

async function launch(): Promise<void> {
  const session = startBrowserSession(SCREEN_CALLBACKS);
  // Until storage has answered, nothing else should take the thread.
  await session.loaded;
  beginLaunchPrompt(session);
  loadScreens(session);
}

const missing = missingCapability();
if (missing) loadScreens(missing);
else launch();
