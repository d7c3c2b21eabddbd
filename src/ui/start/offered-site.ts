import { askForStorage, storageOffer } from '../../pwa/site-storage.ts';
import type { Site } from '../../sync/site/keys.ts';
import { siteWords } from '../shared/site-words.ts';
import { restoreErrors } from './texts.ts';

/** Asks the host again if it has not answered yet. */
export async function offeredSite(): Promise<Site> {
  await askForStorage();
  const offer = storageOffer.get();
  if (offer === 'unknown') throw siteWords.unreachable();
  if (offer === 'none') throw restoreErrors.no_storage();
  return offer;
}
