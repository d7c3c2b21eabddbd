import { Fragment, type ReactNode, useCallback, useState } from 'react';

export type Ask = <Answer>(
  render: (answer: (value: Answer) => void, dismiss: () => void) => ReactNode,
) => Promise<Answer | undefined>;

/** Lets async work put a sheet to the user and await the answer: `undefined` when dismissed. */
export function useQuestion(): [ReactNode, Ask] {
  const [question, setQuestion] = useState<ReactNode>();
  const ask = useCallback<Ask>(
    (render) =>
      new Promise((resolve) => {
        const settle: typeof resolve = (value) => {
          setQuestion(undefined);
          resolve(value);
        };
        // A key of its own, so that it keeps nothing typed into the question before it.
        setQuestion(
          <Fragment key={crypto.randomUUID()}>{render(settle, () => settle(undefined))}</Fragment>,
        );
      }),
    [],
  );
  return [question, ask];
}
