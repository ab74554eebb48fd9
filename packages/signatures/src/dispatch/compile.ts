import { smartmatch, so, type Type } from '@rakuish/containers';
import {
  CONTAINER,
  generate,
  JUNCTION,
  KIND,
  kindOf,
  NAMED_ARGS,
  ONE_SHOT,
  TYPE,
} from '@rakuish/containers/internal';
import { NamedArgs } from '../arguments/capture';
import type { Parameter } from '../parameters/parameter';
import type { Core, Entry } from '../routines/core';

/** Arguments that only the plain path handles. They fail every generated test, and so fall through to it. */
const SPECIAL = CONTAINER | JUNCTION | NAMED_ARGS | ONE_SHOT | TYPE;
const MOST_ARGUMENTS = 8;
const MOST_NAMES = 30;
const PRIMITIVES: Record<string, string> = {
  Int: 'number',
  Num: 'number',
  Str: 'string',
  Bool: 'boolean',
  Callable: 'function',
};

const primitiveOf = ({ key }: Type): string | undefined =>
  typeof key === 'string' ? PRIMITIVES[key] : undefined;

/** Whether `instanceof` alone decides the type, and rules out special arguments too. */
const isPlainClass = ({ key }: Type): boolean =>
  typeof key === 'function' &&
  ![Object, BigInt, Symbol].includes(key as never) &&
  !(KIND in key.prototype) &&
  key[Symbol.hasInstance] === Object[Symbol.hasInstance];

/** Whether no value can have both types. When in doubt, no. */
function areDisjoint(a: Type, b: Type): boolean {
  const isSimple = (type: Type): boolean =>
    (primitiveOf(type) ?? 'function') !== 'function' || isPlainClass(type);
  return isSimple(a) && isSimple(b) && !a.isa(b) && !b.isa(a);
}

const fallbackOf = ({ settings, type }: Parameter): unknown =>
  'default' in settings ? settings.default : type.nominal;

/** Whether generated code can bind it. For other candidates, it finds only that their turn has come. */
function isSimple(parameter: Parameter): boolean {
  const { kind, type, required, settings } = parameter;
  const fallback = fallbackOf(parameter);
  const isSound =
    required ||
    (type.refinement.definiteness === undefined &&
      type.admits(fallback) &&
      !(kindOf(fallback) & SPECIAL & ~TYPE));
  return (
    (kind === 'positional' || kind === 'named') &&
    isSound &&
    !(settings.is ?? settings.unpack ?? settings.defaultFrom ?? settings.aliases ?? type.refinement.convert)
  );
}

/**
 * Writes the dispatch of a routine as the `if`s that a person would write. It keeps no cache: what it cannot
 * decide, it hands to `resume(n)`, the plain path, with the number of candidates that are already refused.
 */
