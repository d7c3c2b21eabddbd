import type { KeyboardEvent as ReactKeyboardEvent } from 'react';

/** What a browser reports for a key that an input method has taken. */
const INPUT_METHOD_KEY = 229;

/** Safari ends the composition before it reports the Enter that confirmed it, so the key's code counts too. */
export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === INPUT_METHOD_KEY;

/** For a text area that holds one long value, where Enter should not start a line. */
export function submitOnEnter(event: ReactKeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== 'Enter' || isComposing(event.nativeEvent)) return;
  event.preventDefault();
  event.currentTarget.form?.requestSubmit();
}
