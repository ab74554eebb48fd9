import { executorSuite } from './executor-suite.js';

executorSuite(() => ({}));
