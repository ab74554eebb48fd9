import { crc32 } from 'hash-wasm';

export default (run) =>
  Promise.all(
    run(['a', 'b'])
      .map((text) => crc32(text))
      .toArray(),
  );
