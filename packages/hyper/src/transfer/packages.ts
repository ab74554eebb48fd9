import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Address } from './wire';

export const requireFile = createRequire(process.execPath);

const addresses = new WeakMap<object, Address>();
const scanned = new Set<string>();
let entryPoint: string | undefined;

function isPackageFile(file: string): boolean {
  try {
    entryPoint ??= realpathSync(process.argv[1] ?? '');
  } catch {
    entryPoint = '';
  }
  // Loading the program itself in a worker would run it again, and a worker has its own copy of this library.
  return /[\\/]node_modules[\\/]/.test(file) && !/[\\/]@rakuish[\\/]/.test(file) && file !== entryPoint;
}

function scan(file: string, exported: unknown): void {
  scanned.add(file);
  if (typeof exported !== 'function' && (typeof exported !== 'object' || exported === null)) return;
  const members = Object.entries(Object.getOwnPropertyDescriptors(exported)).filter(
    ([, { value }]) => typeof value === 'function',
  );
  // An export that is only data travels as a snapshot, like any other data.
  if ((typeof exported === 'function' || members.length) && !addresses.has(exported))
    addresses.set(exported, ['package', file]);
  for (const [name, { value }] of members)
    if (!addresses.has(value as object)) addresses.set(value as object, ['package', file, name]);
}

/** Takes note of the CommonJS packages loaded since the last call. */
export function noteLoadedPackages(): void {
  for (const file in requireFile.cache) {
    const module = scanned.has(file) ? undefined : requireFile.cache[file];
    if (!module?.loaded) continue;
    if (isPackageFile(file)) scan(file, module.exports);
    else scanned.add(file);
  }
}

/** Takes note of an ES module that is loaded already, if it belongs to a package. */
export function noteModule(file: string): void {
  if (scanned.has(file) || !isPackageFile(file)) return;
  try {
    scan(file, requireFile(file));
  } catch {
    // It is still being evaluated, or has a top-level await. Its functions travel as source.
    scanned.add(file);
  }
}

/** Where a worker can load this export of an installed package for itself. */
export function packageAddress(value: object): Address | undefined {
  return addresses.get(value);
}
