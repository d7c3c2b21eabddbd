const REACH = 2;

/** Pushes each pixel away from the mean of four neighbours, in place. */
export function sharpenPixels({ data, width }: ImageData, amount: number): void {
  const source = data.slice();
  const across = 4 * REACH;
  const down = across * width;
  for (let at = down; at < data.length - down; at++) {
    const own = source[at] ?? 0;
    const sides = (source[at - across] ?? 0) + (source[at + across] ?? 0);
    const ends = (source[at - down] ?? 0) + (source[at + down] ?? 0);
    data[at] = own + amount * (own - (sides + ends) / 4);
  }
}
