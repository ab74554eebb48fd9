import _ from 'lodash';

const totals = {};

export const refusal = /^X::Hyper::CapturedWrite: A callback changed totals,/;

export default (run) =>
  run(['a', 'b'])
    .map((key) => Boolean(_.set(totals, key, 1)))
    .toArray();
