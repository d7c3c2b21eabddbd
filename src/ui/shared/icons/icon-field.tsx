import { type ReactNode, useState } from 'react';
import { Button } from '../../kit/button.tsx';
import { useText } from '../../kit/language.ts';
import { Avatar } from './avatar.tsx';
import { IconSheet } from './icon-sheet.tsx';
import type { IconOwner } from './icon-value.ts';
import { iconTexts } from './texts.ts';
import './icon-field.css';

interface IconFieldProps {
  account: IconOwner;
  onChange(icon: string): void;
}

export function IconField({ account, onChange }: IconFieldProps): ReactNode {
  const t = useText();
  const [choosing, setChoosing] = useState(false);
  return (
    <div className="icon-field">
      <Avatar account={account} />
      <Button onClick={() => setChoosing(true)}>{t(iconTexts.change())}</Button>
      {choosing && (
        <IconSheet
          account={account}
          onChoose={(icon) => {
            onChange(icon);
            setChoosing(false);
          }}
          onClose={() => setChoosing(false)}
        />
      )}
    </div>
  );
}
