let last: number | undefined;

/** Another each time. They start at random, as a worker of a cluster keeps those of many processes. */
export function uniqueNumber(): number {
  last ??= Math.floor(Math.random() * 2 ** 52);
  return ++last;
}
