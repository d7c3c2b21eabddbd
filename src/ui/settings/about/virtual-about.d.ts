// Made by scripts/plugins/about.ts.
declare module 'virtual:about' {
  const about: import('./about.ts').About;
  export default about;
}
