import { invalidArgument, isType } from '@rakuish/containers/internal';
import { array, flat, list, type RakuArray } from '@rakuish/lists';
import { arrayOfAtoms } from '@rakuish/lists/internal';
import { build, type Built, type ParameterOptions, type Specs } from './builders';
import type { Settings } from './built-parameter';

const KINDS: Record<string, Settings['gather']> = {
  flat: ['*@', (values) => arrayOfAtoms(values) ?? array(flat(list(...values)))],
  unflat: ['**@', (values) => arrayOfAtoms(values) ?? array(list(...values))],
  single: ['+@', (values) => array(...values)],
};

/** Options of `slurpy`. */
export interface SlurpyOptions<Parts = []> extends ParameterOptions<RakuArray, Parts> {
  kind?: 'flat' | 'unflat' | 'single';
}

/**
 * Collects the remaining positional arguments in a RakuArray. `flat` (Raku's `*@`, the default) flattens them,
 * `unflat` (`**@`) does not, and `single` (`+@`) lets a single list stand for its elements.
 * @example
 * sub([slurpy()], (all) => all.elems())(1, [2, 3]); // => 3
 */
export function slurpy<const Parts extends Specs = []>(
  options: SlurpyOptions<Parts> = {},
): NoInfer<Built<'rest', RakuArray, Parts>> {
  if (isType(options))
    throw invalidArgument(
      'The argument of slurpy, which unlike rest takes no type,',
      'an object of options',
      options,
    );
  const { kind = 'flat', ...rest } = options;
  if (!Object.hasOwn(KINDS, kind)) throw invalidArgument("A slurpy's kind", 'flat, unflat or single', kind);
  return build('slurpy', undefined, rest, { gather: KINDS[kind] });
}
