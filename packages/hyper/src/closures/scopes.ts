import type { Runtime, Session } from 'node:inspector';
import { fileURLToPath } from 'node:url';
import { Refusal } from '../transfer/encoder';

export interface Closure {
  /** The variables that the function can see, innermost scope first, without the globals. */
  scopes: Record<string, unknown>[];
  isInModule: boolean;
  /** The file that it is written in. Finding out takes some milliseconds the first time. */
  file(): string | undefined;
}

const objectGroup = 'rakuish';

/** Reads `[[Scopes]]` through an in-process inspector session, which opens no port and answers at once. */
class ScopeReader {
  private readonly session: Session;
  /** Values pass to and from the inspector through this object. */
  private readonly mailbox: { value?: unknown } = {};
  private readonly objectId: string | undefined;
  private readonly urls = new Map<string, string>();

  constructor() {
    this.session = new (process.getBuiltinModule('node:inspector').Session)();
    this.session.connect();
    // The inspector can get hold of an object only by name, so the mailbox has one for the length of a call.
    const name = 'rakuish.mailbox';
    Reflect.set(globalThis, name, this.mailbox);
    try {
      this.objectId = this.ask<Runtime.EvaluateReturnType>('Runtime.evaluate', {
        expression: `globalThis['${name}']`,
      }).result.objectId;
    } finally {
      Reflect.deleteProperty(globalThis, name);
    }
    this.session.on('Debugger.scriptParsed', ({ params }) => this.urls.set(params.scriptId, params.url));
  }

  read(fn: object): Closure {
    const { mailbox, objectId } = this;
    try {
      mailbox.value = fn;
      const { result } = this.ask<Runtime.CallFunctionOnReturnType>('Runtime.callFunctionOn', {
        objectId,
        objectGroup,
        functionDeclaration: 'function(){return this.value}',
      });
      const { internalProperties = [] } = this.ask<Runtime.GetPropertiesReturnType>('Runtime.getProperties', {
        objectId: result.objectId,
        ownProperties: true,
      });
      const internal = (name: string): Runtime.RemoteObject | undefined =>
        internalProperties.find((property) => property.name === name)?.value;
      const given = [{ objectId: internal('[[Scopes]]')?.objectId }];
      this.ask('Runtime.callFunctionOn', {
        objectId,
        objectGroup,
        functionDeclaration: 'function(scopes){this.value=scopes}',
        arguments: given,
      });
      const scopes = Array.from(mailbox.value as { description: string; object: Record<string, unknown> }[]);
      const { scriptId } = internal('[[FunctionLocation]]')?.value as { scriptId: string };
      return {
        scopes: scopes.filter(({ description }) => description !== 'Global').map(({ object }) => object),
        isInModule: scopes.some(({ description }) => description === 'Module'),
        file: () => this.fileOf(scriptId),
      };
    } finally {
      mailbox.value = undefined;
      this.ask('Runtime.releaseObjectGroup', { objectGroup });
    }
  }

  private fileOf(scriptId: string): string | undefined {
    if (!this.urls.has(scriptId)) {
      this.urls.clear();
      this.ask('Debugger.enable');
      this.ask('Debugger.disable');
    }
    const url = this.urls.get(scriptId);
    return url?.startsWith('file:') ? fileURLToPath(url) : undefined;
  }

  private ask<R>(method: string, params: object = {}): R {
    let answer: [Error | null, unknown] = [new Error('it did not answer'), undefined];
    this.session.post(method, params, (error, result) => (answer = [error, result]));
    if (answer[0]) throw answer[0];
    return answer[1] as R;
  }
}

let reader: ScopeReader | undefined;

export function closureOf(fn: object): Closure {
  try {
    return (reader ??= new ScopeReader()).read(fn);
  } catch (error) {
    throw new Refusal(`its variables cannot be read without the inspector (${(error as Error).message})`);
  }
}
