import { useEffect, useEffectEvent } from 'react';
import { useStore } from '../../kit/use-store.ts';
import type { Incoming } from '../../shared/waiting-arrival.ts';
import { waitingArrival } from '../../shared/waiting-arrival.ts';

interface ArrivalHandlers {
  /** False while a sheet is open, whose half-typed form must not be replaced. */
  readonly ready: boolean;
  onIncoming(incoming: Incoming): void;
  onSearch(): void;
}

/** Hands over, once, what the app was started for. */
export function useArrivals({ ready, onIncoming, onSearch }: ArrivalHandlers): void {
  const arrival = useStore(waitingArrival);
  const deliver = useEffectEvent((): void => {
    // Read afresh: the restore screen drops its file as it gives way to the list.
    const request = waitingArrival.get()?.request;
    waitingArrival.set(undefined);
    if (request === 'search') onSearch();
    else if (request) onIncoming(request);
  });
  useEffect(() => {
    if (arrival && ready) deliver();
  }, [arrival, ready]);
}
