// A function's source, as an expression that parses on its own.
import type * as ES from 'estree';
import { Refusal, REMEDIES } from '../../errors';
import { withoutInitialisers, type Methods } from './classes';
import { endOf, expressionOf, parse, startOf, type Parsed } from './syntax';

export interface Expression {
  text: string;
  parsed: Parsed;
  root: ES.Function | ES.ClassExpression;
  isMethod: boolean;
  methods?: Methods;
}

function parseExpression(text: string, isMethod = false): Expression | undefined {
  const parsed = parse(text);
  const root = parsed && functionIn(expressionOf(parsed));
  return parsed && root && { text, parsed, root, isMethod };
}

/** The function or class that `node` is, or the method of `({ method() {} }).method`. */
function functionIn(node: ES.Node | undefined): Expression['root'] | undefined {
  switch (node?.type) {
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'ClassExpression':
      return node;
    case 'MemberExpression': {
      const [member] = node.object.type === 'ObjectExpression' ? node.object.properties : [];
      return member?.type === 'Property' ? functionIn(member.value) : undefined;
    }
    default:
      return undefined;
  }
}

/** What stands before a method's parameters, unless its key is computed or quoted. */
const PLAIN_HEAD = /^(async\s+(?!\()|async(?=\*))?(?:[gs]et\s+(?!\())?(\*?)\s*#?[\w$]+\s*(?=\()/;

/** A method, a getter or a setter becomes a plain method of an object made for it. */
function parseMethod(source: string): Expression | undefined {
  const asMethod = (isAsync: boolean, isGenerator: boolean, rest: string): Expression | undefined =>
    parseExpression(`({${isAsync ? 'async ' : ''}${isGenerator ? '*' : ''}method${rest}}).method`, true);
  const [head, isAsync, isGenerator] = PLAIN_HEAD.exec(source) ?? [];
  if (head) return asMethod(!!isAsync, !!isGenerator, source.slice(head.length));
  const text = `({${source.replace(/^((?:async\s+|[gs]et\s+)?\*?\s*)#/, '$1')}\n}).method`;
  const method = parseExpression(text)?.root;
  if (method?.type !== 'FunctionExpression') return undefined;
  return asMethod(!!method.async, !!method.generator, text.slice(startOf(method), endOf(method)));
}

/** A failed parse is dear, so a text is first tried as what it starts like. */
function parseFunction(source: string): Expression | undefined {
  const asExpression = (): Expression | undefined => parseExpression(`(${source}\n)`);
  const startsAsMethod = PLAIN_HEAD.test(source) && !/^(async\s*)?(function\b|\()/.test(source);
  return startsAsMethod ? (parseMethod(source) ?? asExpression()) : (asExpression() ?? parseMethod(source));
}

export function expressionFor(source: string): Expression {
  let found = parseFunction(source);
  if (found?.root.type === 'ClassExpression') {
    const { text, ...methods } = withoutInitialisers(found.text, found.root);
    if (text !== found.text) found = parseExpression(text);
    if (found) found.methods = methods;
  }
  if (!found) throw new Refusal('its source could not be parsed', REMEDIES.task);
  return found;
}
