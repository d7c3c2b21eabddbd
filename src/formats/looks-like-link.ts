/** Whether the text is meant as a link of any kind, and so not as a setup key. */
export function looksLikeLink(text: string): boolean {
  return /:\/|otpauth(?:-migration)?(?::|%3a)|^\s*www\./i.test(text);
}
