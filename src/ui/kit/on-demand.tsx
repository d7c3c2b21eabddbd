import { type ComponentType, type ReactNode, useEffect, useState } from 'react';
import { loadAllTexts } from './load-texts.ts';

export type OnDemand<Props> = ComponentType<Props> & { preload(): Promise<unknown> };

/** A component whose code and texts load at first use. React.lazy would hold it back for up to 300 ms. */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): OnDemand<Props> {
  let Loaded: ComponentType<Props> | undefined;
  const preload = async (): Promise<void> => {
    Loaded ??= (await Promise.all([load(), loadAllTexts()]))[0];
  };
  // biome-ignore lint/correctness/noComponentHookFactories: called once per component, at module level
  function Placeholder(props: Props): ReactNode {
    const [, setArrived] = useState(false);
    const [missing] = useState(!Loaded);
    useEffect(() => {
      if (!missing) return;
      preload().then(
        () => setArrived(true),
        (error: unknown) =>
          // Thrown while rendering, which is where the crash boundary sees it.
          setArrived(() => {
            throw error;
          }),
      );
    }, [missing]);
    return Loaded ? <Loaded {...props} /> : null;
  }
  return Object.assign(Placeholder, { preload });
}
