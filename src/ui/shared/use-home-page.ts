import { delivery } from '../../pwa/install.ts';
import { homePageOf, isOnThisComputer } from '../../sync/site/keys.ts';
import { useSiteStatus } from './use-site-status.ts';

export interface HomePage {
  readonly address: string;
  readonly opensOnlyHere: boolean;
}

/** Where someone else finds this Tumbler. A package has no address but that of its site, if any. */
export function useHomePage(): HomePage | undefined {
  const site = useSiteStatus()?.site;
  const address = delivery.isPackaged ? site && homePageOf(site) : new URL('.', location.href).href;
  return address ? { address, opensOnlyHere: isOnThisComputer({ address }) } : undefined;
}
