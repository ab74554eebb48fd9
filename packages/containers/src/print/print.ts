import { decont, isContainer } from '../protocol/container';
import { isRakuValue } from '../protocol/guards';
import type { Layout, Style } from '../protocol/raku-value';
import { printAtom } from './atoms';
import { nativeLayout, withoutGistLimit } from './layouts';

function print(root: unknown, style: Style): string {
  if (typeof root !== 'object') return printAtom(root, style);
  // An explicit stack, so that depth is no limit.
  const open: { owner?: object; layout: Layout; next: number }[] = [
    { layout: { open: '', parts: [root], between: '', close: '' }, next: 0 },
  ];
  const ancestors = new Set<object | undefined>();
  let text = '';
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const { parts, between, close, bare } = top.layout;
    if (top.next === parts.length) {
      text += close;
      ancestors.delete(open.pop()?.owner);
      continue;
    }
    if (typeof between !== 'string') text += between[top.next];
    else if (top.next > 0) text += between;
    const part = parts[top.next++];
    const value = decont(part);
    if (typeof value !== 'object' || value === null) text += printAtom(value, style);
    else if (ancestors.has(value)) text += '...';
    else {
      const itemised = !bare && isContainer(part);
      const layout = isRakuValue(value)
        ? value.layout(style, itemised)
        : nativeLayout(value, style, itemised);
      if (typeof layout === 'string') text += layout;
      else {
        text += layout.open;
        ancestors.add(value);
        open.push({ owner: value, layout, next: 0 });
      }
    }
  }
  return text;
}

/**
 * A short form for people. It shows up to 100 elements of a list, and never runs a lazy one. A class may define
 * its own `gist()`.
 * @example
 * gist(list(1, array('a', Int), { b: true })); // => (1 [a (Int)] {b => True})
 */
export function gist(value: unknown): string {
  return print(value, 'gist');
}

/** `gist`, with every element of a list that is not lazy. */
export const wholeGist = (value: unknown): string => withoutGistLimit(() => gist(value));

/**
 * The value as Raku source, with types and itemisation. A class may define its own `raku()`.
 * @example
 * raku(list(1, 'a', item([2, 3]))); // => (1, "a", $(2, 3))
 */
export function raku(value: unknown): string {
  return print(value, 'raku');
}

/** A value in string context. */
export function str(value: unknown): string {
  return print(value, 'str');
}
