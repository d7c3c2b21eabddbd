import { type ReactNode, useEffect } from 'react';
import { type Arrival, waitingArrival } from '../add/arrivals/waiting-arrival.ts';
import { RestoreScreen } from './restore-screen.tsx';

/** Restores a backup that arrived before any vault. Turned down, it waits for a new one. */
export function RestoreArrival({ arrival }: { arrival: Arrival }): ReactNode {
  // What has been restored must not then be offered for import.
  useEffect(
    () => () => {
      if (waitingArrival.get() === arrival) waitingArrival.set(undefined);
    },
    [arrival],
  );
  return (
    <RestoreScreen
      key={arrival.backup?.name}
      initialFile={arrival.backup}
      onBack={() => waitingArrival.set({ request: arrival.request })}
    />
  );
}
