export { countPrimes as default } from '../work';
