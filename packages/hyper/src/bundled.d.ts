/** A module and all that it imports, as the text of an expression that gives its exports. See tsup.config.js. */
declare module '*?bundled' {
  const text: string;
  export default text;
}
