// Items, results and errors. Unlike captured values, they bring no code of their own.
import { inspect } from 'node:util';
import { notSendable, Refusal, REMEDIES } from '../../errors';
import type { Span } from '../../executor';
import { expectPresent } from '../../invariants';
import { classOwning, objectInheriting, propertyOf, prototypeOf, type AnyFunction } from '../../reflection';
import type { AddressBook } from './address-book';
import { Decoder } from './decoder';
import { Encoder } from './encoder';
import { intrinsicAddress } from './intrinsics';
import type { Outline } from './outline';
import { stepsTo, textOf, type Path } from './path';
import { flattened, unflattened, type Known } from './plain-data';
import { isPrimitive, type Node, type Packed, type Ref, type ValueNode } from './wire';

/** The `#private` fields that one class has given an object. */
export interface PrivateState {
  owner: object;
  names: string[];
  values: unknown[];
  constructedWith: unknown[] | undefined;
}

/** The run's captured values, on either thread. Both sides know each by the same number, so it keeps its identity. */
export interface CapturedValues extends Known {
  readonly addressBook: AddressBook;
  /** Whether the other thread is on another machine. */
  readonly isRemote: boolean;
  /** On the calling thread: adds a value to the captured ones, if only those can bring what it has. */
  adoptIfNeeded?(value: object | symbol, path: Path): Ref | undefined;
  /** On the calling thread: makes results that have `#private` fields. */
  reconstruct?(decoder: Decoder): { make(node: ValueNode): object; finish(): void };
  /** In a worker: where else the calling thread has this function. */
  locate?(fn: object): Node | undefined;
  /** In a worker: the `#private` state of a result. */
  privateStateOf?(value: object): PrivateState[];
}

class BatchEncoder extends Encoder {
  constructor(private readonly captured: CapturedValues) {
    super(captured.addressBook, false, captured.isRemote);
  }

  encode(values: ArrayLike<unknown>, label: string): Packed {
    const roots = Array.from(values, (value) => this.refer(value, { label }));
    this.finish();
    return { nodes: this.nodes, roots };
  }

  override refer(value: unknown, path: Path): Ref {
    if (isPrimitive(value)) return value;
    const id = this.captured.idOf(value);
    if (id !== undefined) return [~id];
    return this.captured.adoptIfNeeded?.(value, path) ?? super.refer(value, path);
  }

  protected refuse(id: number, { message, remedy }: Refusal): never {
    const usual = this.captured.locate ? REMEDIES.plainResult : REMEDIES.plainData;
    throw notSendable(textOf(stepsTo(this.pathOf(id))), message, remedy ?? usual);
  }

  protected describeFunction(fn: AnyFunction): Node {
    const node = this.captured.locate?.(fn);
    if (node) return node;
    throw new Refusal(
      'its function or class was made inside the worker',
      `${REMEDIES.plainResult}; a function or class of your own can be defined outside the callback`,
    );
  }

  protected privatesOf(
    value: object,
    path: Path,
  ): Pick<ValueNode, 'privates' | 'constructedWith'> | undefined {
    const found = this.captured.privateStateOf?.(value) ?? [];
    const refer = (part: unknown): Ref => this.refer(part, path);
    if (!found.length) return undefined;
    return {
      privates: found.map(({ owner, names, values }) => [refer(owner), names, values.map(refer)]),
      constructedWith: refer(found.at(-1)?.constructedWith),
    };
  }

  /** An error of a class that only the worker has arrives as the nearest class that both have. */
  protected override prototypeFor(value: object): object | null {
    let prototype = super.prototypeFor(value);
    if (!(value instanceof Error) || !this.captured.locate) return prototype;
    while (prototype && !this.isShared(classOwning(prototype))) prototype = prototypeOf(prototype);
    return prototype;
  }

  private isShared(owner: object | undefined): boolean {
    if (!owner) return false;
    const { captured } = this;
    const place = captured.idOf(owner) ?? this.addressBook.addressOf(owner) ?? intrinsicAddress(owner);
    return (place ?? captured.locate?.(owner)) !== undefined;
  }
}

class BatchDecoder extends Decoder {
  private nodes: Node[] = [];
  private reconstruction: ReturnType<NonNullable<CapturedValues['reconstruct']>> | undefined;

