import hyperid from 'hyperid';

// It draws its prefix once, and counts from there.
const next = hyperid();

export const warning = /without threads, because next \(from the package hyperid\) has changed/;

export default (run) =>
  new Set(
    run(Array(200).fill(0), { batch: 10 })
      .map(() => next())
      .toArray(),
  ).size;
