import { Any, defined, definedOr, definite, fail, Int, Nil, so } from '@rakuish/containers';
import { each, same, topic } from '../../case';
import { ODDITIES, VALUES } from '../samples';

export default topic(
  'containers',
  'truth',
  same(String.raw`my \f = Failure.new('x'); (f.DEFINITE, f.defined, ?f)`, () => {
    const f = fail('x');
    return [definite(f), defined(f), so(f)];
  }),
  same("(Any // 1, 0 // 1, Failure.new('x') // 1, Nil // Int)", () => [
    definedOr(Any, 1),
    definedOr(0, 1),
    definedOr(fail('x'), 1),
    definedOr(Nil, Int),
  ]),
  each(VALUES, '(§.DEFINITE, §.defined, ?§)', (x) => [definite(x), defined(x), so(x)]),
  each(ODDITIES, '(§.defined, ?§)', (x) => [defined(x), so(x)]),
  each(VALUES, "§ // 'none'", (x) => definedOr(x, 'none')),
);
