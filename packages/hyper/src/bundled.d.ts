/** A program and all that it imports, as text. See tsup.config.js. */
declare module '*?bundled' {
  const text: string;
  export default text;
}
