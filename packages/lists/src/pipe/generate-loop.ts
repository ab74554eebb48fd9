// Writes one function for a whole pipe. In it, `stagesClosed` counts the stages up to the last that wants no more values.
import { braced, generate, type Code } from '@rakuish/containers/internal';
import type { Kind, Operation, Site, Written } from '../everyday/operation';
import { partsOf } from './ends';
import { SYNC_HOST } from './run';

/** Its text depends on the kinds of the operations, and on how many callbacks each has, but never on what those are. */
export type Loop = (source: Iterable<unknown>, operations: readonly Operation[]) => unknown;

interface Place extends Site {
  kind: Kind;
  callbacks: string[];
  written: Written;
}

let serial = 0;

function placeOf({ kind, callbacks }: Operation, position: number): Place {
  const names = callbacks.map((_, i) => `${kind.name}${position}_${i}`);
  const site = {
    callback: names[0] ?? '',
    state: `state${position}`,
    index: `index${position}`,
    answer: `answer${position}`,
    own: `kept${serial++}`,
  };
  return { ...site, kind, callbacks: names, written: kind.write?.(site) ?? {} };
}

const writeStopping = ({ kind, state }: Place, position: number): Code =>
  !!kind.stops && `if (${state}.isDone) stagesClosed = ${position + 1};`;

const writeLocals = (place: Place, position: number): Code => [
  place.callbacks.map((name, i) => `const ${name} = operations[${position}].callbacks[${i}];`),
  `let ${place.index} = -1;`,
  !!place.kind.start &&
    `const ${place.state} = operations[${position}].kind.start(operations[${position}], host);`,
  place.written.before ?? false,
  writeStopping(place, position),
];

/** One value's way from `position` on. `drop` is the statement that goes to the next value. */
function writeFrom(places: Place[], position: number, drop: string): Code {
  const place = places[position];
  if (!place) return false;
  const { kind, state, index, answer, callbacks, written } = place;
  const calls = callbacks.map((name) => `${name}(value, ${index})`).join(', ');
  const goesOn = `goesOn${position}`;
  const isAdded = !!kind.start && !written.add;
  const steps = [
    `${index}++;`,
    `const ${answer} = ${written.ask ?? (callbacks.length > 1 ? `[${calls}]` : calls || 'undefined')};`,
    written.add ?? (isAdded && `const ${goesOn} = ${state}.add(${answer}, value);`),
    writeStopping(place, position),
    isAdded && `if (!${goesOn}) ${drop}`,
  ];
  if (kind.gives === 'parts') return [steps, writeParts(places, position + 1, answer)];
  return [
    steps,
    kind.gives === 'value if true' && `if (!${answer}) ${drop}`,
    kind.gives === 'answer' && `value = ${answer};`,
    kind.gives === 'made' && `value = ${state}.made;`,
    writeFrom(places, position + 1, drop),
  ];
}

const writeEach = (places: Place[], from: number): Code =>
  braced(`each${from}:`, writeFrom(places, from, `break each${from};`));

const writeIterating = (values: string, from: number, body: Code): Code =>
  braced(`for (let ${values})`, body, `if (stagesClosed > ${from}) break;`);

const writeParts = (places: Place[], from: number, answer: string): Code =>
  writeIterating(`value of partsOf(${answer}, operations, ${from})`, from, writeEach(places, from));

function writeRest(places: Place[], { kind, state }: Place, from: number): Code {
  const loop =
    kind.hasRest && writeIterating(`part of ${state}.rest()`, from, writeParts(places, from, 'part'));
  return !!loop && braced(`if (stagesClosed <= ${from})`, loop);
}

function writeSource(places: Place[], isIndexed: boolean): Code {
  const each = writeEach(places, 0);
  if (isIndexed)
    return braced(
      'for (let i = 0; stagesClosed === 0 && i < source.length; i++)',
      'let value = source[i];',
      each,
    );
  return [
    'if (stagesClosed > 0) source[Symbol.iterator]().return?.();',
    braced('else', writeIterating('value of source', 0, each)),
  ];
}

export function generateLoop(operations: readonly Operation[], isIndexed: boolean): Loop | undefined {
  const places = operations.map(placeOf);
  const loop = braced(
    'return function fusedPipe(source, operations)',
    'let stagesClosed = 0;',
    places.map(writeLocals),
    braced(
      'try',
      writeSource(places, isIndexed),
      places.map((place, i) => writeRest(places, place, i + 1)),
    ),
    braced(
      'finally',
      places.map(({ written }) => written.after ?? false),
    ),
    `return state${places.length - 1}.result();`,
  );
  return generate('pipe', { partsOf, host: SYNC_HOST }, loop);
}
