/** A file's text, put in at build time: by Vite in tests, and by a plugin of scripts/build.js otherwise. */
declare module '*?raw' {
  const text: string;
  export default text;
}
