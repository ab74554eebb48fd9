// Where a worker can load the exports of installed packages for itself.
import { sep } from 'node:path';
import { moduleFiles } from '../inspect/scripts';
import { fileOf } from '../../modules/callers';
import { loadedModules, requireFile } from '../../modules/require';
import { isSandboxed } from '../../realm';
import { isObject, memberOfModule } from '../../reflection';
import { intrinsicAddress } from '../transfer/intrinsics';
import type { Address } from '../transfer/wire';
import { originOfFile } from './origin';

/** A module's file, and the name of one of its exports. */
export type Export = [file: string, name?: string];

export const addressOfExport = ([file, name]: Export): Address =>
  name === undefined ? ['package', file] : ['package', file, name];

/** In the order that the modules began to load, so a package's entry point comes first. */
const places = new Map<unknown, Export[]>();
const scanned = new Set<string>();

function note(value: unknown, place: Export): void {
  if (isObject(value) || typeof value === 'symbol') places.set(value, [...(places.get(value) ?? []), place]);
}

function scan(file: string, exported: unknown): void {
  scanned.add(file);
  if (!isObject(exported) || intrinsicAddress(exported)) return;
  note(exported, [file]);
  for (const name of Object.getOwnPropertyNames(exported)) {
    if (name !== 'prototype') note(memberOfModule(exported, name)?.[0], [file, name]);
  }
}

/** Takes note of the CommonJS modules and addons that have loaded since the last call, and that `isWanted` picks. */
function noteRequired(isWanted: (file: string) => boolean): void {
  const modules = loadedModules();
  for (const file in modules) {
    const module = modules[file];
    if (!scanned.has(file) && module?.loaded && isWanted(file)) scan(file, module.exports);
  }
}

export const isAddon = (file: string): boolean => file.endsWith('.node');

export const noteAddons = (): void => noteRequired(isAddon);

export const noteRequiredPackages = (): void => noteRequired((file) => originOfFile(file).kind === 'package');

function noteModule(file: string): void {
  if (scanned.has(file)) return;
  try {
    scan(file, requireFile(file));
  } catch {
    // It is still being evaluated, or has a top-level await. Its functions travel as source.
    scanned.add(file);
  }
}

export function noteImported(url: string, module: unknown): void {
  const file = fileOf(url);
  if (file && !scanned.has(file) && !loadedModules()[file]) scan(file, module);
}

const noted = new Set<string>();

/** Takes note of the loaded modules of the package in the folder `root`. */
export function notePackage(root: string): void {
  const isInside = (file: string): boolean => file.startsWith(root + sep);
  noteRequired(isInside);
  // A test runner's modules are not those that `require` would give.
  if (!noted.has(root) && !isSandboxed()) moduleFiles().filter(isInside).forEach(noteModule);
  noted.add(root);
}

export const exportsOf = (value: unknown): Export[] => places.get(value) ?? [];

export function hasLazyExports(file: string): boolean {
  const exported: unknown = loadedModules()[file]?.exports;
  return isObject(exported) && Object.keys(exported).some((name) => !memberOfModule(exported, name));
}
