import { compileFunction } from 'node:vm';
import { BoundedCache } from '../../bounded-cache';
import { notSendable, REMEDIES } from '../../errors';
import { brokenInvariant, expectObject } from '../../invariants';
import { objectInheriting, type AnyFunction } from '../../reflection';
import type { Decoder } from '../transfer/decoder';
import { HELPERS, PARENT, REVIVING, type FunctionNode, type ModuleLink } from '../transfer/wire';
import { noteClass } from './instances';
import { importFrom, metaOf } from './modules';
import { privateHelpers, setPrivate, staticNamesOf } from './private-members';

/** It yields the function, and goes on with the values of its variables, so that functions can name each other. */
type Factory = (
  parent: unknown,
  helpers: object,
  eager: unknown[],
) => Generator<[fn: AnyFunction, setReviving: (isReviving: boolean) => void], void, unknown[]>;

const factories = new BoundedCache<Factory>(4096);

/** Compiled code keeps what the engine has learnt about it, which only misleads once the classes are other copies. */
export function forgetCompiledCode(): void {
  factories.clear();
}

let onTrace: ((value: unknown) => void) | undefined;

/** `listener` is told what the calls of traced code give. */
export function traceCalls(listener: typeof onTrace): void {
  onTrace = listener;
}

const helpers = {
  ...privateHelpers,
  same: (value: unknown): unknown => value,
  traced(value: unknown): unknown {
    onTrace?.(value);
    return value;
  },
};

/** The lines before the function's own code. There are always as many, so that they can be left out of the count. */
const PREAMBLE_LINES = 4;

const patternOf = (names: string[], isWanted: (name: string) => boolean): string =>
  `{ ${names.flatMap((name, i) => (isWanted(name) ? `${i}: ${name}` : [])).join(', ')} }`;

/** The variables are constants, whose values the engine builds into the code. Those that are assigned to are in cells. */
function factoryTextOf({ code, isStrict, names, eagerNames = [] }: FunctionNode): string {
  return [
    `${isStrict ? "'use strict'; " : ''}return function* (${PARENT}, ${HELPERS}, $$eagerValues) {`,
    `var ${REVIVING} = false;`,
    `const ${patternOf(eagerNames, () => true)} = $$eagerValues;`,
    `const ${patternOf(names, (name) => !eagerNames.includes(name))} = yield [`,
    `${code},`,
    `  (isReviving) => { ${REVIVING} = isReviving; },`,
    '];',
    '};',
  ].join('\n');
}

function compileFactory(text: string): Factory {
  // In a stack trace, line 1 is the first of the user's function.
  const options = { filename: 'hyper-callback', lineOffset: -PREAMBLE_LINES };
  // `vm` cannot type what `factoryTextOf` has written.
  return (compileFunction(text, [], options) as () => Factory)();
}

/** The captured modules of a link. They are filled in later, as they may lead back to the code that loads them. */
export function loadedOf(link: ModuleLink, decoder: Decoder): Map<unknown, unknown> {
  const loaded = new Map<unknown, unknown>();
  decoder.later(() =>
    link.loaded.forEach(([specifier, module]) => loaded.set(specifier, decoder.shell(module))),
  );
  return loaded;
}

function helpersFor(link: ModuleLink | undefined, decoder: Decoder): object {
  if (!link) return helpers;
  const meta = metaOf(link.file, () => {
    throw notSendable('import.meta.resolve', 'it works only in its own module', REMEDIES.copy);
  });
  return Object.assign(objectInheriting(helpers), {
    import: importFrom(link.file, loadedOf(link, decoder)),
    meta,
  });
}

/** The code of a spare copy is its own, so that the engine learns nothing from it about the real one. */
export function makeFunction(node: FunctionNode, decoder: Decoder, isSpare: boolean): AnyFunction {
  const { names, parts, eagerNames = [] } = node;
  const eager = eagerNames.map((name) => decoder.filled(parts[names.indexOf(name)]));
  const text = factoryTextOf(node);
  const factory = isSpare ? compileFactory(text) : factories.get(text, compileFactory);
  const making = factory(decoder.shell(node.parent), helpersFor(node.module, decoder), eager);
  const [fn, setReviving] = making.next().value ?? [];
  if (!fn || !setReviving) throw brokenInvariant('a factory to yield its function');
  if (node.isClass) noteClass(fn, setReviving);
  if (node.name !== undefined && fn.name !== node.name)
    Object.defineProperty(fn, 'name', { value: node.name });
  decoder.later(() => {
    making.next(parts.map((part) => decoder.shell(part)));
    if (node.instances) decoder.applySurface(expectObject(fn.prototype), node.instances);
    decoder.applySurface(fn, node);
    staticNamesOf(fn).forEach((name, i) => setPrivate(fn, fn, name, decoder.shell(node.statics?.[i])));
  });
  return fn;
}
