import { decont } from '@rakuish/containers';
import {
  all,
  braced,
  canGenerate,
  constantsForTests,
  generate,
  isShape,
  toType,
  writeIsLiteral,
  type Code,
} from '@rakuish/containers/internal';
import { NamedArgs } from '../arguments/arguments';
import { Refusal } from '../parameters/binding';
import type { Parameter } from '../parameters/parameter';
import type { Signature } from '../parameters/signature';
import type { Entrant } from './entrants';
import { MOST_ARGUMENTS, takesCount, type Layer } from './layer';
import { groupByFirstType, mayTie } from './overlap';
import type { Entry } from './routine-state';
import { bestTag, literalOf, literalsOf, type Tag } from './tags';
import { BindingWriter, isKept } from '../parameters/code/write-binding';
import type { BuiltCode } from '../parameters/code/write-built';
import type { NamedCode } from '../parameters/code/write-named';
import { writeDispatcher } from './write-redispatch';
import {
  fitsParameter,
  handOver,
  hasDefiniteness,
  hasType,
  isOrdinary,
  when,
  type OnRefusal,
  type Places,
} from '../parameters/code/write-tests';

/** With more candidates, the dispatcher would be too long for engines to inline, so each group gets a function. */
const MOST_INLINE = 8;

/** Enough for a state and an event. */
const MOST_TAGS = 2;

const callWith = (args: string[]): string => `.call(${['this', ...args].join(', ')})`;

/** The calls with one number of arguments, or with any number above the others'. */
interface Arity extends Places {
  /** The tags that are known to be right for whichever candidates are still in question and have them. */
  tags: readonly Tag[];
}

/** What a precheck can leave out, or must leave behind. */
interface Known {
  /** Whether its group has tested the first argument's type. */
  firstType?: boolean;
  /** By position: whether statements after it check the type. */
  inlined?: unknown[];
  /** By position: the variable for what a type for data gives. */
  kept?: (string | undefined)[];
}

/** The code that a builder has given a parameter. That of another installed copy may not fit this one's. */
function codeOf({ code }: Parameter & { code?: BuiltCode }): BuiltCode | undefined {
  return code?.base === BindingWriter ? code : undefined;
}

/** Writes the dispatch of one layer. */
class DispatchWriter {
  readonly constants = constantsForTests({ NamedArgs, Refusal, decont });
  private readonly tiers: readonly Entrant[][];
  private readonly order: Entrant[];
  private readonly built: BuiltCode | undefined;
  private readonly named: NamedCode | undefined;
  private readonly helpers: Code[] = [];

  constructor(private readonly layer: Layer) {
    this.order = layer.tiers.flat();
    const done = new Set(this.order.slice(0, layer.skipped));
    this.tiers = layer.tiers.map((tier) => tier.filter((entrant) => !done.has(entrant)));
    const signatures = this.order.map(({ signature }) => signature);
    this.built = signatures.flatMap(({ parameters }) => parameters.map(codeOf)).find(Boolean);
    this.named = this.built && new this.built.NamedCode(this.constants, signatures);
  }

  write(): Code {
    const longest = Math.max(0, ...this.order.map(({ signature }) => signature.positional.length));
    const most = Math.min(MOST_ARGUMENTS, longest);
    const isVariadic =
      most === longest && this.order.some((each) => each.signature.count === Infinity && this.isSimple(each));
    const more = isVariadic ? 'more' : undefined;
    const args = Array.from({ length: this.named?.isNeeded && !more ? most + 1 : most }, (_, i) => `arg${i}`);
    const byCount = Array.from({ length: most + 1 }, (_, count) =>
      this.writeArity({ args: args.slice(0, count) }),
    );
    return [
      this.helpers,
      braced(
        `return function dispatch(${[...args, ...(more ? [`...${more}`] : [])].join(', ')})`,
        'let count = arguments.length;',
        // Unlike `let`, `var` costs no instruction, and engines inline only short functions.
        'var refused, verdict, result;',
        braced(
          'fast:',
          this.named?.takeApart({ args, more }) ?? false,
          byCount,
          !!more && this.writeArity({ args, more }),
          'refused = 0;',
        ),
        'return resume(refused).apply(this, arguments);',
      ),
    ];
  }

  /** Whether generated code can run it. A lone signature's wrappers are layers of their own. */
  private isSimple({ candidate }: Entrant): boolean {
    const { wrappers, signature, options } = candidate;
    const returnsCaptured = !!options.returns && !!toType(options.returns).refinement.capture;
    return (
      (!wrappers || this.layer.refuser !== undefined) &&
      !returnsCaptured &&
      signature.parameters.every((parameter) =>
        parameter.settings ? this.built?.isWritable(parameter) : parameter.positional,
      )
    );
  }

