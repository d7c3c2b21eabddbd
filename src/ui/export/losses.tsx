import type { ReactNode } from 'react';
import type { Loss } from '../../formats/writers/losses.ts';
import { useText } from '../kit/language.ts';
import { Section } from '../kit/menu.tsx';
import { PagedList } from '../kit/paged-list.tsx';
import { AccountNames } from '../shared/account-label.tsx';
import { exportTexts } from './texts.ts';
import './export.css';

export function Losses({ losses }: { losses: readonly Loss[] }): ReactNode {
  const t = useText();
  const title = t(exportTexts.losses({ total: losses.length }));
  return (
    losses.length > 0 && (
      <Section title={title}>
        <PagedList label={title} items={losses}>
          {({ account, reason }, index) => (
            <li key={index} className="loss">
              <AccountNames account={account} />
              <span className="hint">{t(reason)}</span>
            </li>
          )}
        </PagedList>
      </Section>
    )
  );
}
