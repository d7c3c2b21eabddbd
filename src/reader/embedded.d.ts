// What scripts/plugins/reader-bundle.ts puts into the reader.

declare module 'argon2id/dist/*.wasm' {
  const base64: string;
  export default base64;
}
