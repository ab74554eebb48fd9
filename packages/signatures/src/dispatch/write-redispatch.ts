// The code for what a `dispatcher()` parameter gives.
import { all, braced, type Code, type Constants } from '@rakuish/containers/internal';
import type { Signature } from '../parameters/signature';
import type { Entrant } from './entrants';
import { takesCount, type Layer } from './layer';
import { isOrdinary } from '../parameters/code/write-tests';

export interface Redispatching {
  constants: Constants;
  layer: Layer;
  entrant: Entrant;
  /** The variables for the call's arguments, if they hold them all. */
  args: string[] | undefined;
  precheck: (signature: Signature, args: string[]) => string;
}

/** The condition that what can follow the entrant prechecks the arguments in `given` as it does the call's own. */
function areAlike({ layer: { tiers }, entrant, args, precheck }: Redispatching): string {
  if (!args) return 'false';
  const others = args.map((_, i) => `given[${i}]`);
  const own = tiers.findIndex((tier) => tier.includes(entrant));
  // Whether those after it in its own tier are tied depends on the whole tier.
  const later = tiers.slice(tiers[own]?.at(-1) === entrant ? own + 1 : own).flat();
  return all([
    `given.length === ${args.length}`,
    ...others.map(isOrdinary),
    ...later
      .filter((each) => takesCount(each, args.length))
      .map(({ signature }) => `!(${precheck(signature, args)}) === !(${precheck(signature, others)})`),
  ]);
}

/** Assigns the dispatcher to `variable`. */
export function writeDispatcher(redispatching: Redispatching, variable: string): Code {
  const { constants, layer, entrant, args } = redispatching;
  const redispatch = layer.redispatch(entrant);
  const next = constants.name('redispatch', redispatch);
  const onward = `(${next}.made ?? ${next}.onward())`;
  const call = args ? `[${args.join(', ')}]` : 'arguments';
  const direct = `${onward}.apply(this, given)`;
  const callwith = redispatch.callWith
    ? `${areAlike(redispatching)} ? ${direct} : ${next}.callWith(this, [...${call}], given)`
    : direct;
  return braced(
    `${variable} =`,
    `callsame: () => ${onward}.apply(this, ${call}),`,
    `callwith: (...given) => ${callwith},`,
    `samewith: (...given) => ${next}.afresh.entry.apply(this, given),`,
  );
}
