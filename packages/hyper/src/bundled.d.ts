// See tsup.config.js.

/** A module and all that it imports, as the text of an expression that gives its exports. */
declare module '*?bundled' {
  const text: string;
  export default text;
}

/** A module in a file of its own, which the first call loads. Its importer names its type. */
declare module '*?lazy' {
  export default function load<Module>(): Module;
}
