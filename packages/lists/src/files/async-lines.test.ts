import { once } from 'node:events';
import { createReadStream, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PassThrough, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { asyncSeq } from '..';
import { asyncLines, lines } from '../node';

const folder = mkdtempSync(join(tmpdir(), 'async-lines-'));
const path = join(folder, 'text');
afterAll(() => rmSync(folder, { recursive: true }));

async function outcomeOf(make) {
  const got = [];
  try {
    for await (const line of make()) got.push(line);
  } catch (error) {
    got.push([error.code, error.message.replace(/^.*?, line/, 'line')]);
  }
  return got;
}

test('it gives the lines and the errors of lines, wherever the chunks are cut', async () => {
  const text = fc
    .array(fc.constantFrom('a', 'é', '😀', '\n', '\r', '\r\n', 'long line'))
    .map((parts) => parts.join(''));
  const encodings = [
    (s) => Buffer.from(s),
    (s) => Buffer.from(`\ufeff${s}`),
    (s) => Buffer.from(`\ufeff${s}`, 'utf16le'),
    (s) => Buffer.from(s.replaceAll('😀', ''), 'latin1'),
  ];
  await fc.assert(
    fc.asyncProperty(
      text,
      fc.constantFrom(...encodings),
      fc.integer({ min: 1, max: 9 }),
      async (content, encode, size) => {
        const bytes = encode(content);
        writeFileSync(path, bytes);
        const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
          bytes.subarray(i * size, (i + 1) * size),
        );
        const expected = await outcomeOf(() => lines(path));
        expect(await outcomeOf(() => asyncLines(path))).toEqual(expected);
        expect(await outcomeOf(() => asyncLines(Readable.from(chunks)))).toEqual(expected);
      },
    ),
    { numRuns: 300 },
  );
});

test('it takes text that is cut inside a character, and refuses to decode text again', async () => {
  expect(await asyncLines(Readable.from(['a\ud83d', '\ude00\nb'])).toArray()).toEqual(['a😀', 'b']);
  await expect(asyncLines(Readable.from(['é']), { encoding: 'latin1' }).toArray()).rejects.toThrow(
    'not decoded text',
  );
});

test.each([
  [join(folder, 'missing'), 'X::IO::DoesNotExist'],
  [folder, 'X::IO::Directory'],
])('%s is the error that lines gives', async (from, code) => {
  await expect(asyncLines(from).count()).rejects.toMatchObject({ code });
});

test.runIf(process.platform === 'linux')('a file is closed before the result arrives', async () => {
  writeFileSync(path, 'line\n'.repeat(1e5));
  const open = () => readdirSync('/proc/self/fd').length;
  const before = open();
  await asyncLines(path).head();
  await asyncSeq(createReadStream(path)).head();
  await asyncSeq(createReadStream(path)).take(0).toArray();
  expect(open()).toBe(before);
});

test('a line comes as soon as it is complete', async () => {
  const stream = new PassThrough();
  stream.write('one\ntw');
  expect([await asyncLines(stream).head(), stream.destroyed]).toEqual(['one', true]);
});

test('readline loses no line to a late read, and is closed', async () => {
  const reader = createInterface({ input: Readable.from(['a\nb\nc\n']) });
  const all = asyncSeq(reader);
  await new Promise((resolve) => setTimeout(resolve, 10));
  expect([await all.take(2).toArray(), reader.closed]).toEqual([['a', 'b'], true]);
});

test("a stream's early error waits for the read", async () => {
  const all = asyncSeq(createReadStream(join(folder, 'missing')));
  await new Promise((resolve) => setTimeout(resolve, 10));
  await expect(all.count()).rejects.toMatchObject({ code: 'ENOENT' });
});

test('a fetch body goes through stream.pipeline, and stopping cancels the response', async () => {
  let closed;
  const server = createServer((_, response) => {
    closed = once(response, 'close');
    response.write('1\n2\n3\n');
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { body } = await fetch(`http://127.0.0.1:${server.address().port}`);
  const written = [];
  const sink = new Writable({ write: (chunk, _, done) => done(void written.push(String(chunk))) });
  await pipeline(asyncLines(body).take(2), (source) => asyncSeq(source).map((line) => `<${line}>`), sink);
  await closed;
  server.close();
  expect([written, body.locked]).toEqual([['<1>', '<2>'], false]);
});

test('a server can still reply once it has stopped reading a request', async () => {
  const server = createServer(async (request, response) => {
    const read = asyncLines(request).map((line) => JSON.parse(line));
    response.statusCode = await read.count().then(
      () => 200,
      () => 400,
    );
    response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const post = (body) => fetch(`http://127.0.0.1:${server.address().port}`, { method: 'POST', body });
    expect([(await post('1\n2\n')).status, (await post('1\n{\n3\n')).status]).toEqual([200, 400]);
  } finally {
    server.close().closeAllConnections();
  }
});
