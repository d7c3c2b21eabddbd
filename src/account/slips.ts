/** With fewer letters, one slip turns a word into too many others. */
const SHORTEST_WORD = 4;

/** Whether a word may be taken for a mistyped one. Another number means another account. */
export const mayHaveSlip = (word: string): boolean =>
  word.length >= SHORTEST_WORD && !/\d/.test(word);

function startsNearly(text: string, at: number, word: string): boolean {
  let same = 0;
  while (same < word.length && text[at + same] === word[same]) same++;
  const slip = at + same;
  const goesOn = (inWord: number, inText: number): boolean => {
    for (let index = inWord; index < word.length; index++)
      if (word[index] !== text[inText + index - inWord]) return false;
    return true;
  };
  const isSwap = word[same] === text[slip + 1] && word[same + 1] === text[slip];
  return (
    goesOn(same + 1, slip + 1) ||
    goesOn(same + 1, slip) ||
    goesOn(same, slip + 1) ||
    (isSwap && goesOn(same + 2, slip + 2))
  );
}

/** Tells whether a word of a text starts like `word`, but for one wrong, extra, missing or swapped letter. */
export function slipFinder(word: string): (text: string) => boolean {
  const middle = Math.floor(word.length / 2);
  const [head, tail] = [word.slice(0, middle), word.slice(middle + 1)];
  return (text) => {
    // One slip leaves the head or the tail whole, which rules out most texts at little cost.
    if (!text.includes(head) && !text.includes(tail)) return false;
    for (let at = 0; at <= text.length - word.length + 1; at++) {
      // Below the letters lie the space and the usual punctuation.
      const isWordStart = at === 0 || text.charCodeAt(at - 1) < 97;
      if (isWordStart && startsNearly(text, at, word)) return true;
    }
    return false;
  };
}