  private writeArity(places: Places): Code {
    const { args, more } = places;
    const count = more ? args.length + 1 : args.length;
    const tiers = this.tiers.map((tier) => tier.filter((entrant) => takesCount(entrant, count)));
    const condition = more ? `count >= ${count}` : `count === ${count}`;
    return tiers.flat().length > 0 && when(condition, this.writeChoice(tiers, { ...places, tags: [] }));
  }

  /** Chooses among `tiers`, or hands over. */
  private writeChoice(tiers: Entrant[][], arity: Arity): Code {
    const { args, more, tags } = arity;
    const tag = tags.length < MOST_TAGS && bestTag(tiers.flat(), args.length, tags);
    if (tag) return this.writeSwitch(tiers, arity, tag);
    const isLong =
      (tags.length ? tiers.flat() : this.order).length > MOST_INLINE && this.mayUseHelpers(arity);
    const groups = tiers.flatMap((rivals) =>
      groupByFirstType(rivals, args.length).map(({ firstType, entrants }) => {
        const attempts = entrants.map((entrant) => this.writeAttempt(entrant, rivals, arity, !!firstType));
        if (!firstType) return attempts;
        return when(
          hasType(this.constants, firstType, 'arg0'),
          isLong ? this.viaHelper(attempts, args) : attempts,
        );
      }),
    );
    const areOrdinary = all([...args.map(isOrdinary), more && this.everyOf(more, isOrdinary)]);
    return [groups, handOver(`${areOrdinary} ? ${this.order.length} : 0`)];
  }

  /** A case for each literal of `tag`. Each is a function, so that the switch itself stays short enough to inline. */
  private writeSwitch(tiers: Entrant[][], arity: Arity, tag: Tag): Code {
    const { constants } = this;
    const [arg, variable] = [`arg${tag.place}`, constants.fresh('tag')];
    const choiceFor = (literal: unknown): Code => {
      const isLeft = (entrant: Entrant): boolean => [undefined, literal].includes(literalOf(entrant, tag));
      return this.writeChoice(
        tiers.map((tier) => tier.filter(isLeft)),
        { ...arity, tags: [...arity.tags, tag] },
      );
    };
    const caseFor = (literal: unknown): Code =>
      this.mayUseHelpers(arity)
        ? `return ${this.helperFor(() => choiceFor(literal), arity.args)}${callWith(arity.args)};`
        : choiceFor(literal);
    return [
      braced(
        `if (typeof ${arg} === 'object' && ${arg} !== null)`,
        `const ${variable} = ${arg}[${constants.name('key', tag.field)}];`,
        literalsOf(tiers.flat(), tag).map((literal) =>
          when(writeIsLiteral(constants, literal, variable), caseFor(literal)),
        ),
      ),
      caseFor(undefined),
    ];
  }

  /** A helper is given the call's positional arguments alone. */
  private mayUseHelpers({ more }: Places): boolean {
    return !this.named?.isNeeded && !more;
  }

  /** The name of a function of `args` that runs what `write` gives for that name. */
  private helperFor(write: (helper: string) => Code, args: string[]): string {
    const helper = this.constants.fresh('choose');
    const body = [
      'var refused, verdict, result;',
      braced('fast:', write(helper)),
      `return resume(refused)${callWith(args)};`,
    ];
    this.helpers.push(braced(`const ${helper} = function (${args.join(', ')})`, body));
    return helper;
  }

  /** Moves `attempts` into a function. When it finds no candidate it returns itself, which no body can. */
  private viaHelper(attempts: Code, args: string[]): Code {
    const helper = this.helperFor((name) => [attempts, `return ${name};`], args);
    return [`result = ${helper}${callWith(args)};`, `if (result !== ${helper}) return result;`];
  }

  /** The condition that each element of `array` passes. */
  private everyOf(array: string, passes: (element: string) => string): string {
    const helper = this.constants.fresh('every');
    const loop = braced(
      'for (let i = 0; i < values.length; i++)',
      'const value = values[i];',
      `if (!(${passes('value')})) return false;`,
    );
    this.helpers.push(braced(`const ${helper} = function (values)`, loop, 'return true;'));
    return `${helper}(${array})`;
  }

