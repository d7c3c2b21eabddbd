import { ArrowDownUp, EyeOff, Rows4, SunMoon } from 'lucide-react';
import type { ReactNode } from 'react';
import { ORDERS } from '../../account/order.ts';
import { Select } from '../kit/field.tsx';
import { useText } from '../kit/language.ts';
import { MenuRow } from '../kit/menu.tsx';
import { Switch } from '../kit/switch.tsx';
import { THEMES, themeSetting } from '../kit/theme.ts';
import { useStore } from '../kit/use-store.ts';
import { usePreference } from '../shared/session-hooks.ts';
import { viewTexts } from './texts.ts';

export function OrderSelect(): ReactNode {
  const t = useText();
  const [order, setOrder] = usePreference('order');
  return (
    <Select
      label={t(viewTexts.order())}
      value={order}
      options={ORDERS.map((choice) => [choice, t(viewTexts[choice]())])}
      onChange={setOrder}
    />
  );
}

export function ViewSettings(): ReactNode {
  const t = useText();
  const [hideCodes, setHideCodes] = usePreference('hideCodes');
  const [compact, setCompact] = usePreference('compact');
  return (
    <>
      <MenuRow icon={SunMoon}>
        <Select
          label={t(viewTexts.theme())}
          value={useStore(themeSetting)}
          options={THEMES.map((theme) => [theme, t(viewTexts[theme]())])}
          onChange={themeSetting.set}
        />
      </MenuRow>
      <MenuRow icon={ArrowDownUp}>
        <OrderSelect />
      </MenuRow>
      <MenuRow icon={EyeOff}>
        <Switch label={t(viewTexts.hideCodes())} checked={hideCodes} onChange={setHideCodes} />
      </MenuRow>
      <MenuRow icon={Rows4}>
        <Switch label={t(viewTexts.compact())} checked={compact} onChange={setCompact} />
      </MenuRow>
    </>
  );
}
