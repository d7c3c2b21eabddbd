// Made by scripts/about-plugin.ts.
declare module 'virtual:about' {
  const about: import('./about.ts').About;
  export default about;
}
