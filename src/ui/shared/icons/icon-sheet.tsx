import { type ReactNode, useState } from 'react';
import { Alert } from '../../kit/alert.tsx';
import { isComposing } from '../../kit/composition.ts';
import { Field, VERBATIM } from '../../kit/field.tsx';
import { FileButton } from '../../kit/file-button.tsx';
import { useText } from '../../kit/language.ts';
import { Sheet } from '../../kit/sheet.tsx';
import { useTask } from '../../kit/use-task.ts';
import { useChosenFiles } from '../session-hooks.ts';
import { sheetOverList } from '../sheet-over-list.ts';
import { Avatar } from './avatar.tsx';
import { AUTOMATIC, BRAND_PREFIX, type IconOwner, INITIALS } from './icon-value.ts';
import { iconFromPicture } from './own-picture.ts';
import { iconErrors, iconTexts } from './texts.ts';
import { useBrands } from './use-brands.ts';

interface IconSheetProps {
  account: IconOwner;
  onChoose(icon: string): void;
  onClose(): void;
}

export function IconSheet({ account, onChoose, onClose }: IconSheetProps): ReactNode {
  const t = useText();
  const brands = useBrands();
  const task = useTask();
  const [query, setQuery] = useState('');
  const searching = query.trim() !== '';
  const found = typeof brands === 'string' ? [] : brands.searchBrands(query);

  const choice = (icon: string, label: string): ReactNode => (
    <button
      key={icon}
      type="button"
      aria-pressed={icon === account.icon}
      onClick={() => onChoose(icon)}
    >
      <Avatar account={{ ...account, icon }} />
      <span>{label}</span>
    </button>
  );

  function choosePicture([file]: File[]): void {
    if (!file) return;
    task.run(async (signal) => {
      const icon = await iconFromPicture(file);
      if (!signal.aborted) onChoose(icon);
    });
  }

  // The account's form has gone with the lock, so there is nothing left to give the picture to.
  const takeChosen = useChosenFiles(choosePicture, () =>
    sheetOverList.set((close) => (
      <Sheet title={t(iconTexts.title())} onClose={close}>
        <Alert problem={iconErrors.locked()} />
      </Sheet>
    )),
  );

  return (
    <Sheet title={t(iconTexts.title())} onClose={onClose}>
      <Field
        {...VERBATIM}
        type="search"
        data-autofocus
        label={t(iconTexts.search())}
        value={query}
        onChange={({ target }) => setQuery(target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || isComposing(event.nativeEvent)) return;
          // The sheet lies inside the account's form, which Enter would submit.
          event.preventDefault();
          if (searching && found[0]) onChoose(BRAND_PREFIX + found[0].slug);
        }}
      />
      <p role="status" className="muted when-filled">
        {brands === 'unavailable' && t(iconTexts.unavailable())}
        {typeof brands !== 'string' && found.length === 0 && t(iconTexts.noMatch())}
      </p>
      {(!searching || found.length === 0) && (
        <FileButton hint={t(iconTexts.ownPicture())} busy={task.busy} onFiles={takeChosen} />
      )}
      <Alert problem={task.problem} />
      <div className="icon-choices">
        {!searching && choice(AUTOMATIC, t(iconTexts.automatic()))}
        {!searching && choice(INITIALS, t(iconTexts.initials()))}
        {found.map(({ slug, title }) => choice(BRAND_PREFIX + slug, title))}
      </div>
    </Sheet>
  );
}
