// Finds the code examples in the manual and in JSDoc, and turns each into a module that checks its own comments:
//   expression; // => its gist          expression; // throws CODE
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ENTRIES, ROOT, run } from './workspace.js';

const filesMatching = (pattern) =>
  run(['git', 'ls-files', '--cached', '--others', '--exclude-standard'], ROOT)
    .split('\n')
    .filter((file) => pattern.test(file));

function examplesIn(files, pattern, clean = (code) => code) {
  return files.flatMap((file) => {
    const text = readFileSync(join(ROOT, file), 'utf8');
    return [...text.matchAll(pattern)].map((found) => ({
      place: `${file}:${text.slice(0, found.index).split('\n').length}`,
      code: clean(found[1]),
      documents: found[2],
    }));
  });
}

/** One that needs Redis is run by the cluster's own tests, which start one. */
export const manualExamples = () =>
  examplesIn(filesMatching(/(?<!\.api)\.md$/), /^```(?:ts|js)\n([^]*?)^```/gm).filter(
    ({ code }) => !code.includes('redis://'),
  );

export const referenceExamples = () =>
  examplesIn(
    filesMatching(/^packages\/.*\/src\/.*\.ts$/),
    /@example\n([^]*?)\*\/\s*(?:\/\/.*\s*)*(?:export |abstract |static |async )*(?:(?:const|class|function) )?(\w+)/g,
    (code) => code.replace(/^ *\* ?/gm, ''),
  );

/** The specifier of each public name, from the first of `entries` that has it. */
export async function publicNames(entries = ENTRIES) {
  const names = new Map();
  for (const { specifier } of entries)
    for (const name of Object.keys(await import(specifier))) names.set(name, names.get(name) ?? specifier);
  return names;
}

/** With `names`, those that the code uses are imported for it. */
export function moduleOf(code, names = new Map()) {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  const [used, declared, edits] = [new Set(), new Set(), []];
  const visit = (node) => {
    if (ts.isIdentifier(node))
      (ts.isVariableDeclaration(node.parent) && node.parent.name === node ? declared : used).add(node.text);
    const claim = ts.isExpressionStatement(node) && /^ *\/\/ (=>|throws) (.*)/.exec(code.slice(node.end));
    if (claim) {
      const [expression, wanted] = [node.expression.getText(), JSON.stringify(claim[2])];
      edits.push([
        node,
        claim[1] === '=>'
          ? `$equal($gist(${expression}), ${wanted});`
          : `$throws(() => (${expression}), { code: ${wanted} });`,
      ]);
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  if (edits.length !== (code.match(/\/\/ (=>|throws) /g) ?? []).length)
    throw new Error(`A claim does not follow an expression in:\n${code}`);
  return [
    "import { strictEqual as $equal, throws as $throws } from 'node:assert';",
    "import { gist as $gist } from '@rakuish/containers';",
    ...[...used]
      .filter((name) => names.has(name) && !declared.has(name))
      .map((name) => `import { ${name} } from '${names.get(name)}';`),
    edits.reduceRight(
      (text, [node, replacement]) => text.slice(0, node.getStart()) + replacement + text.slice(node.end),
      code,
    ),
  ].join('\n');
}
