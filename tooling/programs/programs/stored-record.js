import Denque from 'denque';

const pages = new Denque([{ hits: 0 }]);

export const refusal = /^X::Hyper::CapturedWrite: A callback changed pages \(from the package denque\)/;

export default (run) =>
  run([1, 2])
    .map(() => ++pages.peekFront().hits)
    .toArray();
