import { expectObject } from '../../invariants';
import { isObject } from '../../reflection';
import { kindNamed } from '../transfer/kinds/table';
import type { Path } from '../transfer/path';
import type { Address, Node } from '../transfer/wire';
import { uniqueNumber } from '../../unique-number';

/** Node's modules and globals through which code can leave a trace outside its thread. */
const EFFECTS =
  /^(fs|net|tls|https?|http2|dgram|child_process|cluster|worker_threads|sqlite|fetch|WebSocket|BroadcastChannel|console)\b/;

/** Copying the environment would double the cost of a short run. */
const IGNORES_ENVIRONMENT =
  /^(assert|buffer|crypto|events|fs|path|querystring|stream|string_decoder|timers|url|zlib)\b/;

const serials = new WeakMap<object, number>();
const symbolSerials = new Map<symbol, number>();

function serialOf(value: object | symbol): number {
  const known = typeof value === 'symbol' ? symbolSerials.get(value) : serials.get(value);
  if (known) return known;
  const serial = uniqueNumber();
  if (typeof value === 'symbol') symbolSerials.set(value, serial);
  else serials.set(value, serial);
  return serial;
}

/** What a run's captured code can reach beyond its own values. */
export class OutsideReach {
  /** Whether it can read the environment or the arguments. */
  usesProcess = false;
  /** Whether any code is loaded by the worker, unseen here. */
  hasUnseenCode = false;
  /** Whether the worker loads any package or addon whose exports are named. */
  loadsPackages = false;
  hasTask = false;
  hasSharedMemory = false;
  /** The modules and globals with effects that it names, each with the ways to it. */
  readonly effects = new Map<string, Path[]>();
  /** Whether it has a `perThread`. */
  hasLastingValues = false;

  noteAddress([root, name]: Address, path: Path): void {
    if (root === 'package' || (root === 'node' && !IGNORES_ENVIRONMENT.test(name))) this.usesProcess = true;
    if (root === 'global' && (name === undefined || name === 'process' || name === 'console'))
      this.usesProcess = true;
    if (root === 'package') this.loadsPackages = true;
    else if (typeof name === 'string' && EFFECTS.test(name) && !this.effects.get(name)?.push(path))
      this.effects.set(name, [path]);
  }

  noteUnseenCode(): void {
    this.usesProcess = true;
    this.hasUnseenCode = true;
  }

  /** A `perThread` value outlasts its run, so the classes and symbols that it was made with must be known again in the next. */
  noteNodes(nodes: Node[], values: unknown[], start: number): void {
    for (let id = start; id < nodes.length; id++) {
      const node = nodes[id];
      if (node?.type !== 'value') continue;
      const kind = kindNamed(node.kind);
      if (kind.outlastsRun) this.hasLastingValues = true;
      if (kind.isShared?.(expectObject(values[id]))) this.hasSharedMemory = true;
    }
    for (let id = start; this.hasLastingValues && id < nodes.length; id++) {
      const [node, value] = [nodes[id], values[id]];
      if (node?.type === 'symbol' && typeof value === 'symbol') node.serial = serialOf(value);
      if (node?.type === 'function' && isObject(value) && Object.hasOwn(value, 'prototype'))
        node.serial = serialOf(value);
    }
  }
}
