import { useEffect, useState } from 'react';
import { type ClockOffset, measureClockOffset } from '../../pwa/host-clock.ts';

/** How far this device's clock is from the host's, once the host has answered. */
export function useHostClock(): ClockOffset {
  const [measured, setMeasured] = useState<ClockOffset>();
  useEffect(() => {
    const listening = new AbortController();
    // Again on each return: the user may have been away mending the clock.
    const measure = (): void =>
      void (document.hidden || measureClockOffset(() => Date.now()).then(setMeasured));
    for (const type of ['online', 'visibilitychange'])
      addEventListener(type, measure, { capture: true, signal: listening.signal });
    measure();
    return () => listening.abort();
  }, []);
  return measured;
}
