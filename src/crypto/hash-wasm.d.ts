/** The package's Argon2 by itself. From its main file, the command's bundle would take every hash. */
declare module 'hash-wasm/dist/argon2.umd.min.js' {
  const argon2: Pick<typeof import('hash-wasm'), 'argon2d' | 'argon2id'>;
  export default argon2;
}
