import { so } from '@rakuish/containers';
import { CONTAINER, generate, ITERABLE, KIND, SLIP } from '@rakuish/containers/internal';
import { IterationEnd, Last, Next, Redo } from '@rakuish/iterator-core';
import type { Elements } from '../core/types';
import { ArrayIterator, CountingIterator } from '../iterators/sources';
import { EACH, FLAT, GREP, HEAD, MAP, Pause, SLIPS, STEP, type Stage } from './stage';

/** Runs a pipeline until it ends, or until something is left in a frame for the plain path to read. */
export type Loop = (pipeline: Chain, acc: unknown, fn?: unknown) => unknown;

export interface Chain {
  source: Elements;
  first: Stage | undefined;
}

/** What a loop does with the elements that come out. */
export interface Ending {
  code: string;
  raw: boolean;
  untilLazy: boolean;
  /** Whether `acc` is a number for now. Knowing so keeps it off the heap. */
  numeric: boolean;
}

/** Puts the result of `call` in the variable `r`, and acts on loop signals. */
const obeying = (r: string, call: string, more = ''): string =>
  `let ${r}=${call};if(typeof ${r}==='symbol'){while(${r}===Redo)${r}=${call};if(${r}===Next)continue;if(${r}===Last){p.close();break run}${more}}`;

export const CALL = `${obeying('r', 'fn(acc,v)')}acc=r;`;
export const PULL = 'return v;';

// Each test is spelt out, not called, so that it gathers its own type feedback and folds away for numbers.
const has = (name: string, flag: number): string =>
  `typeof ${name}==='object'&&${name}!==null&&${name}[KIND]&${flag}`;
const VALUE = `${has('v', CONTAINER)}?v.value:v`;
const FLATTENS = `Array.isArray(v)||${has('v', ITERABLE)}`;

/**
 * A loop returns after this many elements, and is called again. Engines optimise a function that is called often
 * better than one that they must replace in mid-loop, and its way out is then no surprise to them.
 */
const SLICE = 512;

/** The parts of a loop that depend on its source. */
interface Reading {
  setUp: string;
  more: string;
  next: string;
  /** Run when `more` has failed. */
  atEnd: string;
  always: string;
}

function readingOf(source: Elements, { untilLazy }: Ending): Reading {
  const indexed = (fields: string, size: string, value: string): Reading => ({
    setUp: `const{${fields}}=source;let i=source.index;const end=i+${SLICE};`,
    more: `i<end&&i<${size}`,
    next: `let v=${value};i++;`,
    atEnd: `p.done=cut!==0||i>=${size};`,
    always: 'source.index=i',
  });
  if (source instanceof ArrayIterator && !source.moves)
    return indexed('storage:{items}', 'items.length', 'items[i]');
  if (source instanceof ArrayIterator)
    return indexed('storage', 'storage.items.length-storage.start', 'storage.items[storage.start+i]');
  if (source instanceof CountingIterator) return indexed('first,size', 'size', 'first+i');
  const next = `let v=source.pullOne();if(typeof v==='symbol'&&v===IterationEnd){p.done=true;break}`;
  return {
    setUp: 'let i=0;',
    more: `i++<${SLICE}${untilLazy ? '&&!source.isLazy()' : ''}`,
    next,
    atEnd: '',
    always: '',
  };
}

/**
 * Writes one loop for a whole chain. It mirrors `Pipeline.interpret`, and its text depends only on the kinds of the
 * stages. `cut` is one more than the position of the last stage that closed what feeds it.
 */
export function generateLoop({ source, first }: Chain, ending: Ending): Loop | undefined {
  let locals = '';
  let body = '';
  let closers = '';
  /** Moves what is left of the arrays being flattened into frames, outermost first. */
  let save = '';
  for (let stage = first, n = 0; stage; stage = stage.next, n++) {
    const { kind } = stage;
    const leave = (entry: string): string => `{${save}p.enter(${entry});break run}`;
    locals += `const s${n}=${n ? `s${n - 1}.next` : 'p.first'},f${n}=s${n}.fn;`;
    if (kind <= EACH) {
      body += `const x${n}=${VALUE};${obeying(`r${n}`, `f${n}(x${n})`, `if(r${n}===Pause)${leave(`s${n},[v],0,true`)}`)}`;
      body +=
        kind === MAP
          ? `v=r${n};`
          : kind === GREP
            ? `if(r${n}!==true&&(r${n}===false||!so(r${n})))continue;`
            : 'continue;';
    }
    if (kind === MAP || kind === SLIPS) body += `if(${has('v', SLIP)})${leave(`s${n}.next,v`)}`;
    else if (kind === STEP) body += `v=f${n}(v);if(typeof v==='symbol'&&v===Next)continue;`;
    else if (kind === HEAD) body += `if(--s${n}.left===0){p.close();cut=${n + 1}}`;
    else if (kind === FLAT) {
      if (ending.code !== PULL) {
        body += `const a${n}=v,m${n}=Array.isArray(v);`;
        body += `for(let j${n}=0;cut<=${n}&&j${n}<(m${n}?a${n}.length:1);){v=m${n}?a${n}[j${n}]:a${n};j${n}++;`;
        save += `if(m${n}&&cut<=${n})p.enter(s${n},a${n},j${n});`;
        closers += '}';
      }
      body += `if(${FLATTENS})${leave(`s${n},v`)}`;
    }
  }
  if (!ending.raw) body += `v=${VALUE};`;
  // A numeric `acc` lives in a field that has only ever held doubles. In a variable, it might be boxed on every pass.
  body += ending.numeric
    ? `let acc=cell.$acc;${ending.code}if(typeof acc!=='number'){${save}return acc}cell.$acc=acc;`
    : ending.code;
  const { setUp, more, next, atEnd, always } = readingOf(source, ending);
  return generate(
    { KIND, IterationEnd, Next, Last, Redo, Pause, so },
    `return function fused(p,acc,fn){const{source}=p;${locals}${setUp}let cut=0;${ending.numeric ? 'const cell={$acc:0.5};cell.$acc=acc;' : ''}` +
      `try{run:{while(cut===0&&${more}){${next}${body}${closers}}${atEnd}}}finally{${always}}return ${ending.numeric ? 'cell.$acc' : 'acc'}}`,
  );
}
