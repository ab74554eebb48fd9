import { variable, type AppliedTrait, type Variable, type VariableOptions } from './variable';

const TAGS = 'rakuish.exportTags';

const tagsOf = (declared: Variable): string[] => (declared.traits.get(TAGS) as string[] | undefined) ?? [];

/**
 * Raku's `is export`. With no tags, the tag is `DEFAULT`; every export is also in `ALL`.
 * @example
 * const units = namespace('Units');
 * units.our('$inch', { traits: [exported('imperial')] });
 * [...units.exports('imperial').keys()]; // => ($inch)
 */
export function exported(...tags: string[]): AppliedTrait {
  const added = ['ALL', ...(tags.length ? tags : ['DEFAULT'])];
  return { applyTo: (declared) => void declared.traits.set(TAGS, [...tagsOf(declared), ...added]) };
}

/**
 * Holds `our` variables by name. Made by `namespace`.
 * @example
 * const config: Namespace = namespace('Config');
 * config.our('$debug').value = true;
 * config.lookup('$debug')?.value; // => True
 */
export class Namespace {
  /** @internal */
  private readonly variables = new Map<string, Variable>();

  /** @internal */
  constructor(readonly name: string) {}

  /** Declares a variable here. Declaring a name again gives the same variable, with any new traits added. */
  our<T = unknown>(name: string, options: VariableOptions<T> = {}): Variable<T> {
    const known = this.variables.get(name);
    if (known) options.traits?.forEach((applied) => applied.applyTo(known));
    else this.variables.set(name, variable(name, options));
    return this.variables.get(name) as Variable<T>;
  }

  /** The variable of that name, sigil included. */
  lookup(name: string): Variable | undefined {
    return this.variables.get(name);
  }

  /** The variables exported under any of `tags`, by name. With no tags, those under `DEFAULT`. */
  exports(...tags: string[]): Map<string, Variable> {
    const wanted = tags.length ? tags : ['DEFAULT'];
    return new Map(
      [...this.variables].filter(([, declared]) => tagsOf(declared).some((tag) => wanted.includes(tag))),
    );
  }
}

/**
 * A new, empty namespace.
 * @example
 * namespace('Empty').lookup('$x'); // => Nil
 */
export function namespace(name: string): Namespace {
  return new Namespace(name);
}

/**
 * Combines a scope and traits into one function that declares variables.
 * @example
 * const maths = namespace('Maths');
 * const publish = declarator({ scope: maths, traits: [exported()] });
 * publish('$tau').value = 6.28;
 * maths.exports().get('$tau')?.value; // => 6.28
 */
export function declarator(parts: {
  scope?: Namespace;
  traits?: readonly AppliedTrait[];
}): <T = unknown>(name: string, options?: VariableOptions<T>) => Variable<T> {
  return (name, options = {}) => {
    const combined = { ...options, traits: [...(parts.traits ?? []), ...(options.traits ?? [])] };
    return parts.scope ? parts.scope.our(name, combined) : variable(name, combined);
  };
}
