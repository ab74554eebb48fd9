import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { build, buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { PORTABLE } from '../workspace.js';
import { moduleFor, SMOKE } from './smoke.js';

const bundle = (contents) =>
  buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
    minify: true,
    format: 'esm',
    tsconfigRaw: {},
  }).outputFiles[0].text;

// Shows that the policy is really in force.
const PROBE = "try { new Function(''); console.log('eval allowed') } catch { console.log('eval refused') }";

const server = createServer(({ url }, response) => {
  const [, policy, name, isScript] = url.split('/');
  if (!SMOKE[name]) return response.writeHead(204).end();
  if (isScript)
    return response.setHeader('content-type', 'text/javascript').end(bundle(moduleFor(name) + PROBE));
  if (policy === 'strict') response.setHeader('content-security-policy', "default-src 'self'");
  return response
    .setHeader('content-type', 'text/html')
    .end(`<script type="module" src="${url}/script"></script>`);
});
let browser;

beforeAll(async () => {
  const executablePath = process.env.PATH.split(delimiter)
    .flatMap((folder) => ['chromium', 'google-chrome'].map((name) => join(folder, name)))
    .find(existsSync);
  if (!executablePath)
    throw new Error('This needs chromium on the PATH; on Debian, run: apt-get install chromium');
  browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
  await once(server.listen(0, '127.0.0.1'), 'listening');
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

test.each(
  PORTABLE.flatMap((name) => [
    [name, 'open', 'eval allowed'],
    [name, 'strict', 'eval refused'],
  ]),
)('%s runs in a page whose policy is %s', async (name, policy, probed) => {
  const page = await browser.newPage();
  const logged = [];
  page
    .on('console', (message) => message.type() === 'log' && logged.push(message.text()))
    .on('pageerror', (error) => logged.push(error.message));
  await page.goto(`http://127.0.0.1:${server.address().port}/${policy}/${name}`);
  await expect.poll(() => logged, { timeout: 10_000 }).toEqual([SMOKE[name][2], probed]);
});

test('an AsyncSeq reads a fetch body in a page, and cancels a stream', async () => {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/open/lists`);
  const content = bundle(`import { asyncSeq } from '@rakuish/lists';
    let isCancelled = false;
    const endless = new ReadableStream({ pull: (out) => out.enqueue(1), cancel: () => (isCancelled = true) });
    const { body } = await fetch(location.href);
    const text = await asyncSeq(body.pipeThrough(new TextDecoderStream())).join();
    const total = await asyncSeq(endless).map(async (n) => n * 2, { concurrency: 3 }).take(200).sum();
    window.outcome = [text.slice(0, 7), total, isCancelled];`);
  await page.addScriptTag({ content, type: 'module' });
  await expect
    .poll(() => page.evaluate('window.outcome'), { timeout: 10_000 })
    .toEqual(['<script', 400, true]);
});

test('hyper says in a page that it needs Node, where a bundler has emptied its modules', async () => {
  const emptying = {
    name: 'empty-node',
    setup(parent) {
      parent.onResolve({ filter: /^node:/ }, ({ path }) => ({ path, namespace: 'empty' }));
      parent.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: 'module.exports = {};' }));
    },
  };
  const contents = `import { hyper } from '@rakuish/hyper';
    try { hyper([1]).map(String).toArray(); } catch (error) { window.outcome = error.message; }`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    write: false,
    format: 'esm',
    tsconfigRaw: {},
    plugins: [emptying],
  });
  const page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text, type: 'module' });
  await expect.poll(() => page.evaluate('window.outcome'), { timeout: 10_000 }).toMatch(/needs Node/);
});

test('a multi brings none of lists with it', () => {
  expect(bundle("export { multi, sub, Int } from '@rakuish/signatures'")).not.toMatch(/pullOne|X::Seq/);
  expect(bundle("export { slurpy } from '@rakuish/signatures'")).toMatch(/pullOne/);
});
