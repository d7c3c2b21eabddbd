import type { ReactNode } from 'react';
import { Callout } from '../kit/alert.tsx';
import { useText } from '../kit/language.ts';
import { installTexts } from './texts.ts';

export function IosTabWarning(): ReactNode {
  const t = useText();
  return (
    <Callout tone="warning">
      {t(installTexts.iosWarning())} <strong>{t(installTexts.onIos())}</strong>
    </Callout>
  );
}
