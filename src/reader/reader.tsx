import { type ReactNode, useCallback, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { dismissToast } from '../ui/kit/toast.ts';
import { Toaster } from '../ui/kit/toaster.tsx';
import { AccountsScreen } from './accounts-screen.tsx';
import type { OpenedFile } from './open-file.ts';
import { OpenScreen } from './open-screen.tsx';

export function Reader({ gift }: { gift: string | undefined }): ReactNode {
  const [opened, setOpened] = useState<OpenedFile>();
  const close = useCallback(() => {
    dismissToast();
    setOpened(undefined);
  }, []);
  useEffect(() => {
    // The Back button must not bring an open file back.
    const leave = (): void => flushSync(close);
    addEventListener('pagehide', leave);
    return () => removeEventListener('pagehide', leave);
  }, [close]);

  return (
    <>
      {opened ? (
        <AccountsScreen file={opened} onClose={close} />
      ) : (
        <OpenScreen gift={gift} onOpened={setOpened} />
      )}
      <Toaster />
    </>
  );
}
