import type { ReactNode } from 'react';
import { Section } from '../kit/menu.tsx';
import { usePaging } from '../kit/paged-list.tsx';
import { HistoryRow } from './history-row.tsx';
import { byDay, type Row } from './rows.ts';
import { useCalendar } from './use-calendar.ts';

export function HistoryDays({ rows }: { rows: readonly Row[] }): ReactNode {
  const calendar = useCalendar();
  const [shown, more] = usePaging(rows);
  return (
    <>
      {byDay(shown).map((day, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a day can appear twice, and its rows come and go
        <Section key={index} title={calendar.day(day[0].at)}>
          <ul className="history-day">
            {day.map((row) => (
              <HistoryRow key={row.number} row={row} calendar={calendar} />
            ))}
          </ul>
        </Section>
      ))}
      {more}
    </>
  );
}
