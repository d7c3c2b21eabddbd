/** What a browser reports for a key that an input method has taken. */
const INPUT_METHOD_KEY = 229;

/** Safari ends the composition before it reports the Enter that confirmed it, so the key's code counts too. */
export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === INPUT_METHOD_KEY;
