import { hyper } from '@rakuish/hyper';
import { countPrimes } from '../work';

console.log(
  hyper<[number, number]>([[0, 100]])
    .map(countPrimes)
    .head(),
  performance.now(),
);
