import pino from 'pino';
import { perThread } from '@rakuish/hyper';

const log = perThread(() => pino({ level: 'error' }, pino.destination(2)));

export default (run) =>
  run([1, 2])
    .map((n) => log.value.info(n) ?? log.value.level)
    .toArray();
