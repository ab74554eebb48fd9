// What a worker's callbacks do outside their thread. A real run's calls are written down, and a dry run's are answered
// from that record, so that running a batch again does nothing twice.
import type { AsyncLocalStorage } from 'node:async_hooks';
import { expectObject } from '../../invariants';
import { loadedModules, nodeModule } from '../../modules/require';
import { isFunction, slotOf } from '../../reflection';
import { isAddon } from '../packages/exports';

/** A `read` changes nothing, and a `write` gives nothing that has effects of its own. The `other`s cannot be answered. */
type Sort = 'read' | 'write' | 'other';

type Answer = { value: unknown } | { error: unknown };

interface Call {
  name: string;
  sort: Sort;
  given: unknown[];
  isPromised: boolean;
  perform: (given: unknown[]) => unknown;
}

const keyOf = ({ name, given: [first] }: Call): string =>
  typeof first === 'string' || typeof first === 'number' ? `${name} ${first}` : name;

function give(answer: Answer): unknown {
  if ('error' in answer) throw answer.error;
  return answer.value;
}

/** The effects of one real run of a batch. */
export class Journal {
  readonly answers = new Map<string, Answer[]>();
  /** Each as its name and arguments. */
  readonly writes: unknown[][] = [];
  /** Whether it has made a call that cannot be answered again. */
  hasOther = false;

  /** Without `keepsCalls`, it only tells whether there were any. */
  constructor(private readonly keepsCalls: boolean) {}

  record(call: Call): unknown {
    const { name, sort, given } = call;
    this.hasOther ||= sort === 'other';
    if (sort !== 'read' && (this.keepsCalls || !this.writes.length)) this.writes.push([name, ...given]);
    if (!this.keepsCalls || sort === 'other' || isFunction(given.at(-1))) return call.perform(given);
    let answer: Answer;
    try {
      answer = { value: call.perform(given) };
    } catch (error) {
      answer = { error };
    }
    if (!this.answers.get(keyOf(call))?.push(answer)) this.answers.set(keyOf(call), [answer]);
    return give(answer);
  }
}

/** A run of a batch that does nothing outside its thread. */
export class DryRun {
  /** Whether it has met a call that it could not answer, and so has left out what would follow. */
  isCutShort = false;
  private readonly answered = new Map<string, number>();

  constructor(
    private readonly journal: Journal | undefined,
    private readonly onWrite: (write: unknown[]) => void,
  ) {}

  /** What `body` leaves for later, such as a timer, stays dry too. */
  run<R>(body: () => R): R {
    dryRuns ??= new (hooks().AsyncLocalStorage)();
    return dryRuns.run(this, body);
  }

  answer(call: Call): unknown {
    const { name, sort, given } = call;
    if (sort !== 'read') this.onWrite([name, ...given]);
    if (sort === 'other') {
      this.isCutShort = true;
      throw new Error(`${name} is left out of a dry run`);
    }
    const count = this.answered.get(keyOf(call)) ?? 0;
    const recorded = this.journal?.answers.get(keyOf(call))?.[count];
    this.answered.set(keyOf(call), count + 1);
    if (recorded) return give(recorded);
    const done = given.at(-1);
    if (sort === 'read') {
      // Node's own further calls are real, and the callback is dry again.
      const bound = isFunction(done) ? given.with(-1, hooks().AsyncResource.bind(done)) : given;
      return dryRuns?.run(undefined, () => call.perform(bound));
    }
    if (isFunction(done)) process.nextTick(done, null);
    return call.isPromised ? Promise.resolve() : 0;
  }
}

const hooks = (): typeof import('node:async_hooks') => process.getBuiltinModule('node:async_hooks');

let dryRuns: AsyncLocalStorage<DryRun | undefined> | undefined;
let journal: Journal | undefined;
/** Node's functions call each other, and only the outermost call counts. */
let isInCall = false;

export function keepJournal(next: Journal | undefined): void {
  journal = next;
}

