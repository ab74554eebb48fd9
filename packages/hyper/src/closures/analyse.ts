import { runInThisContext } from 'node:vm';
import type * as ES from 'estree';
import { BoundedCache } from '../bounded-cache';
import { Refusal } from '../transfer/encoder';
import { PARENT } from '../transfer/wire';
import type * as Parser from './parser';
import parserText from './parser?bundled';

/** How code uses a value: as a whole, or only through members whose names it spells out. */
export interface Usage {
  isWhole: boolean;
  /** Whether it is called as a method, and so gets its owner as `this`. */
  isMethod: boolean;
  members: Map<string, Usage>;
}

export interface Analysis {
  /** An expression that makes the function again. */
  code: string;
  isStrict: boolean;
  free: Map<string, Usage>;
  assigned: string[];
  usesOuterThis: boolean;
  extendsParent: boolean;
  /** How many operators it has, if it is nothing but arithmetic on its arguments; otherwise `Infinity`. */
  operators: number;
}

type Node = ES.Node & { start: number; end: number };

const ARITHMETIC =
  /^(Identifier|Literal|(Block|Return)Statement|(Binary|Unary|Logical|Conditional)Expression)$/;

interface Parsed {
  program: ES.Program;
  root: Node;
}

const analyses = new BoundedCache<Analysis>(2048);

let loaded: typeof Parser | undefined;
const parser = (): typeof Parser =>
  (loaded ??= runInThisContext(parserText, { filename: 'hyper-parser' }) as typeof Parser);

function parseExpression(code: string, isStrict: boolean): Parsed | undefined {
  try {
    const options = {
      ecmaVersion: 'latest',
      sourceType: isStrict ? 'module' : 'script',
      ranges: true,
      allowSuperOutsideMethod: true,
      checkPrivateFields: false,
    } as const;
    const program = parser().parse(`(${code}\n)`, options) as ES.Program;
    return { program, root: (program.body[0] as ES.ExpressionStatement).expression as Node };
  } catch {
    return undefined;
  }
}

const parseEither = (code: string): Parsed | undefined =>
  parseExpression(code, true) ?? parseExpression(code, false);

function* descendants(
  root: ES.Node,
  enters: (node: ES.Node) => boolean = () => true,
): Generator<[node: ES.Node, parent: ES.Node]> {
  for (const stack = [root]; stack.length;) {
    const parent = stack.pop() as ES.Node;
    for (const child of Object.values(parent).flat() as (ES.Node | null)[]) {
      if (typeof child?.type !== 'string') continue;
      yield [child, parent];
      if (enters(child)) stack.push(child);
    }
  }
}

const isTied = (node: ES.Node): boolean => node.type === 'Super' || node.type === 'PrivateIdentifier';

/**
 * A class without what would run again, or would need values that its scope has not kept: its heritage, static
 * initialisers and computed keys. Their results travel as data.
 */
function rewriteClass(source: string, root: ES.ClassExpression): string {
  const cuts: [Node, string][] = root.superClass ? [[root.superClass as Node, PARENT]] : [];
  for (const member of root.body.body) {
    const isStaticField = member.type === 'PropertyDefinition' && member.static;
    if (isStaticField && member.key.type === 'PrivateIdentifier')
      throw new Refusal('it is a class with static #private state');
    const isComputedMethod =
      member.type === 'MethodDefinition' &&
      member.computed &&
      ![...descendants(member)].some(([node]) => isTied(node));
    if (member.type === 'StaticBlock' || isStaticField || isComputedMethod) cuts.push([member as Node, ';']);
  }
  // Positions count the opening parenthesis that was added for parsing.
  return cuts.reduceRight(
    (code, [{ start, end }, text]) => code.slice(0, start - 1) + text + code.slice(end - 1),
    source,
  );
}

