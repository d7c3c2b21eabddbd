import '../../pwa/trusted-types.ts';
import '../../ui/kit/base.css';
import { missingCapability } from '../../pwa/capabilities.ts';
import { mount } from '../../ui/app/mount.tsx';
import { SCREEN_CALLBACKS } from '../../ui/app/screen-callbacks.ts';
import { activeSite } from '../fill/site.ts';
import { withSync } from '../page-sync.ts';
import { startExtensionSession } from '../session.ts';
import { takeShortcut } from '../shortcut.ts';
import { Popup } from './popup.tsx';

// Asked while the vault is being read. Without an answer, the pop-up still shows and copies codes.
const opening = Promise.all([
  activeSite().catch(() => undefined),
  takeShortcut().catch(() => undefined),
]);

mount(missingCapability() ?? withSync(startExtensionSession(SCREEN_CALLBACKS)), {
  async render(session) {
    const [site, shortcutTabId] = await opening;
    const isByShortcut = site !== undefined && site.tabId === shortcutTabId;
    return <Popup session={session} site={site} isByShortcut={isByShortcut} />;
  },
});
