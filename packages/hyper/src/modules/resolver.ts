export { moduleResolve } from 'import-meta-resolve';
