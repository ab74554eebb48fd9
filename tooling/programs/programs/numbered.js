import _ from 'lodash';

export const warning = /without threads, because _ \(from the package lodash\) has changed/;

export default (run) =>
  new Set(
    run(Array(50).fill(0), { batch: 5 })
      .map(() => _.uniqueId())
      .toArray(),
  ).size;
