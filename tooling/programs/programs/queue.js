import Denque from 'denque';

const found = new Denque();

export const refusal = /^X::Hyper::CapturedWrite: A callback changed found \(from the package denque\)/;

export default (run) => run([1, 2]).forEach((n) => found.push(n));
