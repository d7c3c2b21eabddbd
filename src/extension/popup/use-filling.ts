import { useEffect, useState } from 'react';
import { type Account, withListChanged } from '../../account/account.ts';
import type { CounterCodes } from '../../core/codes.ts';
import { dismissToast, showProblem } from '../../ui/kit/toast.ts';
import { useCopy } from '../../ui/kit/use-copy.ts';
import { useTask } from '../../ui/kit/use-task.ts';
import { useSession, useVault } from '../../ui/shared/session-hooks.ts';
import { editAccount } from '../../vault/accounts.ts';
import { countUse } from '../../vault/usage.ts';
import { fillTab } from '../fill/fill-tab.ts';
import type { Site } from '../fill/site.ts';
import { codeToFill } from './code-to-fill.ts';

export type FillStatus = 'waiting' | 'copied' | 'moved' | 'refused';

interface Filling {
  readonly status: FillStatus | undefined;
  /** Closes the pop-up once the code is in the page. Does nothing while another fill is under way. */
  fill(account: Account, site: Site, options?: { remember: boolean }): void;
}

export function useFilling(counterCodes: CounterCodes): Filling {
  const session = useSession();
  const vault = useVault();
  const task = useTask();
  const [status, setStatus] = useState<FillStatus>();
  const [copied, copy] = useCopy();
  useEffect(() => void (copied && setStatus('copied')), [copied]);

  async function fill({ id, digits }: Account, site: Site, remember: boolean): Promise<void> {
    dismissToast();
    setStatus(undefined);
    const source = { session, vault, counterCodes, onWait: () => setStatus('waiting') };
    const code = (): Promise<string> => codeToFill(source, id).finally(() => setStatus(undefined));
    // First, because a page that submits by itself may close the pop-up.
    if (remember)
      await editAccount(vault, id, ({ websites }) => ({
        websites: withListChanged(websites, [], [site.host]),
      }));
    const outcome = await fillTab(site, digits, code);
    if (outcome === 'moved' || outcome === 'refused') return setStatus(outcome);
    if (outcome === 'no field') copy(await code());
    // A use that goes uncounted is not worth troubling the user with.
    await countUse(vault, id).catch(() => undefined);
    if (outcome === 'filled') window.close();
  }

  return {
    status,
    fill: (account, site, options) =>
      task.run(() =>
        fill(account, site, options?.remember ?? false).catch(
          (error) => vault.isLocked || showProblem(error),
        ),
      ),
  };
}
