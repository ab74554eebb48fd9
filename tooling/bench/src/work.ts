export function isPrime(n: number): boolean {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return n > 1;
}

export function countPrimes([from, to]: [number, number]): number {
  let count = 0;
  for (let n = from; n < to; n++) if (isPrime(n)) count++;
  return count;
}

/** Work in proportion to `rounds`. */
export function churn(seed: number, rounds: number): number {
  let state = seed | 1;
  for (let i = 0; i < rounds; i++) state = Math.imul(state ^ (state >>> 13), 0x5bd1e995);
  return state & 0xff;
}
