// A file of JSON lines, as a web server would write it.
import { closeSync, mkdtempSync, openSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Request {
  id: number;
  path: string;
  status: number;
}

function lineFor(id: number): string {
  return JSON.stringify({
    id,
    time: new Date(1e12 + id * 1000).toISOString(),
    method: id % 5 ? 'GET' : 'POST',
    path: `/api/items/${(id * 7) % 997}`,
    status: id % 13 ? 200 : 500,
    ms: (id % 1000) / 7,
    user: { name: `user${id % 5000}`, admin: id % 50 === 0 },
    agent: 'Mozilla/5.0 (X11; Linux x86_64)',
  });
}

/** Writes a log of about that size, and gives its path. The file goes when the process ends. */
export function writeLog(megabytes: number): string {
  const folder = mkdtempSync(join(tmpdir(), 'rakuish-bench-'));
  process.once('exit', () => rmSync(folder, { recursive: true }));
  const path = join(folder, 'requests.jsonl');
  const file = openSync(path, 'w');
  for (let id = 0, bytes = 0; bytes < megabytes * 1e6; id += 1000)
    bytes += writeSync(file, Array.from({ length: 1000 }, (_, i) => `${lineFor(id + i)}\n`).join(''));
  closeSync(file);
  return path;
}
