import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { editAccount } from '../../../vault/accounts.ts';
import { showProblem } from '../../kit/toast.ts';
import { useVault } from '../../shared/session-hooks.ts';

const PAUSE_MS = 700;

interface Naming {
  readonly typed: string;
  setTyped(typed: string): void;
  /** Resolves to whether what was typed is on disk. Never rejects. */
  save(): Promise<boolean>;
}

/** A service's name for an account. It also saves itself on unmounting, and in a pause, before an auto-lock could take it. */
export function useNaming(id: string): Naming {
  const vault = useVault();
  const [typed, setTyped] = useState('');
  const last = useRef<{ issuer?: string; isSaved: Promise<boolean> }>({
    issuer: '',
    isSaved: Promise.resolve(true),
  });

  function save(): Promise<boolean> {
    const issuer = typed.trim();
    if (issuer !== last.current.issuer && vault.account(id)) {
      const isSaved = editAccount(vault, id, { issuer }).then(
        () => true,
        (error) => {
          showProblem(error);
          last.current.issuer = undefined;
          return false;
        },
      );
      last.current = { issuer, isSaved };
    }
    return last.current.isSaved;
  }

  const saveLatest = useEffectEvent(save);
  useEffect(() => {
    if (typed === '') return;
    const timer = setTimeout(() => saveLatest(), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  useEffect(() => () => void saveLatest(), []);
  return { typed, setTyped, save };
}
