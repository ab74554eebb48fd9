import { parse as parseProgram, parseExpressionAt } from 'acorn';
import { analyze, type ScopeManager } from 'eslint-scope';
import type * as ES from 'estree';

const LENIENT = {
  ecmaVersion: 'latest',
  ranges: true,
  allowSuperOutsideMethod: true,
  allowImportExportEverywhere: true,
  allowReturnOutsideFunction: true,
  checkPrivateFields: false,
} as const;

export interface Parsed {
  program: ES.Program;
  isStrict: boolean;
}

/** As strict code if it can be, or else as sloppy code. */
export function parse(text: string): Parsed | undefined {
  for (const sourceType of ['module', 'script'] as const) {
    try {
      // acorn makes ESTree nodes, under types of its own.
      const program = parseProgram(text, { ...LENIENT, sourceType }) as ES.Program;
      return { program, isStrict: sourceType === 'module' };
    } catch {
      // Not of that type.
    }
  }
  return undefined;
}

/** The one expression of a program. */
export function expressionOf({ program }: Parsed): ES.Node | undefined {
  const [statement] = program.body;
  return statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
}

/** Where the function that starts at `offset` of a script ends, or -1 if none starts there. */
export function endOfFunctionAt(text: string, offset: number): number {
  try {
    const expression: unknown = parseExpressionAt(text.slice(offset), 0, LENIENT);
    if (!isNode(expression)) return -1;
    const found = [expression, ...parentsIn(expression).keys()].find(
      (node) => node.type === 'FunctionExpression' && startOf(node) === 0,
    );
    return found ? offset + endOf(found) : -1;
  } catch {
    return -1;
  }
}

export const scopesIn = (program: ES.Program, sourceType: 'script' | 'module' = 'script'): ScopeManager =>
  analyze(program, { ecmaVersion: 2022, sourceType, ignoreEval: true, fallback: 'iteration' });

export const startOf = (node: ES.Node): number => node.range?.[0] ?? 0;
export const endOf = (node: ES.Node): number => node.range?.[1] ?? 0;

export type Parents = Map<ES.Node, ES.Node>;

const isNode = (value: unknown): value is ES.Node =>
  typeof value === 'object' && value !== null && 'type' in value && typeof value.type === 'string';

/** Every node below `root`, with its parent. */
export function parentsIn(root: ES.Node): Parents {
  const parents: Parents = new Map();
  const visit = (parent: ES.Node): void => {
    for (const key in parent) {
      const part: unknown = Reflect.get(parent, key);
      if (typeof part !== 'object' || key === 'range') continue;
      if (isNode(part)) parents.set(part, parent);
      else if (Array.isArray(part)) for (const each of part) if (isNode(each)) parents.set(each, parent);
    }
  };
  visit(root);
  // The loop also meets what it adds.
  for (const node of parents.keys()) visit(node);
  return parents;
}

export function ancestorsOf(node: ES.Node, parents: Parents): ES.Node[] {
  const ancestors = [];
  for (let each = parents.get(node); each; each = parents.get(each)) ancestors.push(each);
  return ancestors;
}

/** Puts `text` in place of the characters from `start` up to `end`. */
export type Edit = [start: number, end: number, text: string];

export const replacing = (node: ES.Node, text: string): Edit => [startOf(node), endOf(node), text];

export const wrapping = (node: ES.Node, before: string, after: string): Edit[] => [
  [startOf(node), startOf(node), before],
  [endOf(node), endOf(node), after],
];

/** Edits at one place go in the order given, insertions first. */
export function edited(text: string, edits: Edit[]): string {
  let result = '';
  let done = 0;
  for (const [start, end, replacement] of edits.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])) {
    result += text.slice(done, start) + replacement;
    done = end;
  }
  return result + text.slice(done);
}
