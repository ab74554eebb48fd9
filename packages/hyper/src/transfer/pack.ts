// Items, results and errors. Unlike captured values, they bring no code of their own.
import { inspect, types } from 'node:util';
import { notSendable, type Path } from '../errors';
import { Decoder } from './decoder';
import { Encoder, isPrimitive, ownerOf, Refusal } from './encoder';
import { intrinsicAddress } from './intrinsics';
import type { Library } from './library';
import type { Node, Packed, Ref } from './wire';

/** The run's captured values, on either thread. Both sides know each by the same number, so it keeps its identity. */
export interface Context {
  readonly library: Library;
  idOf(value: unknown): number | undefined;
  valueAt(id: number): unknown;
  /** On the calling thread: adds a function, a class or a symbol to the captured values. */
  adopt?(value: unknown, path: Path): Ref;
  /** In a worker: where else the calling thread has this function. */
  locate?(fn: object): Node | undefined;
}

/** Deeper data takes the slower path, which handles cycles and needs no stack. */
const PLAIN_DEPTH = 6;

/** Whether structured cloning, which is much faster than the encoder, would keep `value` whole. */
function isPlain(value: unknown, context: Context, depth: number): boolean {
  if (typeof value !== 'object') return typeof value !== 'function' && typeof value !== 'symbol';
  if (value === null) return true;
  if (!depth || types.isProxy(value) || context.idOf(value) !== undefined) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Array.prototype)
    return (value as unknown[]).every((element) => isPlain(element, context, depth - 1));
  if (prototype !== Object.prototype) return false;
  return Reflect.ownKeys(value).every((key) => {
    const property = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor;
    return (
      typeof key === 'string' &&
      property.enumerable &&
      'value' in property &&
      isPlain(property.value, context, depth - 1)
    );
  });
}

class BatchEncoder extends Encoder {
  constructor(private readonly context: Context) {
    super(context.library);
  }

  encode(values: ArrayLike<unknown>, label: string): Packed {
    const roots = Array.from(values, (value) => this.refer(value, { label }));
    this.finish();
    return { nodes: this.nodes, roots };
  }

  protected override refer(value: unknown, path: Path): Ref {
    if (isPrimitive(value)) return value;
    const id = this.context.idOf(value);
    if (id !== undefined) return [~id];
    const isUnique =
      typeof value === 'function' || (typeof value === 'symbol' && Symbol.keyFor(value) === undefined);
    return isUnique && this.context.adopt ? this.context.adopt(value, path) : super.refer(value, path);
  }

  protected describeFunction(fn: object): Node {
    const node = this.context.locate?.(fn);
    if (!node)
      throw new Refusal('its function or class was made inside the worker; define that outside the callback');
    return node;
  }

  /** An error of a class that only the worker has arrives as the nearest class that both have. */
  protected override prototypeOf(value: object): object | null {
    if (!(value instanceof Error) || this.context.adopt) return super.prototypeOf(value);
    let prototype =
      value instanceof DOMException ? Error.prototype : (Object.getPrototypeOf(value) as object);
    while (!this.isShared(ownerOf(prototype))) prototype = Object.getPrototypeOf(prototype) as object;
    return prototype;
  }

  private isShared(owner: object | undefined): boolean {
    return (
      !!owner &&
      (this.context.idOf(owner) ??
        this.library.addressOf(owner) ??
        intrinsicAddress(owner) ??
        this.context.locate?.(owner)) !== undefined
    );
  }
}

class BatchDecoder extends Decoder {
  constructor(
    private readonly context: Context,
    nodes: Node[],
  ) {
    super(context.library);
    for (const node of nodes) this.nodes.push(node);
  }

  protected override isForeign([id]: [number]): boolean {
    return id < 0;
  }

  protected override shell(ref: Ref): unknown {
    return Array.isArray(ref) && this.isForeign(ref) ? this.context.valueAt(~ref[0]) : super.shell(ref);
  }
}

function packAll(values: unknown[] | Float64Array, context: Context, label: string): Packed {
  // A copy, or the whole of the buffer behind a typed array would be cloned.
  if (!Array.isArray(values)) return { plain: Uint8Array.prototype.slice.call(values) };
  return values.every((value) => isPlain(value, context, PLAIN_DEPTH))
    ? { plain: values }
    : new BatchEncoder(context).encode(values, label);
}

/** Packs `values` up to the first that cannot travel. */
export function pack(
  values: unknown[] | Float64Array,
  context: Context,
  label: string,
): { values: Packed; count: number; failure?: { error: unknown } } {
  try {
    return { values: packAll(values, context, label), count: values.length };
  } catch (error) {
    const fails = (value: unknown): boolean => {
      try {
        return !packAll([value], context, label);
      } catch (own) {
        first = own;
        return true;
      }
    };
    let first = error;
    const count = Math.max(0, (values as unknown[]).findIndex(fails));
    return { values: packAll(values.slice(0, count), context, label), count, failure: { error: first } };
  }
}

/** Packs what was thrown. An error arrives even if some of its fields cannot: they arrive as text. */
export function packError(thrown: unknown, context: Context): Packed {
  const whole = pack([thrown], context, 'the thrown value');
  if (!whole.failure) return whole.values;
  if (!(thrown instanceof Error)) return packAll([whole.failure.error], context, '');
  const copy = Object.create(Object.getPrototypeOf(thrown) as object) as Error;
  for (const key of Object.getOwnPropertyNames(thrown)) {
    const field = thrown[key as keyof Error];
    const value = pack([field], context, key).failure ? inspect(field, { depth: 1 }) : field;
    Object.defineProperty(copy, key, {
      value,
      writable: true,
      configurable: true,
      enumerable: Object.prototype.propertyIsEnumerable.call(thrown, key),
    });
  }
  const partial = pack([copy], context, 'the error');
  return partial.failure ? packAll([notSendable('the error', thrown.message)], context, '') : partial.values;
}

export function unpack(packed: Packed, context: Context): ArrayLike<unknown> {
  if ('plain' in packed) return packed.plain;
  const decoder = new BatchDecoder(context, packed.nodes);
  return packed.roots.map((root) => decoder.resolve(root));
}
