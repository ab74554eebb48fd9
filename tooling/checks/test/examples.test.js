import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { manualExamples, moduleOf, publicNames, referenceExamples } from '../examples.js';
import { methodsWithoutExample } from '../public-surface.js';
import { ENTRIES, ROOT, run } from '../workspace.js';

const folder = join(import.meta.dirname, '../node_modules/.examples');
const names = await publicNames();
// The pipe has a `zip` and a `flat` of its own.
const pipeNames = await publicNames(ENTRIES.toSorted((a, b) => (b.file === 'pipe') - (a.file === 'pipe')));
const namesFor = (place) => (/lists\/src\/(everyday|pipe)\//.test(place) ? pipeNames : names);
const examples = [
  ...manualExamples().map(({ place, code }) => ({ place, text: moduleOf(code) })),
  ...referenceExamples().map(({ place, code }) => ({ place, text: moduleOf(code, namesFor(place)) })),
].map((example, i) => ({ ...example, file: join(folder, `${i}.mts`) }));

mkdirSync(folder, { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));
for (const { file, text } of examples) writeFileSync(file, text);

const options = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
  typeRoots: [join(ROOT, 'node_modules/@types')],
  skipLibCheck: true,
};
const program = ts.createProgram(
  examples.map(({ file }) => file),
  options,
);

test('every export has an example', () => {
  const documented = new Set(referenceExamples().map(({ documents }) => documents));
  expect([...names.keys()].filter((name) => !documented.has(name))).toEqual([]);
});

test('every public method has an example', () => {
  expect(methodsWithoutExample()).toEqual([]);
});

test.each(examples)('$place type-checks and runs', ({ file, text }) => {
  const problems = ts.getPreEmitDiagnostics(program, program.getSourceFile(file));
  expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
  const script = file.replace('.mts', '.mjs');
  writeFileSync(
    script,
    ts.transpileModule(text, { compilerOptions: { target: options.target, module: ts.ModuleKind.ESNext } })
      .outputText,
  );
  expect(() => run([process.execPath, script], ROOT)).not.toThrow();
});
