import { BoundedCache } from '../../bounded-cache';
import { Refusal, REMEDIES } from '../../errors';
import { sourceOf } from '../../reflection';
import type { Analysis } from './analysis';
import { argumentUsageOf } from './argument';
import { privateEdits, privateNamesOf } from './classes';
import { keepingEdits, onlyStores, revivalEdits } from './constructors';
import { expressionFor } from './expression';
import { freeVariablesOf } from './free-variables';
import { notePlacedSyntax } from './placed-syntax';
import { formOf, isPausable, lengthOf } from './shape';
import { parentsIn, replacing, scopesIn } from './syntax';
import { unused } from './usage';

const analyses = new BoundedCache<Analysis>(2048);

function analyseSource(source: string): Analysis {
  const expression = expressionFor(source);
  const { text, root } = expression;
  const form = formOf(expression);
  const id = 'id' in root ? root.id : undefined;
  // Without its name, the function's mentions of itself are free.
  if (root.type === 'FunctionExpression') root.id = null;
  const parents = parentsIn(root);
  const scopes = scopesIn(expression.parsed.program);
  const [free, mentions] = freeVariablesOf(root, scopes, parents);
  if (free.has('arguments')) throw new Refusal("it uses an outer function's arguments", REMEDIES.copy);
  const analysis: Analysis = {
    text,
    edits: [],
    form,
    isStrict: expression.parsed.isStrict,
    free,
    ownName: form === 'function' ? id?.name : undefined,
    length: lengthOf(root),
    thisUses: [],
    thisUsage: unused(),
    usesSuper: false,
    extendsParent: root.type === 'ClassExpression' && !!root.superClass,
    privates: root.type === 'ClassExpression' ? privateNamesOf(root) : undefined,
    methods: expression.methods,
    imports: new Set(),
    usesImportMeta: false,
    keys: new Set(),
    assignedKeys: new Set(),
    calls: new Set(),
    argument: argumentUsageOf(root, scopes, parents),
    changesPrivates: false,
    isPausable: isPausable(root),
  };
  if (id && form === 'function' && free.has(id.name)) analysis.edits.push(replacing(id, ''));
  for (const node of parents.keys()) notePlacedSyntax(analysis, node, root, parents);
  if (root.type === 'ClassExpression') {
    const { privates, edits } = analysis;
    const keepsArguments = !!privates?.marksInstances && !onlyStores(root, mentions);
    edits.push(...revivalEdits(root), ...(keepsArguments ? keepingEdits(root, parents) : []));
    if (privates) edits.push(...privateEdits(root, privates, keepsArguments));
  }
  return analysis;
}

/** A large package has more functions than `analyses` holds. */
const byFunction = new WeakMap<object, Analysis>();

/** What a function needs from around it. Throws a `Refusal` if it cannot be made again. */
export function analyse(fn: object): Analysis {
  const analysis = byFunction.get(fn) ?? analyses.get(sourceOf(fn), analyseSource);
  byFunction.set(fn, analysis);
  return analysis;
}
