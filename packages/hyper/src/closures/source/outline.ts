// Questions about the text around a function.
import type * as ES from 'estree';
import type { Variable } from 'eslint-scope';
import type { Script } from '../inspect/scripts';
import { endOf, endOfFunctionAt, parentsIn, parse, scopesIn, startOf, type Parents } from './syntax';
import { isAssignedTo, keyNameOf } from './usage';

/** `function name(`, after something that no statement ends with. */
const NAMED_EXPRESSION =
  /(?<=(?:[(,=:?[!&|>+~-]|\b(?:return|new|void|yield|await))(?:\s|\/\*[^*]*\*\/|\/\/.*\n)*)(?:async\s+)?function\b\s*\*?\s*([\w$]+)\s*\(/y;

interface Span {
  start: number;
  end?: number;
}

const expressions = new WeakMap<Script, Map<string, Span[]>>();

/** Where a script has function expressions of this name. */
export function expressionsNamed(name: string, script: Script): Span[] {
  let found = expressions.get(script);
  if (!found) {
    found = new Map();
    for (const { index } of script.source.matchAll(/\b(?:async\s+)?function\b/g)) {
      NAMED_EXPRESSION.lastIndex = index;
      const [, named] = NAMED_EXPRESSION.exec(script.source) ?? [];
      if (named) found.set(named, [...(found.get(named) ?? []), { start: index }]);
    }
    expressions.set(script, found);
  }
  return found.get(name) ?? [];
}

/** Whether `offset` is inside a function expression of this name, which no scope that the inspector shows has. */
export function isInsideExpressionNamed(name: string, script: Script, offset: number): boolean {
  return expressionsNamed(name, script).some((span) => {
    if (span.start >= offset) return false;
    span.end ??= endOfFunctionAt(script.source, span.start);
    return offset < span.end;
  });
}

/** One variable of a script. */
export interface Declaration {
  /** The text of its scope, without the head of a function, which is where the engine places that function. */
  scope: Required<Span>;
  /** The stretches of text whose functions can exist before it is initialised. */
  deadZones: Required<Span>[];
  /** Whether it gets a value once at most, and whether it has that from the start. */
  isSetOnce: boolean;
  isSetFromStart: boolean;
  /** Whether code assigns to it after its declaration, and whether a function changes the object that it holds. */
  isAssigned: boolean;
  isChanged: boolean;
  /** The module and the export that it is imported from. Without `name`, it is the whole module. */
  origin?: { specifier: string; name?: string };
}

const spanOf = (node: ES.Node): Required<Span> => ({ start: startOf(node), end: endOf(node) });

function innerStartOf(block: ES.Node): number {
  const hasHead = 'params' in block || block.type === 'ClassDeclaration' || block.type === 'ClassExpression';
  return startOf(hasHead ? block.body : block);
}

function deadZonesOf({ defs, scope }: Variable): Required<Span>[] {
  return defs.flatMap((definition) => {
    const isLexical =
      definition.type === 'ClassName' || (definition.type === 'Variable' && definition.parent.kind !== 'var');
    if (definition.type === 'ImportBinding') return { start: 0, end: Infinity };
    if (!isLexical) return [];
    const hoisted = scope.childScopes
      .map(({ block }) => block)
      .filter(({ type }) => type === 'FunctionDeclaration');
    return [{ start: startOf(scope.block), end: endOf(definition.node) }, ...hoisted.map(spanOf)];
  });
}

function isSetOnce({ defs: [definition, ...more], references, scope }: Variable): boolean {
  if (
    more.length ||
    definition?.type === 'ImportBinding' ||
    references.some((each) => each.isWrite() && !each.init)
  )
    return false;
  if (definition?.type !== 'Variable' || definition.parent.kind !== 'var') return true;
  // A `var` in a loop is one variable for all its rounds.
  return statementsOf(scope.block).includes(definition.parent);
}

/** Those directly in a program, a block or a function's body. */
function statementsOf(node: ES.Node): ES.Node[] {
  if (!('body' in node)) return [];
  if (Array.isArray(node.body)) return node.body;
  return node.body.type === 'BlockStatement' ? node.body.body : [];
}

/** The methods by which arrays, Maps and Sets change. */
const CHANGING = new Set(['push', 'pop', 'shift', 'unshift', 'splice', 'set', 'add', 'delete', 'clear']);

/** The starts of the chains of members that end in an assignment, or in one of those methods. */
function changedIn(parents: Parents): Set<ES.Node> {
  const startOfChain = (node: ES.Node): ES.Node =>
    node.type === 'MemberExpression' ? startOfChain(node.object) : node;
  const changed = new Set<ES.Node>();
  for (const node of parents.keys()) {
    if (node.type !== 'MemberExpression') continue;
    if (isAssignedTo(node, parents) || CHANGING.has(keyNameOf(node.property, node.computed) ?? ''))
      changed.add(startOfChain(node));
  }
  return changed;
}

function importOf({ defs: [definition] }: Variable): Declaration['origin'] {
  if (definition?.type !== 'ImportBinding') return undefined;
  const { node, parent } = definition;
  const specifier = String(parent.source.value);
  if (node.type === 'ImportNamespaceSpecifier') return { specifier };
  return { specifier, name: node.type === 'ImportSpecifier' ? keyNameOf(node.imported, false) : 'default' };
}

/** The variables of each name; nothing if the text cannot be parsed. */
export function declarationsIn(source: string): Map<string, Declaration[]> | undefined {
  const parsed = parse(source);
  if (!parsed) return undefined;
  const found = new Map<string, Declaration[]>();
  const changed = changedIn(parentsIn(parsed.program));
  for (const { variables, block } of scopesIn(parsed.program, parsed.isStrict ? 'module' : 'script').scopes) {
    const scope = { ...spanOf(block), start: innerStartOf(block) };
    for (const variable of variables.filter(({ defs }) => defs.length)) {
      const isSetFromStart = variable.defs[0]?.type === 'Parameter';
      const alike = found.get(variable.name) ?? [];
      alike.push({
        scope,
        deadZones: deadZonesOf(variable),
        isSetOnce: isSetOnce(variable),
        isSetFromStart,
        isAssigned: variable.references.some((each) => each.isWrite() && !each.init),
        isChanged: variable.references.some(
          ({ from, identifier }) =>
            from.variableScope !== variable.scope.variableScope && changed.has(identifier),
        ),
        origin: importOf(variable),
      });
      found.set(variable.name, alike);
    }
  }
  return found;
}

/** Parsing a longer script would cost more than most questions about it are worth. */
export const MOST_PARSED = 200_000;

const outlines = new WeakMap<Script, ReturnType<typeof declarationsIn>>();

function outlineOf(script: Script): ReturnType<typeof declarationsIn> {
  if (!outlines.has(script)) outlines.set(script, declarationsIn(script.source));
  return outlines.get(script);
}

/** The variable that `name` stands for around the function at `offset`. */
export function declarationAt(script: Script, offset: number, name: string): Declaration | undefined {
  // Scopes are listed from the outside in.
  return outlineOf(script)
    ?.get(name)
    ?.findLast(({ scope }) => scope.start <= offset && offset < scope.end);
}
