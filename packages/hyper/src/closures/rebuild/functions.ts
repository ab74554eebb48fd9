import { compileFunction } from 'node:vm';
import { BoundedCache } from '../../bounded-cache';
import { notSendable, REMEDIES } from '../../errors';
import { expectObject } from '../../invariants';
import { objectInheriting, type AnyFunction } from '../../reflection';
import type { Decoder } from '../transfer/decoder';
import { HELPERS, PARENT, type FunctionNode, type ModuleLink } from '../transfer/wire';
import { importFrom, metaOf } from './modules';
import { privateHelpers, setPrivate, staticNamesOf } from './private-members';

type Factory = (
  parent: unknown,
  helpers: object,
  eager: unknown[],
) => [fn: AnyFunction, fill: (values: unknown[]) => void];

// Reusing the compiled code keeps what the engine has learnt about a callback from one run to the next.
const factories = new BoundedCache<Factory>(4096);

const helpers = Object.assign(privateHelpers, { same: (value: unknown): unknown => value });

/** The lines before the function's own code. There are always as many, so that they can be left out of the count. */
const PREAMBLE_LINES = 4;

/** Variables are filled in after the function is made, so that functions can name each other. */
function factoryTextOf({ code, isStrict, names, eagerNames = [] }: FunctionNode): string {
  const variables = names.join(', ');
  return [
    isStrict ? "'use strict';" : '',
    names.length ? `var ${variables};` : '',
    `[${eagerNames.join(', ')}] = $$eagerValues;`,
    'return [',
    `${code},`,
    '  function $$fillVariables($$values) {',
    `    [${variables}] = $$values;`,
    '  },',
    '];',
  ].join('\n');
}

function compileFactory(text: string): Factory {
  // In a stack trace, line 1 is the first of the user's function.
  const options = { filename: 'hyper-callback', lineOffset: -PREAMBLE_LINES };
  // `vm` cannot type what `factoryTextOf` has written.
  return compileFunction(text, [PARENT, HELPERS, '$$eagerValues'], options) as Factory;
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

export function makeFunction(node: FunctionNode, decoder: Decoder): AnyFunction {
  const { names, parts, eagerNames = [] } = node;
  const eager = eagerNames.map((name) => decoder.filled(parts[names.indexOf(name)]));
  const factory = factories.get(factoryTextOf(node), compileFactory);
  const [fn, fill] = factory(decoder.shell(node.parent), helpersFor(node.module, decoder), eager);
  if (node.name !== undefined && fn.name !== node.name)
    Object.defineProperty(fn, 'name', { value: node.name });
  decoder.later(() => {
    fill(parts.map((part) => decoder.shell(part)));
    if (node.instances) decoder.applySurface(expectObject(fn.prototype), node.instances);
    decoder.applySurface(fn, node);
    staticNamesOf(fn).forEach((name, i) => setPrivate(fn, fn, name, decoder.shell(node.statics?.[i])));
  });
  return fn;
}
