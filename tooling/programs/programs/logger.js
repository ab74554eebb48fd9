import pino from 'pino';

const log = pino({ level: 'info' }, pino.destination(2));

export const refusal =
  /^X::Hyper::NotSendable: Cannot send log\b[^:]*between threads: [^.]*\. Make it on each thread with perThread/;

export const isRefusedOnlyOnWorkers = true;

export default (run) =>
  run([1])
    .map((n) => log.info(n) ?? n)
    .toArray();