  /** What `precheck` asks. A slurpy's arguments must be ordinary too, as the plain path may be told to skip ahead. */
  private precheck(signature: Signature, { args, more }: Arity, known: Known = {}): string {
    const fitsAt = (i: number, arg: string): string => {
      const parameter = signature.parameterAt(i);
      if (!parameter) return isOrdinary(arg);
      if ((i === 0 && known.firstType) || known.inlined?.[i]) return all([hasDefiniteness(parameter, arg)]);
      return fitsParameter(this.constants, parameter, arg, known.kept?.[i]);
    };
    return all([
      ...args.map((arg, i) => fitsAt(i, arg)),
      more && this.everyOf(more, (value) => fitsAt(args.length, value)),
    ]);
  }

  /** What `passesPrecheck` asks, but for the names of an entrant that is left to the plain path. */
  private fits(entrant: Entrant, arity: Arity, known?: Known): string {
    const { signature, exact } = entrant;
    return all([
      this.isSimple(entrant) && this.named?.fits(signature),
      this.precheck(signature, arity, known),
      exact && `!(${this.precheck(exact, arity)})`,
    ]);
  }

  private writeAttempt(entrant: Entrant, rivals: Entrant[], arity: Arity, firstType: boolean): Code {
    const { constants } = this;
    const { candidate } = entrant;
    const toPlainPath = handOver(this.order.indexOf(entrant));
    if (!this.isSimple(entrant)) return when(this.fits(entrant, arity, { firstType }), toPlainPath);
    const attempt = constants.fresh('attempt');
    const given = candidate.signature.positional.slice(0, arity.args.length);
    const inlined = given.map((parameter, i) => {
      const { nominal } = parameter;
      if (!isShape(nominal) || nominal.isOpaque || parameter.coerceType || parameter.takesUndefined)
        return undefined;
      const tag = arity.tags.find((each) => each.place === i && literalOf(entrant, each) !== undefined);
      return nominal.inline(constants, `arg${i}`, `break ${attempt};`, tag?.field);
    });
    const kept = given.map((parameter, i) =>
      isKept(parameter) && !inlined[i] ? constants.fresh('kept') : undefined,
    );
    const ties = rivals
      .filter((rival) => rival !== entrant && mayTie(entrant, rival, arity.args))
      .map((rival) => when(this.fits(rival, arity), toPlainPath));
    const binding = new (this.built?.BindingWriter ?? BindingWriter)(candidate.signature, {
      constants,
      named: this.named,
      onRefusal: this.onRefusal(attempt),
      writeDispatcher: (variable) => this.writeDispatcher(entrant, arity, variable),
      isOnlyCheck: !!this.layer.inner,
    });
    const bound = binding.write(
      arity,
      kept.map((variable, i) => variable ?? inlined[i]?.result),
    );
    return [
      kept.map((variable) => !!variable && `var ${variable};`),
      braced(
        `${attempt}: if (${this.fits(entrant, arity, { firstType, inlined, kept })})`,
        inlined.map((check) => check?.code ?? false),
        ties,
        bound,
        `return ${this.writeCall(entrant, binding.values)};`,
      ),
    ];
  }

  private writeCall({ candidate }: Entrant, values: string[]): string {
    const { constants, layer } = this;
    if (layer.inner) return `${constants.name('inner', layer.inner)}.apply(this, arguments)`;
    const call = `${constants.name('body', candidate.body)}${callWith(values)}`;
    return candidate.options.returns
      ? `${constants.name('candidate', candidate)}.checkResult(${call})`
      : call;
  }

  private writeDispatcher(entrant: Entrant, arity: Arity, variable: string): Code {
    const { constants, layer } = this;
    const args = this.mayUseHelpers(arity) ? arity.args : undefined;
    const precheck = (signature: Signature, given: string[]): string =>
      this.precheck(signature, { ...arity, args: given });
    return writeDispatcher({ constants, layer, entrant, args, precheck }, variable);
  }

  /** A multi goes on to its next candidate. A sub throws here, as the plain path would run its tests again. */
  private onRefusal(attempt: string): OnRefusal {
    const { refuser } = this.layer;
    if (refuser === undefined) return () => `break ${attempt};`;
    return (variable, make) =>
      `throw ${this.constants.name('errorFor', (value: unknown) => make(value)?.toError(refuser))}(${variable});`;
  }
}

/**
 * Writes a layer as the `if`s that a person would write. It keeps no cache: what it cannot decide, it hands to the
 * plain path.
 */
export function compile(layer: Layer): Entry | undefined {
  if (!canGenerate()) return undefined;
  const writer = new DispatchWriter(layer);
  const code = writer.write();
  return generate('dispatch', { resume: layer.resume, ...writer.constants.byName }, code);
}
