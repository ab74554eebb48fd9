import { expectFunction, expectPresent } from '../../invariants';
import { isFunction, slotOf, sourceOf } from '../../reflection';
import { placeOf, readScopes, valueIn, type Scope } from './scopes';
import { scriptWithId, type Script } from './scripts';

/** A scope that many functions share, as a module's. It stands for that scope from one reading to the next. */
interface SharedScope {
  names: Set<string>;
  /** The scopes around it. */
  outer: SharedScope[];
  scriptId: string;
  /** Whether another scope with the same values can be taken for this one. */
  isRecognisable: boolean;
}

/** A function's scopes, which never change: the names of the inner ones, and then those that it shares. */
interface Layout {
  innerNames: Set<string>;
  shared: SharedScope[];
  /** The inner scopes at the last reading, and which of their variables are known to be the same still. */
  inner: Scope[];
  constants?: Map<string, boolean>;
}

export interface Constancy {
  /** It is asked each time that a closure in the script would be read again. */
  isWorthAsking(script: Script): boolean;
  isConstant(fn: object, script: Script, name: string, value: unknown): boolean;
}

const layouts = new WeakMap<object, Layout>();

/** A function's scope that holds this many functions is taken for a module's. */
const WIDE = 16;
/** Reading a scope with this many takes a millisecond or more. */
const HUGE = 2000;
const MOST_WITNESSES = 64;

function isModuleLike(scope: Scope, fn: object): boolean {
  if (scope.isModule) return true;
  const functions = Object.keys(scope.variables)
    .map((name) => valueIn(scope, name))
    .filter(isFunction);
  return functions.length >= WIDE || functions.some((held) => held === fn);
}

const declarations = new WeakMap<Script, Map<string, number[]>>();