/** `original`, with its calls recorded or answered. */
export function intercepted<F extends (...given: never[]) => unknown>(
  name: string,
  sort: Sort,
  original: F,
  isPromised = false,
): F {
  const make = (given: unknown[], call: Call['perform']): unknown => {
    const dryRun = dryRuns?.getStore();
    if (isInCall || !(dryRun ?? journal)) return call(given);
    const perform = (values: unknown[]): unknown => {
      isInCall = true;
      try {
        return call(values);
      } finally {
        isInCall = false;
      }
    };
    const made = { name, sort, given, isPromised, perform };
    return dryRun ? dryRun.answer(made) : journal?.record(made);
  };
  return new Proxy(original, {
    apply(_, self: unknown, given: unknown[]) {
      return make(given, (values) => Reflect.apply(original, self, values));
    },
    construct: (_, given: unknown[], target) =>
      expectObject(make(given, (values) => Reflect.construct(original, values, target))),
  });
}

const FILE_READS = /^(access|exists|read|realpath|[fl]?stat|glob)/;
const FILE_HANDLES = /^(create\w+Stream|opendir|openAsBlob|watch)/;
const ACTIONS =
  /^(connect|create(Connection|Server|Socket|SecureServer)|request|get|exec|spawn|fork|Worker|DatabaseSync)/;
const ACTING_MODULES = [
  'net',
  'tls',
  'http',
  'https',
  'http2',
  'dgram',
  'child_process',
  'cluster',
  'worker_threads',
  'sqlite',
];
const ACTING_GLOBALS = ['fetch', 'WebSocket', 'BroadcastChannel'];

const done = new Set<object>();

function interceptIn(owner: object, label: string, sortOf: (key: string) => Sort | undefined): void {
  if (done.has(owner)) return;
  done.add(owner);
  for (const key of Object.getOwnPropertyNames(owner)) {
    const [sort, value] = [sortOf(key), slotOf(owner, key)?.value];
    if (sort && isFunction(value))
      Reflect.set(owner, key, intercepted(`${label}.${key}`, sort, value, label.endsWith('promises')));
  }
  nodeModule().syncBuiltinESMExports();
}

function sortOfFileCall(key: string): Sort | undefined {
  if (!/^[a-z]/.test(key)) return undefined;
  if (FILE_HANDLES.test(key)) return 'other';
  return FILE_READS.test(key) ? 'read' : 'write';
}

function interceptSockets(): void {
  const { prototype } = process.getBuiltinModule('node:net').Socket;
  interceptIn(prototype, 'socket', (key) => (/^(connect|_write|_writev)$/.test(key) ? 'other' : undefined));
}

/** Call it before any code gets hold of these functions. `names` are modules and globals. */
export function interceptEffects(names: string[]): void {
  for (const name of names) {
    // Every other client goes through these, and may have connected in an earlier run.
    if (name === 'net') interceptSockets();
    if (name === 'Atomics')
      interceptIn(Atomics, name, (key) => (/^(load|isLockFree)$/.test(key) ? 'read' : 'write'));
    else if (ACTING_MODULES.includes(name))
      interceptIn(expectObject(process.getBuiltinModule(name)), name, (key) =>
        ACTIONS.test(key) && !/^get[A-Z]/.test(key) ? 'other' : undefined,
      );
    else if (ACTING_GLOBALS.includes(name))
      interceptIn(globalThis, 'globalThis', (key) => (ACTING_GLOBALS.includes(key) ? 'other' : undefined));
    else if (name.startsWith('fs')) {
      const fs = process.getBuiltinModule('node:fs');
      interceptIn(fs, 'fs', sortOfFileCall);
      interceptIn(fs.promises, 'fs.promises', (key) => (key === 'open' ? 'other' : sortOfFileCall(key)));
    }
  }
}

/** What an addon does outside the thread cannot be intercepted. */
export const hasAddon = (): boolean => Object.keys(loadedModules()).some(isAddon);
