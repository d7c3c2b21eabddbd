import '../kit/base.css';
import type { Session } from '../../core/session.ts';
import type { Capability } from '../../pwa/capabilities.ts';
import { preload } from '../../pwa/preloading.ts';
import { offerUpdates } from '../../pwa/update-offer.ts';
import { waitingArrival } from '../shared/waiting-arrival.ts';
import { App } from './app.tsx';
import { mount } from './mount.tsx';

const AFTER_FIRST_PAINT_MS = 100;

async function getListReady(session: Session): Promise<void> {
  const isLocked = (): boolean => session.state.get().phase === 'locked';
  if (!isLocked()) return;
  const { rehearseList } = await import('../list/rehearsal.tsx');
  if (isLocked()) await rehearseList();
}

/** Shows the site's app, or else what the browser lacks for a session. */
export function showScreens(start: Session | Capability): void {
  // Shortcuts, shares and opened files all come with a query; other starts load none of this.
  if (typeof start !== 'string' && location.search)
    import('../add/arrivals/receive.ts').then(({ receiveArrivals }) =>
      receiveArrivals(waitingArrival.set),
    );
  mount(start, {
    render: (session) => <App session={session} />,
    onShown(session) {
      preload(() => getListReady(session));
      setTimeout(offerUpdates, AFTER_FIRST_PAINT_MS, session, () => Boolean(waitingArrival.get()));
    },
  });
}
