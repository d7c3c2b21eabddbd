import { createStore } from '../core/store.ts';
import { createTicker, type Ticker } from '../core/ticker.ts';
import { measureClockOffset } from '../pwa/host-clock.ts';
import { windowView } from '../ui/kit/window-view.ts';

/** The host tells the time in whole seconds, so a device this close to it is the better clock. */
const NEGLIGIBLE_SECONDS = 1;
const NOTABLE_SECONDS = 10;

/** What the host has said about this device's clock. */
export const clockState = createStore<'checking' | 'unchecked' | 'right' | 'corrected'>('checking');

let offsetSeconds = 0;
let latest: unknown;
/** It moves only when the clock is set, or the device sleeps. */
const startTime = (): number => Date.now() - performance.now();
let startTimeWhenMeasured = Number.NaN;

export const ticker: Ticker = createTicker(
  () => Date.now() + offsetSeconds * 1000,
  () => true,
  // A chat app's own browser may never give the page the focus.
  { ...windowView(window), isVisible: () => !document.hidden },
);

async function measure(): Promise<void> {
  const measuring = measureClockOffset(Date.now);
  latest = measuring;
  const measured = await measuring;
  if (latest !== measuring) return;
  const isMeasured = typeof measured === 'number';
  // An earlier offset holds, unless the viewer may have set their clock since.
  if (!isMeasured && Math.abs(startTime() - startTimeWhenMeasured) < 1_000) return;
  startTimeWhenMeasured = isMeasured ? startTime() : Number.NaN;
  offsetSeconds = isMeasured && Math.abs(measured) > NEGLIGIBLE_SECONDS ? measured : 0;
  ticker.tick();
  if (!isMeasured) return clockState.set('unchecked');
  clockState.set(Math.abs(measured) > NOTABLE_SECONDS ? 'corrected' : 'right');
}

/** Measures now and on each return, as the viewer may have set their clock meanwhile. */
export function watchHostClock(): void {
  measure();
  addEventListener('online', measure);
  document.addEventListener('visibilitychange', () => document.hidden || measure());
}
