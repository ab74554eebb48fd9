import Handlebars from 'handlebars';

let calls = 0;
Handlebars.registerHelper('next', () => ++calls);
const line = Handlebars.compile('{{next}}');

export const refusal = /^X::Hyper::CapturedWrite: A callback changed the variable calls,/;

export default (run) =>
  run([1, 2])
    .map(() => line({}))
    .toArray();
