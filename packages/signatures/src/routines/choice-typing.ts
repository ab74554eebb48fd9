// Which candidates the type checker expects a call to reach. Types only: nothing here runs.
//
// It goes through the arguments one by one, and through each member of a union. For `f(x as string | number, 1)`:
//   start          Row<A, [string, number], true> | Row<B, [number, number], true> | Row<C, [0, number], true>
//   after string   Row<A, [number], true>
//   after number   Row<B, [number], true> | Row<C, [number], false>
// Each member meets each row, so what is done for such a pair is kept small, and uses no `infer`.
import type { Callable, IsSame, Picky } from '@rakuish/containers';
import type { OtherFields } from '../parameters/typing';
import type { Cases, FieldOf } from './case-typing';
import type { Candidate } from './typing';

/**
 * The ways in which the argument list `A` can start, each as its first argument and the others.
 * @hidden
 */
export type Starts<A> = A extends [infer First, ...infer Later]
  ? [First, Later]
  : A extends []
    ? never
    : A extends [...(infer Each)[], infer Last]
      ? [Each, A] | [Last, []]
      : A extends (infer Each)[]
        ? [Each, A]
        : never;

/**
 * Whether the fields that two objects share may all agree, and `Wanted` asks more of one of them.
 * @hidden
 */
export type MayAgree<Given, Wanted, Shared extends keyof Given & keyof Wanted = keyof Given & keyof Wanted> =
  Pick<Given, Shared> extends Pick<Wanted, Shared>
    ? false
    : false extends { [Field in Shared]-?: Overlaps<Given[Field], Wanted[Field]> }[Shared]
      ? false
      : true;

/**
 * An interface never extends a record, though all its fields fit. The other fields of a shape make no record.
 * @hidden
 */
export type MayBeRecord<Given, Wanted> = unknown extends Wanted[keyof Wanted]
  ? false
  : [Given[keyof Given]] extends [Wanted[keyof Wanted] | undefined]
    ? true
    : false;

/**
 * Whether a `Given` may turn out to be a `Wanted`, as a `number` may be `0`, or an `Animal` a `Dog`. A class without
 * members says nothing of what it may be.
 * @hidden
 */
export type MayBe<Given, Wanted> = Wanted extends { '~held': unknown } | { '~named': unknown }
  ? false
  : [keyof Given, string] extends [never, Given]
    ? false
    : Wanted extends Given
      ? true
      : [Given, Wanted] extends [object, Record<string, unknown>]
        ? string extends keyof Wanted
          ? MayBeRecord<Given, Wanted>
          : MayAgree<Given, Wanted>
        : false;

/**
 * Whether some value may be both.
 * @hidden
 */
export type Overlaps<Given, Wanted> = unknown extends Given
  ? true
  : true extends (Given extends Wanted ? true : MayBe<Given, Wanted>)
    ? true
    : false;

/**
 * A candidate, the arguments that it has still to take, and whether it is sure to have taken those so far.
 * @hidden
 */
export interface Row<C = Candidate, Left = unknown, IsSure = boolean> {
  candidate: C;
  left: Left;
  isSure: IsSure;
}

/** @hidden */
export type RowsOf<C extends Candidate> = C extends unknown ? RowsFor<C, C['~arguments']> : never;

/** @hidden */
export type RowsFor<C, A> = A extends unknown ? Row<C, A, true> : never;

/**
 * A way for a row to take one more argument.
 * @hidden
 */
export interface Move<C = unknown, Wanted = unknown, Left = unknown, IsSure = boolean, Own = unknown> {
  wanted: Wanted;
  /** Of that, the data or the instance itself. */
  bare: Own;
  taken: Row<C, Left, IsSure>;
  doubted: Row<C, Left, false>;
}

/** @hidden */
export type Bare<Wanted> = Wanted extends { '~held': unknown } | { '~named': unknown } | Picky
  ? never
  : string extends keyof Wanted
    ? unknown extends Wanted[string & keyof Wanted]
      ? never
      : Wanted
    : Wanted;

/** @hidden */
export type MovesOf<Rows> = Rows extends Row<unknown> ? MovesFrom<Rows, Starts<Rows['left']>> : never;

/** @hidden */
export type MovesFrom<R extends Row<unknown>, Start> = Start extends [infer Wanted, infer Later]
  ? Move<R['candidate'], Wanted, Later, R['isSure'], Bare<Wanted>>
  : never;

