import type { Debugger, Runtime, Session } from 'node:inspector';
import { Refusal, REMEDIES } from '../../errors';
import { expectArray } from '../../invariants';
import { hostGlobal } from '../../realm';
import { hasCode, messageOf } from '../../thrown';

const objectGroup = 'rakuish';

const READ_MAILBOX = `function readMailbox() {
  return this.value;
}`;
const FILL_MAILBOX = `function fillMailbox(...values) {
  this.value = values;
}`;

type Announced = Map<string, Debugger.ScriptParsedEventDataType>;

export class NoInspector extends Refusal {}

/** An in-process inspector session, which opens no port and answers at once. */
export class Inspector {
  /** Whether a pause ends the call that it is in, rather than going on. */
  endsAtPause = false;
  private readonly session: Session;
  /** Values pass to and from the inspector through this object. */
  private readonly mailbox: { value?: unknown } = {};
  private readonly mailboxId: string | undefined;
  /** While the debugger is on, the scripts that it has announced. */
  private scripts: Announced | undefined;
  private isHolding = false;

  constructor() {
    this.session = new (process.getBuiltinModule('node:inspector').Session)();
    this.session.connect();
    this.session.on('Debugger.scriptParsed', ({ params }) => this.scripts?.set(params.scriptId, params));
    this.session.on('Debugger.paused', () =>
      this.tell('Debugger.resume', { terminateOnResume: this.endsAtPause }),
    );
    // The inspector can get hold of an object only by name, so the mailbox has one for the length of a call.
    const name = 'rakuish.mailbox';
    Reflect.set(hostGlobal(), name, this.mailbox);
    try {
      const expression = `globalThis['${name}']`;
      this.mailboxId = this.ask<Runtime.EvaluateReturnType>('Runtime.evaluate', {
        expression,
      }).result.objectId;
    } finally {
      Reflect.deleteProperty(hostGlobal(), name);
    }
  }

  ask<R>(method: string, params: object = {}): R {
    let answer: { error: Error | null; result?: object } = {
      error: new Error('The inspector did not answer'),
    };
    this.session.post(method, params, (error, result) => {
      answer = { error, result };
    });
    if (answer.error) throw answer.error;
    // The protocol fixes the type of each method's answer, which the caller names.
    return answer.result as R;
  }

  /** For a request whose answer does not matter, or comes later. */
  tell(method: string, params: object = {}): void {
    this.session.post(method, params, () => {});
  }

  /** The inspector's name for `value`, until `release`. */
  idOf(value: object): string | undefined {
    this.mailbox.value = value;
    return this.callOnMailbox(READ_MAILBOX).objectId;
  }

  /** The values behind the inspector's descriptions. */
  valuesOf(remotes: (Runtime.RemoteObject | undefined)[]): unknown[] {
    const given = remotes.map((remote) => {
      if (remote?.objectId) return { objectId: remote.objectId };
      const value: unknown = remote?.value;
      return { unserializableValue: remote?.unserializableValue, value };
    });
    this.callOnMailbox(FILL_MAILBOX, given);
    return expectArray(this.mailbox.value);
  }

  /** The debugger announces every script as it starts, which takes some milliseconds. It stays on until `release`. */
  startDebugger(): Announced {
    if (!this.scripts) {
      this.scripts = new Map();
      this.ask('Debugger.enable');
    }
    return this.scripts;
  }

  release(): void {
    this.mailbox.value = undefined;
    if (this.isHolding) this.ask('Runtime.releaseObjectGroup', { objectGroup });
    // While it is on, promises and exceptions are slow.
    if (this.scripts) this.ask('Debugger.disable');
    this.isHolding = false;
    this.scripts = undefined;
  }

  private callOnMailbox(functionDeclaration: string, given: object[] = []): Runtime.RemoteObject {
    this.isHolding = true;
    const params = { objectId: this.mailboxId, objectGroup, functionDeclaration, arguments: given };
    return this.ask<Runtime.CallFunctionOnReturnType>('Runtime.callFunctionOn', params).result;
  }
}

let connected: Inspector | undefined;
let depth = 0;

/** Throws `NoInspector` where Node has none, or forbids it. Call it within `inspecting`. */
export function inspector(): Inspector {
  try {
    connected ??= new Inspector();
    return connected;
  } catch (error) {
    const isForbidden = hasCode(error, 'ERR_ACCESS_DENIED');
    const why = isForbidden ? "Node's permission model forbids it" : messageOf(error);
    throw new NoInspector(
      `reading what it holds needs the inspector, which is not available (${why})`,
      REMEDIES.task,
    );
  }
}

/** Runs `body`, and then lets go of all that the inspector holds for it. */
export function inspecting<R>(body: () => R): R {
  depth++;
  try {
    return body();
  } finally {
    depth--;
    if (depth === 0) connected?.release();
  }
}
