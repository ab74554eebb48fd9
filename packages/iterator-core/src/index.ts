export { fromIterable, toIterator } from './bridges';
export { IterationBuffer } from './iteration-buffer';
export { PredictiveIterator } from './predictive-iterator';
export { RakuIterator, type Target } from './raku-iterator';
export { IterationEnd, Last, Next, Redo, type LoopSignal } from './signals';
export { SlippyIterator } from './slippy-iterator';