/** @hidden */
export type Probes<Moves> = Moves extends Move
  ? ([Moves['bare']] extends [never] ? unknown : Moves['bare']) & { '~move': Moves }
  : never;

/**
 * The moves that are worth a look. Literals that disagree, and objects whose literal fields do, intersect to `never`;
 * the checker finds that out much faster than it runs a conditional type.
 * @hidden
 */
export type Plausible<Moves, Argument> = unknown extends Argument
  ? Moves
  : Argument extends null | undefined | void | { '~held': unknown } | { '~named': unknown }
    ? Moves
    : (Probes<Moves> & Argument)['~move'];

/** @hidden */
export type Advanced<Moves, Argument> = Moves extends Move
  ? [Argument] extends [Moves['wanted']]
    ? Moves['taken'] | (0 extends 1 & Argument ? Moves['doubted'] : never)
    : Overlaps<Argument, Moves['bare']> extends true
      ? Moves['doubted']
      : never
  : never;

/** @hidden */
export type Sure<Rows> = Extract<Rows, { isSure: true }>;

/** @hidden */
export type After<Moves, Argument> = Advanced<Plausible<Moves, Argument>, Argument>;

/**
 * `Argument`, or its cases if no move is sure of it: several together may take `{ kind: 'a' | 'b' }`.
 * @hidden
 */
export type Pieces<Moves, Argument> = Argument extends unknown
  ? [Sure<After<Moves, Argument>>] extends [never]
    ? Cases<Argument, FieldOf<Plausible<Moves, Argument>, 'bare'>>
    : Argument
  : never;

/**
 * The candidates of the rows that take `A` as the end of a call.
 * @hidden
 */
export type Ending<Rows, A> = Rows extends { candidate: infer C extends Candidate; left: infer Left }
  ? A extends Left
    ? C
    : never
  : never;

/**
 * Those of `Rivals` that take strictly fewer argument lists than `C`.
 * @hidden
 */
export type Narrower<Rivals extends Candidate, C extends Candidate> = Rivals extends unknown
  ? Rivals['~arguments'] extends C['~arguments']
    ? C['~arguments'] extends Rivals['~arguments']
      ? never
      : Rivals
    : never
  : never;

/**
 * Those with a schema. One is tried first and may refuse, so it neither outranks nor is outranked for sure.
 * @hidden
 */
export type PickyAmong<C extends Candidate> = C extends unknown
  ? [Extract<C['~arguments'][number], Picky>] extends [never]
    ? never
    : C
  : never;

/** @hidden */
export type Narrowest<C extends Candidate, All extends Candidate = C> = C extends unknown
  ? [Narrower<All, C>] extends [PickyAmong<Narrower<All, C>>]
    ? C
    : PickyAmong<C>
  : never;

/** @hidden */
export type WinnersOfEach<Moves, First, Later> = First extends unknown
  ? Winners<After<Moves, First>, Later>
  : never;

/**
 * The candidates of the rows that a spread `A`, whose length is not known, may reach.
 * @hidden
 */
export type Reached<Rows, A> = Rows extends Row
  ? true extends Reaches<A, Rows['left']>
    ? Rows['candidate']
    : never
  : never;

/** @hidden */
export type Winners<Rows, A> = A extends [infer First, ...infer Later]
  ? WinnersOfEach<MovesOf<Rows>, Pieces<MovesOf<Rows>, First>, Later>
  : A extends []
    ? Narrowest<Ending<Sure<Rows>, A>> | Ending<Exclude<Rows, { isSure: true }>, A>
    : Reached<Rows, A>;

/**
 * Those whose result is narrower than that of all together. Without any, there is nothing to work out.
 * @hidden
 */
export type Particular<C extends Candidate, Result = C['~result']> = C extends unknown
  ? [Result] extends [C['~result']]
    ? never
    : C
  : never;

/**
 * The results of the narrowest candidates that take `A`, and of those that may. Given `[Any]` and `[Str]` candidates, a
 * string picks the second, and `unknown` both. `Int` and `Num` are both `number`, so a number gives both their results.
 * @hidden
 */
export type ResultFor<C extends Candidate, A> =
  // While `A` is generic, the checker looks no further than this `infer`. Without it, a call takes seconds.
  [unknown[] extends A ? C : [Particular<C>] extends [never] ? C : Winners<RowsOf<C>, A>] extends [
    infer Winner extends C,
  ]
    ? Winner['~result']
    : never;

/** @hidden */
export type Before<First, Later> = Later extends unknown[] ? [First, ...Later] : never;