/** Where a script has functions of each name that it never assigns to. */
function constantFunctionsOf(script: Script): Map<string, number[]> {
  let found = declarations.get(script);
  if (!found) {
    found = new Map();
    for (const { index, 1: name = '' } of script.source.matchAll(/(?:async )?function\*? ?([\w$]+) ?\(/g))
      found.set(name, [...(found.get(name) ?? []), index]);
    for (const [, name = ''] of script.source.matchAll(/(?<![\w$.])([\w$]+)\s*=(?![=>])/g))
      found.delete(name);
    // A name that several functions have, as in minified code, could be a parameter's.
    for (const [name, starts] of found) if (starts.length > 1) found.delete(name);
    declarations.set(script, found);
  }
  return found;
}

/**
 * Reads scopes at one moment. The inspector copies every scope for each function, so one that functions are known
 * to share is read just once, and is then the same object for all of them.
 */
export class ScopeReader {
  private readonly current = new Map<SharedScope, Scope>();
  /** For each script, the shared scopes read so far, and some of the functions that they hold. */
  private readonly seen = new Map<string, { shared: SharedScope; witnesses: string[] }[]>();
  private readonly moduleLevel = new Set<Scope>();
  /** The shared scope in which each function was first seen under its own name. */
  private readonly homes = new Map<unknown, SharedScope>();
  hasMetHugeScope = false;

  constructor(private readonly constancy?: Constancy) {}

  /** The scopes of `fn`, innermost first. Given `names`, only those variables are sure to be up to date. */
  scopesOf(fn: object, names?: string[]): Scope[] {
    const layout = layouts.get(fn) ?? this.layoutAsDeclared(fn);
    const known = layout?.shared.map((shared) => this.current.get(shared));
    if (!layout || !known?.every((scope) => !!scope)) return this.read(fn, layout);
    const isKnown = (name: string): boolean =>
      !layout.innerNames.has(name) || this.isConstant(fn, layout, name);
    return (names ?? [...layout.innerNames]).every(isKnown)
      ? [...layout.inner, ...known]
      : this.read(fn, layout);
  }

  /** Whether it is the scope of a module, rather than of one call to a function. */
  isModuleLevel(scope: Scope): boolean {
    return this.moduleLevel.has(scope);
  }

  /** The script of a function whose scopes have been asked for. */
  scriptOf(fn: object): Script | undefined {
    const id = layouts.get(fn)?.shared[0]?.scriptId;
    return id ? scriptWithId(id) : placeOf(fn)?.script;
  }

  private isConstant(fn: object, layout: Layout, name: string): boolean {
    const known = layout.constants?.get(name);
    if (known !== undefined) return known;
    const script = layout.shared.length ? this.scriptOf(fn) : undefined;
    const scope = layout.inner.find(({ variables }) => Object.hasOwn(variables, name));
    if (!script || !scope || !this.constancy?.isWorthAsking(script)) return false;
    const isConstant = this.constancy.isConstant(fn, script, name, valueIn(scope, name));
    layout.constants ??= new Map();
    layout.constants.set(name, isConstant);
    return isConstant;
  }

  private read(fn: object, known: Layout | undefined): Scope[] {
    const { scopes, scriptId } = readScopes(fn);
    const layout = known ?? this.layoutOf(fn, scopes, scriptId);
    layouts.set(fn, layout);
    const inner = scopes.slice(0, scopes.length - layout.shared.length);
    layout.inner = inner;
    return [
      ...inner,
      ...layout.shared.map((shared, i) =>
        this.keep(shared, expectPresent(scopes[inner.length + i], 'scopes that never change')),
      ),
    ];
  }

  private readingOf(shared: SharedScope): Scope {
    return expectPresent(this.current.get(shared), 'a reading of each scope that has been seen');
  }

  private keep(shared: SharedScope, scope: Scope): Scope {
    const kept = this.current.get(shared);
    if (kept) return kept;
    this.current.set(shared, scope);
    if (scope.isModule || !shared.outer.length || shared.names.size >= WIDE) this.moduleLevel.add(scope);
    if (!shared.isRecognisable) return scope;
    const holders = [...shared.names].filter((name) => isFunction(valueIn(scope, name)));
    const stride = Math.ceil(holders.length / MOST_WITNESSES);
    const witnesses = holders.filter((_, i) => i % stride === 0);
    this.seen.set(shared.scriptId, [...(this.seen.get(shared.scriptId) ?? []), { shared, witnesses }]);
    this.hasMetHugeScope ||= shared.names.size >= HUGE;
    for (const name of holders) {
      const fn = expectFunction(valueIn(scope, name));
      if (!layouts.has(fn) && slotOf(fn, 'name')?.value === name) this.homes.set(fn, shared);
    }
    return scope;
  }

  private layoutOf(fn: object, scopes: Scope[], scriptId: string): Layout {
    const isShared = (scope: Scope, i: number): boolean =>
      !!this.recognise(scope, scriptId, scopes.length - i - 1) || isModuleLike(scope, fn);
    const first = scopes.findIndex(isShared);
    const inner = first < 0 ? scopes : scopes.slice(0, first);
    const innerNames = new Set(inner.flatMap(({ variables }) => Object.keys(variables)));
    return { innerNames, inner, shared: this.share(fn, scopes.slice(inner.length), scriptId) };
  }

  /** Functions that share a scope share those around it too. */
  private share(fn: object, [scope, ...around]: Scope[], scriptId: string): SharedScope[] {
    if (!scope) return [];
    const known = this.recognise(scope, scriptId, around.length);
    if (known) return [known, ...known.outer];
    const outer = this.share(fn, around, scriptId);
    const names = new Set(Object.keys(scope.variables));
    return [{ names, outer, scriptId, isRecognisable: isModuleLike(scope, fn) }, ...outer];
  }

  /** Each time a scope is entered it makes its functions anew, so holding the same ones tells it from another. */
  private recognise(scope: Scope, scriptId: string, depth: number): SharedScope | undefined {
    return this.seen.get(scriptId)?.find(({ shared, witnesses }) => {
      const earlier = this.readingOf(shared);
      const isAlike = (name: string): boolean => Object.is(valueIn(scope, name), valueIn(earlier, name));
      if (shared.outer.length !== depth || !witnesses.every(isAlike)) return false;
      if (shared.names.size >= HUGE) return witnesses.length > 0;
      const names = Object.keys(scope.variables);
      return (
        names.length === shared.names.size && names.every((name) => shared.names.has(name) && isAlike(name))
      );
    })?.shared;
  }

  /** A variable that is never assigned to can have got a function of its own name only from that one's declaration. */
  private layoutAsDeclared(fn: object): Layout | undefined {
    const home = this.homes.get(fn);
    if (!home) return undefined;
    const script = scriptWithId(home.scriptId);
    const source = sourceOf(fn);
    const name = /^(?:async )?function\*? ?([\w$]+) ?\(/.exec(source)?.[1] ?? '';
    if (valueIn(this.readingOf(home), name) !== fn) return undefined;
    if (
      !constantFunctionsOf(script)
        .get(name)
        ?.some((start) => script.source.startsWith(source, start))
    )
      return undefined;
    const layout = { innerNames: new Set<string>(), inner: [], shared: [home, ...home.outer] };
    layouts.set(fn, layout);
    return layout;
  }
}
