import { compileFunction, constants } from 'node:vm';
import { workerData } from 'node:worker_threads';
import { BoundedCache } from '../bounded-cache';
import { notSendable } from '../errors';
import { exportOf } from '../task';
import type { WorkerData } from '../threads/protocol';
import { Decoder } from '../transfer/decoder';
import { intrinsicAddress, noteLoadedIntrinsics } from '../transfer/intrinsics';
import type { Context } from '../transfer/pack';
import { noteLoadedPackages, packageAddress } from '../transfer/packages';
import { PARENT, type FunctionNode, type Node } from '../transfer/wire';
import { WriteGuard } from './write-guard';

type Factory = (
  this: unknown,
  parent: unknown,
) => [fn: { prototype: object }, fill: (values: unknown[]) => void, readAssigned: () => unknown[]];

// Reusing the compiled code keeps what the engine has learnt about a callback from one run to the next.
const factories = new BoundedCache<Factory>(512);

/** Variables are filled in after the function is made, so that functions can name each other. */
function factoryFor({ code, isStrict, variables, assigned }: FunctionNode): Factory {
  const names = variables.map(([name]) => name);
  const text = `${isStrict ? "'use strict';" : ''}${names.map((name) => `var ${name};`).join('')}return[(${code}\n),$$v=>{[${names.join()}]=$$v},()=>[${assigned.join()}]]`;
  const importModuleDynamically = /\bimport\s*\(/.test(code)
    ? constants.USE_MAIN_CONTEXT_DEFAULT_LOADER
    : undefined;
  return factories.get(
    text,
    () => compileFunction(text, [PARENT], { filename: 'hyper-callback', importModuleDynamically }) as Factory,
  );
}

/** Rebuilds a run's captured values in a worker. */
export class ContextDecoder extends Decoder implements Context {
  readonly guard = new WriteGuard();
  /** Set once a value that could not travel has been used. */
  touched: Error | undefined;
  private readonly ids = new Map<unknown, number>();
  private readonly tasks = new Map<Node, unknown>();

  async load(nodes: Node[]): Promise<void> {
    const first = this.nodes.length;
    for (const node of nodes) {
      this.nodes.push(node);
      if (node.type !== 'task') continue;
      this.tasks.set(node, exportOf(await (workerData as WorkerData).importModule?.(node.url), node));
      this.library.expectCopyUsedBy(node.url);
    }
    nodes.forEach((_, i) => this.ids.set(this.resolve([~(first + i)]), first + i));
    nodes.forEach((node, i) => {
      if (node.type !== 'object' && node.type !== 'function') return;
      const value = this.valueAt(first + i) as { prototype: object };
      this.guard.watch(value, node.path ?? '');
      if (node.type === 'function' && node.methods)
        this.guard.watch(value.prototype, `${node.path}.prototype`);
    });
  }

  idOf(value: unknown): number | undefined {
    return this.ids.get(value);
  }

  valueAt(id: number): unknown {
    return this.made.get(~id);
  }

  locate(fn: object): Node | undefined {
    noteLoadedIntrinsics();
    noteLoadedPackages();
    const address = intrinsicAddress(fn) ?? packageAddress(fn);
    return address && { type: 'known', address };
  }

  protected override nodeAt(id: number): Node {
    return super.nodeAt(~id);
  }

  protected override make(node: Node): unknown {
    if (node.type === 'task') return this.tasks.get(node);
    if (node.type === 'refused') return this.standIn(node);
    return node.type === 'function' ? this.makeFunction(node) : super.make(node);
  }

  private makeFunction(node: FunctionNode): object {
    const [fn, fill, readAssigned] = factoryFor(node).call(this.shell(node.self), this.shell(node.parent));
    if (typeof Object.getOwnPropertyDescriptor(fn, 'name')?.value === 'string')
      Object.defineProperty(fn, 'name', { value: node.name });
    this.later(() => {
      fill(node.variables.map(([, value]) => this.shell(value)));
      this.guard.watchVariables(node.assigned, readAssigned);
      this.define(fn, node.properties);
      if (!node.methods) return;
      Object.setPrototypeOf(fn.prototype, this.shell(node.methods.parent) as object | null);
      this.define(fn.prototype, node.methods.properties);
    });
    return fn;
  }

  private standIn({ what, reason, isCallable }: Extract<Node, { type: 'refused' }>): object {
    const refuse = (): never => {
      throw (this.touched ??= notSendable(what, reason));
    };
    return new Proxy(isCallable ? function () {} : {}, new Proxy({}, { get: () => refuse }));
  }
}
