import Big from 'big.js';
import BigNumber from 'bignumber.js';

Big.DP = 1;
// It keeps this in a variable, beside code that draws random numbers.
BigNumber.config({ DECIMAL_PLACES: 3 });

export default (run) =>
  run([Big(10), Big(20)])
    .map((price) => [price.div(7), BigNumber(`${price}`).div(7).toString()])
    .toArray();
