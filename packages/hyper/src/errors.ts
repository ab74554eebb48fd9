import { RakuError } from '@rakuish/containers';

/** How a value was reached, for error messages. */
export interface Path {
  /** A variable or a role, or with `parent`, a key. */
  label: string;
  parent?: Path;
  /** Whether the callback reaches it only through another value, and so may never use it. */
  isIndirect?: boolean;
}

export function pathText(path: Path): string {
  const labels = [];
  for (let step: Path | undefined = path; step; step = step.parent) labels.push(step.label);
  const [root, ...keys] = labels.reverse();
  return [root, ...(keys.length > 6 ? ['…', ...keys.slice(-5)] : keys)].join('.');
}

export function notSendable(what: string, reason: string): RakuError {
  const remedy = 'Use plain data, or move the code into a module and pass task(moduleUrl, exportName)';
  return new RakuError('X::Hyper::NotSendable', `Cannot send ${what} between threads: ${reason}. ${remedy}`);
}

export function capturedWrite(what: string): RakuError {
  const remedy =
    'Return the results instead, share a SharedArrayBuffer, or keep state for each thread in a task(moduleUrl, exportName)';
  return new RakuError(
    'X::Hyper::CapturedWrite',
    `A callback changed ${what}, but a worker has only a copy, so the change would be lost. ${remedy}`,
  );
}

export function workerDied(reason: string): RakuError {
  return new RakuError(
    'X::Hyper::WorkerDied',
    `A worker thread died: ${reason}. The next run will start a new one`,
  );
}

export function cannotStart(cause: unknown): RakuError {
  const { code, message } = cause as NodeJS.ErrnoException;
  const reason =
    code === 'ERR_ACCESS_DENIED' ? "Node's permission model forbids it; add --allow-worker" : message;
  return new RakuError('X::Hyper::WorkerDied', `Cannot start a thread: ${reason}`, { cause });
}
