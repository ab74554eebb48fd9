// A value that cannot travel fails the run only if it is used.
import { RakuError } from '@rakuish/containers';

const standIns = new WeakSet<object>();
let touched: Error | undefined;

export function standIn(message: string, isCallable: boolean): object {
  const refuse = (): never => {
    touched = new RakuError('X::Hyper::NotSendable', message);
    throw touched;
  };
  const made = new Proxy(isCallable ? function () {} : {}, new Proxy({}, { get: () => refuse }));
  standIns.add(made);
  return made;
}

export const isStandIn = (value: object): boolean => standIns.has(value);

/** The error of the last use since the call before, even if the callback has caught it. */
export function takeTouched(): Error | undefined {
  const taken = touched;
  touched = undefined;
  return taken;
}
