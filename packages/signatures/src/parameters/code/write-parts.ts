// The code for a sub-signature. Native arrays and records are taken apart here, and all else by the plain path.
import { all, braced, type Code, type Constants } from '@rakuish/containers/internal';
import type { Refusal, Trial } from '../binding';
import type { Parameter } from '../parameter';
import type { Signature } from '../signature';
import { NamedCode } from './write-named';
import { fitsParameter, isOrdinary, unlessRefusal, when, type OnRefusal, type Places } from './write-tests';

/** How many arguments the body gets for a signature. */
const countValues = ({ parameters }: Signature): number =>
  parameters.reduce(
    (total, { subSignature }) => total + 1 + (subSignature ? countValues(subSignature) : 0),
    0,
  );

const isRecord = (value: string): string =>
  `typeof ${value} === 'object' && ${value} !== null && !${value}[KIND] && !Array.isArray(${value}) && !(${value} instanceof Map)`;

interface Unpacking {
  constants: Constants;
  parts: Signature;
  /** The variable that holds what is taken apart. */
  whole: string;
  /** Binds parts that have passed the precheck, and leaves the code that is written here. */
  bind: (places: Places, named: NamedCode) => Code;
  /** For parts that the precheck refuses. */
  refusal: string;
}

function writeArray({ constants, parts, whole, bind, refusal }: Unpacking): Code {
  const { arity, count, positional, rest } = parts;
  const named = new NamedCode(constants, []);
  const attempt = (length: number, more?: string): Code => {
    const args = Array.from({ length }, () => constants.fresh('part'));
    const fits = positional
      .slice(0, length)
      .map((parameter, i) => fitsParameter(constants, parameter, `${args[i]}`));
    const restFits =
      more &&
      `${more}.every((each) => ${rest ? fitsParameter(constants, rest, 'each') : isOrdinary('each')})`;
    return [
      args.map((arg, i) => `const ${arg} = ${whole}[${i}];`),
      // A hole becomes `undefined`, which `every` does not skip.
      !!more && `const ${more} = [...${whole}].slice(${length});`,
      when(all([...fits, restFits]), bind({ args, more }, named)),
      !more && `if (${all(args.map(isOrdinary))}) ${refusal}`,
    ];
  };
  const lengths = Array.from({ length: positional.length - arity + 1 }, (_, i) => arity + i);
  return braced(
    `if (Array.isArray(${whole}))`,
    `if (${whole}.length < ${arity} || ${whole}.length > ${count}) ${refusal}`,
    lengths.map((length) => when(`${whole}.length === ${length}`, attempt(length))),
    count === Infinity &&
      when(`${whole}.length > ${positional.length}`, attempt(positional.length, constants.fresh('more'))),
  );
}

function writeRecord({ constants, parts, whole, bind, refusal }: Unpacking): Code {
  const named = new NamedCode(constants, [parts]);
  const label = constants.fresh('record');
  // A getter, or another field that `for…in` misses.
  const hidden = parts.named.map(
    ({ name }) =>
      `if (!${named.isGiven(name)} && ${constants.name('name', name)} in ${whole}) break ${label};`,
  );
  return braced(
    `${label}: if (${isRecord(whole)})`,
    named.declare(),
    named.read(whole, `break ${label};`),
    hidden,
    `if (!(${all([named.fits(parts)])})) ${refusal}`,
    bind({ args: [] }, named),
  );
}

/** Falls through for what it cannot take apart. */
function writeQuickly(unpacking: Unpacking): Code {
  const { named, positional, count, takesAnyName } = unpacking.parts;
  if (!named.length && !takesAnyName) return writeArray(unpacking);
  return !positional.length && count === 0 && writeRecord(unpacking);
}

export interface Parted {
  constants: Constants;
  parameter: Parameter;
  trial: Trial;
  /** The body's arguments so far, of which the last is the parameter's. */
  earlier: string[];
  onRefusal: OnRefusal;
  /** If generated code can bind the parts: that code, and the body's arguments after it. */
  bindParts?: (places: Places, named: NamedCode, onRefusal: OnRefusal) => [Code, values: string[]];
}

/** What `BuiltParameter.bindParts` does, and the variables in which it leaves the parts. */
export function writeParts(parts: Signature, parted: Parted): [Code, outputs: string[]] {
  const { constants, parameter, trial, earlier, onRefusal, bindParts } = parted;
  const [label, bound] = [constants.fresh('parts'), constants.fresh('bound')];
  const whole = `${earlier.at(-1)}`;
  const outputs = Array.from({ length: countValues(parts) }, () => constants.fresh('value'));
  const assign = (valueAt: (index: number) => string | undefined): Code =>
    outputs.map((output, i) => `${output} = ${valueAt(earlier.length + i)};`);
  const onInnerRefusal: OnRefusal = (variable, make) =>
    onRefusal(variable, (bad) => {
      const refusal = make(bad);
      return refusal && parameter.inParts?.(refusal);
    });
  const quick =
    !!bindParts &&
    writeQuickly({
      constants,
      parts,
      whole,
      refusal: onRefusal(whole, (bad) => parameter.bindParts?.(trial, bad, [])),
      bind(places, named) {
        const [code, values] = bindParts(places, named, onInnerRefusal);
        return [code, assign((i) => values[i]), `break ${label};`];
      },
    });
  const plainly = (values: unknown[]): Refusal | unknown[] =>
    parameter.bindParts?.(trial, values.at(-1), values) ?? values;
  const code = braced(
    `${label}:`,
    quick,
    `const ${bound} = ${constants.name('bindParts', plainly)}([${earlier.join(', ')}]);`,
    unlessRefusal(bound, onRefusal),
    assign((i) => `${bound}[${i}]`),
  );
  return [[outputs.map((output) => `let ${output};`), code], outputs];
}
