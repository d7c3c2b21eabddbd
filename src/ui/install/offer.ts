import { createStore } from '../kit/store.ts';

/** The browser's own way to install the app, while it offers one. */
export const installOffer = createStore<(() => void) | undefined>(undefined);
