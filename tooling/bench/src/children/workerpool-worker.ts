import workerpool from 'workerpool';
import { countPrimes } from '../work';

workerpool.worker({ countPrimes });
