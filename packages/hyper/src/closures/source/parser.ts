// Bundled as text and evaluated on first use, while the threads start. Importing it would add a tenth to a cold start.
export { parse, parseExpressionAt } from 'acorn';
export { analyze } from 'eslint-scope';