  constructor(private readonly captured: CapturedValues) {
    super(captured.addressBook, false);
  }

  decode(nodes: Node[], roots: Ref[]): unknown[] {
    this.nodes = nodes;
    this.made.length = nodes.length;
    const withPrivates = nodes.flatMap((node, id) => (node.type === 'value' && node.privates ? id : []));
    if (withPrivates.length) this.reconstruction = this.captured.reconstruct?.(this);
    // Innermost first, and before anything else, so that a constructor gets arguments that are complete.
    for (const id of withPrivates.reverse()) this.shell([id]);
    const values = roots.map((root) => this.resolve(root));
    this.reconstruction?.finish();
    return values;
  }

  override shell(ref: Ref): unknown {
    return Array.isArray(ref) && ref[0] < 0 ? this.captured.valueAt(~ref[0]) : super.shell(ref);
  }

  protected makeAt(index: number): unknown {
    return this.make(expectPresent(this.nodes[index], 'a node for each reference'));
  }

  protected makeWithPrivates(node: ValueNode, bare: () => object): object {
    return this.reconstruction?.make(node) ?? bare();
  }

  protected instanceOf(prototype: object, outline: Outline): object {
    return this.captured.instanceOf?.(prototype, outline) ?? objectInheriting(prototype);
  }
}

function packAll(values: unknown[] | Float64Array, captured: CapturedValues, label: string): Packed {
  // A copy, or the whole of the buffer behind a typed array would be cloned.
  if (!Array.isArray(values)) return { plain: Float64Array.prototype.slice.call(values) };
  if (values.every(isPrimitive)) return { plain: values };
  return flattened(values, captured) ?? new BatchEncoder(captured).encode(values, label);
}

/** `count` is how many come before the first value that cannot travel. */
function firstFailureIn(
  values: unknown[] | Float64Array,
  captured: CapturedValues,
  label: string,
): { count: number; failure: { error: unknown } } | undefined {
  for (let count = 0; count < values.length; count++) {
    try {
      packAll([values[count]], captured, label);
    } catch (error) {
      return { count, failure: { error } };
    }
  }
  return undefined;
}

/** Packs `values` up to the first that cannot travel. */
export function pack(
  values: unknown[] | Float64Array,
  captured: CapturedValues,
  label: string,
): { values: Packed; count: number; failure?: { error: unknown } } {
  try {
    return { values: packAll(values, captured, label), count: values.length };
  } catch (error) {
    const { count, failure } = firstFailureIn(values, captured, label) ?? { count: 0, failure: { error } };
    return { values: packAll(values.slice(0, count), captured, label), count, failure };
  }
}

/** Packs what was thrown. An error arrives even if some of its fields cannot: they arrive as text. */
export function packError(thrown: unknown, captured: CapturedValues): Packed {
  const whole = pack([thrown], captured, 'the thrown value');
  if (!whole.failure) return whole.values;
  if (!(thrown instanceof Error)) return packAll([whole.failure.error], captured, '');
  const copy = objectInheriting(prototypeOf(thrown));
  for (const key of Object.getOwnPropertyNames(thrown)) {
    const field = propertyOf(thrown, key);
    const value = pack([field], captured, key).failure ? inspect(field, { depth: 1 }) : field;
    Object.defineProperty(copy, key, {
      value,
      writable: true,
      configurable: true,
      enumerable: Object.prototype.propertyIsEnumerable.call(thrown, key),
    });
  }
  const partial = pack([copy], captured, 'the error');
  if (!partial.failure) return partial.values;
  const refusal = notSendable(
    `the error "${thrown.message}"`,
    'it cannot be copied',
    'Throw a plain Error, with plain data in its fields',
  );
  return packAll([refusal], captured, '');
}

export function unpack(packed: Packed, captured: CapturedValues): unknown[] | Float64Array {
  if ('plain' in packed) return packed.plain;
  if ('codes' in packed) return unflattened(packed, captured);
  return new BatchDecoder(captured).decode(packed.nodes, packed.roots);
}

export function lengthOf(input: Span | Packed): number {
  if ('length' in input) return input.length;
  return 'plain' in input ? input.plain.length : input.roots.length;
}
