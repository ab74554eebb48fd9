import ts from 'typescript';

// Once it has been used, it is copied, which is slow.
export const isColdOnly = true;

export default (run) =>
  run(['let a: number = 1'])
    .map((code) => ts.transpile(code))
    .toArray();