function expressionFor(source: string): string {
  if (/^function\b[^{]*\{\s*\[native code\]\s*\}$/.test(source))
    throw new Refusal('it is a bound or native function');
  const root = parseEither(source)?.root;
  if (root) return root.type === 'ClassExpression' ? rewriteClass(source, root) : source;
  const method = (
    (parseEither(`{${source}}`)?.root as ES.ObjectExpression | undefined)?.properties[0] as
      ES.Property | undefined
  )?.value as (ES.FunctionExpression & Node) | undefined;
  if (!method) throw new Refusal('its source could not be parsed');
  return `${method.async ? 'async ' : ''}function${method.generator ? '*' : ''}${source.slice(method.start - 2)}`;
}

const unused = (): Usage => ({ isWhole: false, isMethod: false, members: new Map() });

function noteUse(usage: Usage, start: ES.Node, parents: Map<ES.Node, ES.Node>): void {
  for (let node = start; ;) {
    const parent = parents.get(node);
    if (
      parent?.type !== 'MemberExpression' ||
      parent.object !== node ||
      parent.computed ||
      parent.property.type !== 'Identifier'
    ) {
      usage.isWhole = true;
      usage.isMethod ||=
        (parent?.type === 'CallExpression' && parent.callee === node) ||
        parent?.type === 'TaggedTemplateExpression';
      return;
    }
    const { name } = parent.property;
    usage.members.set(name, usage.members.get(name) ?? unused());
    usage = usage.members.get(name) as Usage;
    node = parent;
  }
}

function analyseSource(source: string): Analysis {
  const code = expressionFor(source);
  const strict = parseExpression(code, true);
  const parsed = strict ?? parseExpression(code, false);
  if (!parsed) throw new Refusal('its source could not be parsed');
  const { program, root } = parsed;
  const parents = new Map(descendants(root));
  const outsideClasses =
    root.type === 'ClassExpression'
      ? []
      : [...descendants(root, ({ type }) => type !== 'ClassBody' && type !== 'ObjectExpression')];
  if (outsideClasses.some(([node]) => isTied(node)))
    throw new Refusal('it uses super or a #private name outside of its class');
  if ([...parents.keys()].some((node) => node.type === 'MetaProperty' && node.meta.name === 'import')) {
    throw new Refusal('it uses import.meta, whose value must be copied to a variable outside it');
  }
  const free = new Map<string, Usage>();
  const assigned = new Set<string>();
  const scopes = parser().analyze(program, {
    ecmaVersion: 2022,
    sourceType: 'script',
    ignoreEval: true,
    fallback: 'iteration',
  });
  for (const reference of scopes.globalScope?.through ?? []) {
    const { name } = reference.identifier;
    if (name === PARENT || name === 'undefined') continue;
    free.set(name, free.get(name) ?? unused());
    noteUse(free.get(name) as Usage, reference.identifier, parents);
    if (reference.isWrite()) assigned.add(name);
  }
  const lexical =
    root.type === 'ArrowFunctionExpression'
      ? [...descendants(root, ({ type }) => !/^Function|^ClassBody/.test(type))]
      : [];
  if (free.has('arguments') || lexical.some(([node]) => node.type === 'MetaProperty'))
    throw new Refusal(
      "it uses an outer function's arguments or new.target, which must be copied to a variable first",
    );
  const usesOuterThis = lexical.some(([node]) => node.type === 'ThisExpression');
  const kinds = [...parents.keys()].map(({ type }) => type);
  const isArithmetic =
    !free.size &&
    !(root as ES.Function).async &&
    !(root as ES.Function).generator &&
    kinds.every((kind) => ARITHMETIC.test(kind));
  const operators = isArithmetic ? kinds.filter((kind) => kind.endsWith('Expression')).length : Infinity;
  return {
    code,
    operators,
    isStrict: !!strict,
    free,
    assigned: [...assigned],
    usesOuterThis,
    extendsParent: root.type === 'ClassExpression' && !!root.superClass,
  };
}

/** What a function's source needs from around it. Throws a `Refusal` if it cannot be made again. */
export function analyse(source: string): Analysis {
  return analyses.get(source, analyseSource);
}
