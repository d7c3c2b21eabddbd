import '../../pwa/trusted-types.ts';
import '../../ui/kit/base.css';
import { missingCapability } from '../../pwa/capabilities.ts';
import { App } from '../../ui/app/app.tsx';
import { mount } from '../../ui/app/mount.tsx';
import { SCREEN_CALLBACKS } from '../../ui/app/screen-callbacks.ts';
import { WelcomeContext } from '../../ui/start/first-run-screen.tsx';
import { withSync } from '../page-sync.ts';
import { startExtensionSession } from '../session.ts';
import { Welcome } from './welcome.tsx';

mount(missingCapability() ?? withSync(startExtensionSession(SCREEN_CALLBACKS)), {
  render: (session) => (
    <WelcomeContext value={Welcome}>
      <App session={session} />
    </WelcomeContext>
  ),
});
