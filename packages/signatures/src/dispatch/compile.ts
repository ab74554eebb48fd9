import type { Type } from '@rakuish/containers';
import { generate } from '@rakuish/containers/internal';
import type { Core, Entry } from '../routines/core';
import { all, areDisjoint, Writer } from './writer';

const MOST_ARGUMENTS = 8;

/** With more candidates, the dispatcher would be too long for engines to inline, so each group gets a function. */
const MOST_INLINE = 8;

const isSimple = ({ signature, wrappers }: Core): boolean =>
  !wrappers && signature.parameters.every((parameter) => parameter.isSimple);

/**
 * Writes the dispatch of a routine as the `if`s that a person would write. It keeps no cache: what it cannot
 * decide, it hands to `resume(n)`, the plain path, with the number of candidates that are already refused.
 */
export function compile(tiers: readonly Core[][], resume: (refused: number) => Entry): Entry | undefined {
  const order = tiers.flat();
  const writer = new Writer();
  const named = order.flatMap(({ signature }) => signature.named);
  const most = Math.min(
    MOST_ARGUMENTS,
    Math.max(0, ...order.map(({ signature }) => signature.positional.length)),
  );
  const places = Array.from({ length: most + +!!named.length }, (_, i) => `a${i}`);
  let code = named[0]?.writeNames(writer, named, places) ?? '';

  let helpers = '';

  for (let count = 0; count <= most; count++) {
    const args = places.slice(0, count);

    /** What `precheck` asks. A slurpy's arguments must be ordinary too, as the plain path may be told to skip ahead. */
    const fits = (candidate: Core, isFirstKnown?: boolean): string => {
      const { signature } = candidate;
      const tests = args.map((x, i) =>
        signature.positional[i]
          ? writer.nominalTest(signature.positional[i], x, isFirstKnown && !i)
          : writer.ordinary(x),
      );
      return all([isSimple(candidate) && writer.namesTest?.(signature), ...tests]);
    };

    const attempt = (candidate: Core, rivals: Core[]): string => {
      const { signature, body, options } = candidate;
      const handOver = writer.handOver(order.indexOf(candidate));
      if (!isSimple(candidate)) return handOver;
      const mayTie = (rival: Core): boolean =>
        rival !== candidate &&
        !signature.isConstrained &&
        !args.some((_, i) =>
          areDisjoint(rival.signature.positional[i]?.nominal, signature.positional[i]?.nominal),
        );
      const ties = rivals.filter(mayTie).map((rival) => `if(${fits(rival)})${handOver}`);
      writer.tests = [];
      writer.values = [];
      let taken = 0;
      for (const parameter of signature.parameters)
        parameter.write(writer, parameter.kind === 'named' ? undefined : args[taken++]);
      const call = `${writer.constant(body)}.call(${['this', ...writer.values].join()})`;
      return `${ties.join('')}if(${all(writer.tests)})return ${options.returns ? `${writer.constant(candidate)}.checkResult(${call})` : call};`;
    };

    // Candidates of a tier share the test of their first type, wherever that changes no outcome.
    const groups = tiers.flatMap((tier) => {
      const rivals = tier.filter(({ signature }) => signature.arity <= count && count <= signature.count);
      const made: { first: Type | undefined; code: string }[] = [];
      for (const candidate of rivals) {
        const first = count ? candidate.signature.positional[0]?.nominal : undefined;
        let group = made.findLast((earlier) => !areDisjoint(earlier.first, first));
        if (!group || group.first !== first) made.push((group = { first, code: '' }));
        group.code += `if(${fits(candidate, !!first)}){${attempt(candidate, rivals)}}`;
      }
      return made.map(({ first, code: inner }) => {
        if (order.length > MOST_INLINE && !named.length) {
          // A helper that finds no candidate returns itself, which no body can.
          const helper = `g${helpers.length}`;
          const call = `.call(${['this', ...args].join()})`;
          helpers += `const ${helper}=function(${args.join()}){let t;fast:{${inner}return ${helper}}return resume(t)${call}};`;
          inner = `if((t=${helper}${call})!==${helper})return t;`;
        }
        return first ? `if(${writer.typeTest(first, 'a0')}){${inner}}` : inner;
      });
    });
    if (groups.length)
      code += `if(n===${count}){${groups.join('')}${writer.handOver(`${all(args.map((x) => writer.ordinary(x)))}?${order.length}:0`)}}`;
  }
  return generate(
    { resume, ...Object.fromEntries(writer.constants.map((value, i) => [`c${i}`, value])) },
    `${helpers}return function(${places.join()}){let n=arguments.length,t;fast:{${code}t=0}return resume(t).apply(this,arguments)}`,
  );
}
