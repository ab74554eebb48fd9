import { offsetOf, placeOf } from '../inspect/scopes';
import { bundleOf } from '../packages/bundles';
import { originOf } from '../packages/origin';
import { sourceOf } from '../../reflection';

/** What the user wrote for a variable that a function of a minified bundle names, if a source map says. */
export function originalNameOf(name: string, fn: object): string {
  if (originOf(fn).kind === 'unread') return name;
  const script = placeOf(fn)?.script;
  const bundle = script && bundleOf(script);
  if (!bundle?.nameAt) return name;
  const source = sourceOf(fn);
  const start = script?.source.lastIndexOf(source, offsetOf(fn)) ?? -1;
  const mention = [...source.matchAll(/(?<![\w$.])[\w$]+|(?<=\.\.\.)[\w$]+/g)].find(
    ([word]) => word === name,
  );
  return (
    (script && mention && start >= 0 && bundle.nameAt(...script.positionAt(start + mention.index))) || name
  );
}
