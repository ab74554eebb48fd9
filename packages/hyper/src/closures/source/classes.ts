// A class on a worker. It has its real #private members, and hooks through which the worker fills and reads them.
import type * as ES from 'estree';
import { HELPERS, PARENT } from '../transfer/wire';
import { ancestorsOf, edited, endOf, replacing, startOf, wrapping, type Edit, type Parents } from './syntax';

type Member = ES.MethodDefinition | ES.PropertyDefinition;

/** The names of a class's `#private` fields, in the order declared. */
export interface PrivateNames {
  fields: string[];
  statics: string[];
  /** Whether its instances have any `#private` member, be it only a method. */
  marksInstances: boolean;
}

export interface Methods {
  /** The sources of the methods that a class declares. */
  methodSources: Set<string>;
  /** Those whose computed keys have become free names, by those names. */
  keyedMethods: Map<string, string>;
}

export const membersOf = (body: ES.ClassBody): Member[] =>
  body.body.filter((member) => member.type !== 'StaticBlock');

const privateNameOf = ({ key }: Member): string | undefined =>
  key.type === 'PrivateIdentifier' ? `#${key.name}` : undefined;

const privateMembersOf = (root: ES.ClassExpression): Member[] => membersOf(root.body).filter(privateNameOf);

/**
 * The text of a class without what would run again, or would need values that its scope has not kept: its heritage,
 * static initialisers and the computed keys of its methods. Their results travel as data.
 */
export function withoutInitialisers(text: string, root: ES.ClassExpression): Methods & { text: string } {
  const methodSources = new Set<string>();
  const keyedMethods = new Map<string, string>();
  const cuts: Edit[] = root.superClass ? [replacing(root.superClass, ` ${PARENT}`)] : [];
  for (const member of root.body.body) {
    if (member.type === 'StaticBlock') cuts.push(replacing(member, ';'));
    else if (member.type === 'MethodDefinition') {
      const written = text.slice(startOf(member), endOf(member));
      const source = member.static ? written.replace(/^static\s*/, '') : written;
      methodSources.add(source);
      if (!member.computed) continue;
      const name = `$$key${keyedMethods.size}`;
      keyedMethods.set(name, source);
      cuts.push(replacing(member.key, name));
    } else if (member.static) {
      const name = privateNameOf(member);
      cuts.push(replacing(member, name ? `;static ${name};` : ';'));
    }
  }
  return { text: edited(text, cuts), methodSources, keyedMethods };
}

/** Nothing if the class has no `#private` member. */
export function privateNamesOf(root: ES.ClassExpression): PrivateNames | undefined {
  const members = privateMembersOf(root);
  const fields = (isStatic: boolean): string[] =>
    members
      .filter((member) => member.type === 'PropertyDefinition' && member.static === isStatic)
      .flatMap((member) => privateNameOf(member) ?? []);
  const marksInstances = members.some((member) => !member.static);
  return members.length ? { fields: fields(false), statics: fields(true), marksInstances } : undefined;
}

/** The field in which an instance keeps its constructor's arguments. */
export const ARGUMENTS = '#$$arguments';

const accessTo = (name: string): string => `{
        has: (owner) => ${name} in owner,
        get: (owner) => owner.${name},
        set(owner, value) {
          owner.${name} = value;
        },
      }`;

/** Makes a class with `#private` members declare them to the worker. */
export function privateEdits(
  root: ES.ClassExpression,
  { fields, statics, marksInstances }: PrivateNames,
  keepsArguments: boolean,
): Edit[] {
  const names = new Set(privateMembersOf(root).flatMap((member) => privateNameOf(member) ?? []));
  const members = [...names].map((name) => `'${name}': ${accessTo(name)},`);
  const mark =
    marksInstances &&
    privateMembersOf(root)
      .filter((member) => !member.static)
      .map(privateNameOf)[0];
  const hooks = `
  ;${keepsArguments ? ARGUMENTS : ''};
  static {
    ${HELPERS}.declare(this, {
      members: {
      ${members.join('\n      ')}
      },
      fields: ${JSON.stringify(fields)},
      statics: ${JSON.stringify(statics)},
      isMarked: ${mark ? `(owner) => ${mark} in owner` : 'undefined'},
      argumentsOf: ${keepsArguments ? `(owner) => owner.${ARGUMENTS}` : 'undefined'},
    });
  }`;
  const end = endOf(root) - 1;
  return [[end, end, hooks]];
}

function isDeclaredAround(node: ES.PrivateIdentifier, parents: Parents): boolean {
  return ancestorsOf(node, parents).some(
    (around) =>
      around.type === 'ClassBody' &&
      membersOf(around).some((member) => privateNameOf(member) === `#${node.name}`),
  );
}

/** For a `#private` name whose class is not part of the text, as in an arrow function that a method made. */
export function outerPrivateEdits(text: string, node: ES.PrivateIdentifier, parents: Parents): Edit[] {
  const parent = parents.get(node);
  if (isDeclaredAround(node, parents)) return [];
  if (parent?.type === 'BinaryExpression')
    return [replacing(node, `'#${node.name}'`), ...wrapping(parent.right, ` ${HELPERS}.privatesOf(`, ')')];
  if (parent?.type !== 'MemberExpression') return [];
  // The object may end in a parenthesis of its own, so the wrapper closes at the dot.
  const dot = text.lastIndexOf(parent.optional ? '?.' : '.', startOf(node));
  const access = `)${parent.optional ? '?.' : ''}['#${node.name}']`;
  return [
    [startOf(parent), startOf(parent), ` ${HELPERS}.privatesOf(`],
    [dot, endOf(node), access],
  ];
}
