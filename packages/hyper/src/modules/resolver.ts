// Bundled as text and evaluated on first use, as the parser is.
export { moduleResolve } from 'import-meta-resolve';