export function compile(tiers: readonly Core[][], resume: (refused: number) => Entry): Entry | undefined {
  const order = tiers.flat();
  const names = [
    ...new Set(order.flatMap(({ signature }) => signature.named.flatMap((parameter) => parameter.names))),
  ];
  if (names.length > MOST_NAMES) return undefined;
  const constants: Record<string, unknown> = {
    resume,
    so,
    smartmatch,
    KIND,
    NamedArgs,
    own: Object.prototype.hasOwnProperty,
  };
  const held = new Map<unknown, string>();
  const constant = (value: unknown): string => {
    if (!held.has(value)) held.set(value, `c${held.size}`);
    constants[held.get(value) as string] = value;
    return held.get(value) as string;
  };
  const plain = (refused: number | string): string => `{t=${refused};break fast}`;
  const all = (tests: string[]): string => tests.filter(Boolean).join('&&') || 'true';
  const ordinary = (x: string): string => `!(typeof ${x}==='object'&&${x}!==null&&${x}[KIND]&${SPECIAL})`;
  const bits = (parameters: readonly Parameter[]): number =>
    parameters.reduce((mask, { name }) => mask | (1 << names.indexOf(name)), 0);

  const typeTest = (nominal: Type, x: string): string => {
    const primitive = primitiveOf(nominal);
    if (primitive)
      return `typeof ${x}==='${primitive}'${nominal.key === 'Int' ? `&&Number.isInteger(${x})` : ''}`;
    if (isPlainClass(nominal)) return `${x} instanceof ${constant(nominal.key)}`;
    return (
      ordinary(x) +
      (nominal.key === 'Any' || nominal.key === 'Mu' ? '' : `&&${constant(nominal.holds)}(${x})`)
    );
  };

  const nominalTest = ({ nominal, type }: Parameter, x: string, isTypeKnown = false): string => {
    const { definiteness } = type.refinement;
    return all([
      isTypeKnown ? '' : typeTest(nominal, x),
      definiteness === undefined ? '' : `${x}${definiteness ? '!' : '='}=null`,
    ]);
  };

  /** What `precheck` asks. A slurpy's arguments must be ordinary too, as the plain path may be told to skip ahead. */
  const fits = ({ signature }: Core, count: number, isFirstKnown = false): string => {
    const tests = Array.from({ length: count }, (_, i) => {
      const parameter = signature.positional[i];
      return parameter ? nominalTest(parameter, `a${i}`, isFirstKnown && !i) : ordinary(`a${i}`);
    });
    if (!names.length || !signature.parameters.every(isSimple)) return all(tests);
    const required = bits(signature.named.filter((parameter) => parameter.required));
    return all([`(m&${~bits(signature.named) | required})===${required}`, ...tests]);
  };

  const attempt = (candidate: Core, rivals: Core[], count: number): string => {
    const { signature, body, options } = candidate;
    const handOver = plain(order.indexOf(candidate));
    if (candidate.wrappers || !signature.parameters.every(isSimple)) return handOver;
    const overlapping = rivals.filter(
      (rival) =>
        !signature.isConstrained &&
        rival !== candidate &&
        !rival.signature.positional.some(
          ({ nominal }, i) =>
            i < count && areDisjoint(nominal, (signature.positional[i] as Parameter).nominal),
        ),
    );
    const values: string[] = [];
    const tests: string[] = [];
    const truth = (call: string): string => `((t=${call})===true||t!==false&&so(t))`;
    for (const parameter of signature.parameters) {
      const { kind, name, literal, required, type, settings } = parameter;
      let x = `a${signature.positional.indexOf(parameter)}`;
      if (kind === 'named') {
        x = `v${names.indexOf(name)}`;
        const test = nominalTest(parameter, x);
        tests.push(required ? test : `(!(m&${bits([parameter])})||${test})`);
        if (!required) x = `(m&${bits([parameter])}?${x}:${constant(fallbackOf(parameter))})`;
      } else if (signature.positional.indexOf(parameter) >= count) x = constant(fallbackOf(parameter));
      const match = (test: unknown, earlier: string[]): string =>
        typeof test === 'function'
          ? truth(`${constant(test)}(${[x, ...earlier].join()})`)
          : `smartmatch(${x},${constant(test)})`;
      if (literal !== undefined)
        tests.push(Number.isNaN(literal) ? `${x}!==${x}` : `${x}===${constant(literal)}`);
      tests.push(...type.refinement.tests.map((test) => match(test, [])));
      if (settings.where !== undefined) tests.push(match(settings.where, values));
      values.push(x);
    }
    const call = `${constant(body)}.call(${['this', ...values].join()})`;
    const doubts = overlapping.map((rival) => `if(${fits(rival, count)})${handOver}`).join('');
    return `${doubts}if(${all(tests)})return ${options.returns ? `${constant(candidate)}.checkResult(${call})` : call};`;
  };

  /** Candidates share the test of their first type, wherever that changes no outcome. */
  const tierCode = (tier: Core[], count: number): string => {
    const rivals = tier.filter(({ signature }) => signature.arity <= count && count <= signature.count);
    const groups: { first: Type | undefined; code: string }[] = [];
    for (const candidate of rivals) {
      const first = count ? candidate.signature.positional[0]?.nominal : undefined;
      let group = groups.findLast(
        (earlier) => !first || !earlier.first || !areDisjoint(earlier.first, first),
      );
      if (!group || group.first !== first) groups.push((group = { first, code: '' }));
      group.code += `if(${fits(candidate, count, !!first)}){${attempt(candidate, rivals, count)}}`;
    }
    return groups.map(({ first, code }) => (first ? `if(${typeTest(first, 'a0')}){${code}}` : code)).join('');
  };

  const most = Math.min(
    MOST_ARGUMENTS,
    Math.max(0, ...order.map(({ signature }) => signature.positional.length)),
  );
  const places = Array.from({ length: most + +(names.length > 0) }, (_, i) => `a${i}`);
  let code = '';
  if (names.length) {
    code += `let m=0,${names.map((_, i) => `v${i}`).join()};const last=${places.map((x, i) => `n===${i + 1}?${x}:`).join('')}0;`;
    code += `if(last instanceof NamedArgs){n--;const o=last.values;for(const k in o)if(own.call(o,k)){const v=o[k];if(!${ordinary('v')})${plain(0)}`;
    code += `${names.map((name, i) => `if(k===${constant(name)}){v${i}=v;m|=${1 << i}}else `).join('')}${plain(0)}}}`;
  }
  for (let count = 0; count <= most; count++) {
    const candidates = tiers.map((tier) => tierCode(tier, count)).join('');
    if (candidates)
      code += `if(n===${count}){${candidates}${plain(`${all(places.slice(0, count).map(ordinary))}?${order.length}:0`)}}`;
  }
  return generate(constants, `return function dispatch(${places.join()}){let n=arguments.length,t;fast:{${code}t=0}return resume(t).apply(this,arguments)}`);
}