/** @hidden */
export type MissedOfEach<Moves, First, Later> = First extends unknown
  ? Before<First, Missed<Sure<After<Moves, First>>, Later>>
  : never;

/**
 * The argument lists, among those that `A` stands for, that no candidate is sure to take.
 * @hidden
 */
export type Missed<Rows, A> = [Rows] extends [never]
  ? A
  : A extends [infer First, ...infer Later]
    ? MissedOfEach<MovesOf<Rows>, Pieces<MovesOf<Rows>, First>, Later>
    : [Ending<Rows, A>] extends [never]
      ? A
      : never;

/**
 * What a compile error shows when a multi has no candidate for these arguments.
 * @hidden
 */
export interface NoCandidateFor<Arguments> {
  readonly '~missing': Arguments;
}

/**
 * `A`, if there is a candidate for each of the argument lists that it stands for.
 * @hidden
 */
export type Covered<C extends Candidate, A> = unknown[] extends A
  ? C['~arguments']
  : [Missed<RowsOf<C>, A>] extends [infer Missing]
    ? [Missing] extends [never]
      ? A
      : A extends []
        ? [NoCandidateFor<[]>]
        : { [Place in keyof A]: NoCandidateFor<Missing> }
    : never;

/** @hidden */
export type LengthOf<List extends unknown[]> = List extends unknown
  ? number extends List['length']
    ? never
    : List['length']
  : never;

/** @hidden */
export type Columns<Lists> = [Lists] extends [[unknown, ...unknown[]]]
  ? [Starts<Lists>[0], ...Columns<Starts<Lists>[1]>]
  : [];

/**
 * The argument lists of each length, as one list of unions.
 * @hidden
 */
export type Merged<Lists, Length> = Length extends unknown
  ? [Extract<Lists, { length: Length }>] extends [never]
    ? never
    : Columns<Extract<Lists, { length: Length }>>
  : never;

/**
 * `Call`, for a call. To compare a multi with the type of a callback, the checker puts `any` for `A`, which would let
 * anything pass; one with shapes is then held to what its candidates take.
 * @hidden
 */
export type OrAsCallback<C extends Candidate, A, Call> = 0 extends 1 & A
  ? true extends HasShape<C['~arguments'][number]>
    ? Merged<C['~arguments'], LengthOf<C['~arguments']>> | C['~arguments']
    : A
  : Call;

/** @hidden */
export type HasShape<Argument> = Argument extends OtherFields
  ? string extends keyof Argument
    ? true
    : false
  : false;

/** @hidden */
export type ArgumentsOf<F> = F extends (...args: infer A) => unknown ? A : never;

/** @hidden */
export type ResultOf<F> = F extends (...args: never[]) => infer R ? R : never;

/**
 * The declared type of a method; without one, that of any function.
 * @hidden
 */
export type MethodOf<Instance, Name> = Name extends keyof Instance ? Instance[Name] : Callable;

/**
 * Whether a candidate that takes `Wanted` may be reached by a call with `Given`.
 * @hidden
 */
export type Reaches<Given, Wanted> =
  | ([[], []] extends [Given, Wanted] ? true : never)
  | (Given extends []
      ? never
      : Given extends [(infer First)?, ...infer Later]
        ? ReachesFrom<
            Given extends [infer Needed, ...unknown[]] ? Needed : First | undefined,
            Later,
            Starts<Wanted>,
            Wanted
          >
        : never);

/** @hidden */
export type ReachesFrom<First, Later, Start, Wanted> = Start extends [infer Next, infer Left]
  ? Overlaps<First, Next> extends true
    ? IsSame<Left, Wanted> extends true
      ? true
      : Reaches<Later, Left>
    : never
  : never;

/**
 * What a compile error shows for a candidate that no call of the declared type `F` can reach.
 * @hidden
 */
export interface TakesNoCallOf<F> {
  readonly '~unreachable': F;
}

/**
 * What a compile error shows for a candidate whose result is not the declared one.
 * @hidden
 */
export interface MustReturn<R> {
  readonly '~result': R;
}

/**
 * What each of the candidates `C` must also be, in a multi of the declared type `F`.
 * @hidden
 */
export type Fitting<F, C extends Candidate[]> = {
  [Place in keyof C]: true extends Reaches<ArgumentsOf<F>, C[Place]['~arguments']>
    ? MustReturn<[ResultOf<F>] extends [void] ? unknown : ResultOf<F>>
    : TakesNoCallOf<F>;
};
