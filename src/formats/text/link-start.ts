/** Where a link that holds accounts begins. A link's own parameters may quote another after a `=`. */
export const LINK_START =
  /(?<![\w=-])(?:(?:apple-)?otpauth(?:-migration)?:\/\/|steam:\/\/|motp:\/)/gi;
