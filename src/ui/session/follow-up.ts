import type { ReactNode } from 'react';
import { createStore } from '../kit/store.ts';

type RenderSheet = (close: () => void) => ReactNode;

/** A sheet to show over the list as soon as the vault is open. Locking drops it. */
export const followUp = createStore<RenderSheet | undefined>(undefined);
