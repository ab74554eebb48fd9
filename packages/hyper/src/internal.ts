// What the command line needs from this package. Unsupported: it may change in any release.
export { trace, type Screen } from './trace';
