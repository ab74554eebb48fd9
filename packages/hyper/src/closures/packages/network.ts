// Which packages talk to the network. A call to one cannot be begun on one thread and finished on another.
import { scriptsUnder } from '../inspect/scripts';
import { fs } from '../../realm';
import { originOf, type Package } from './origin';

const IMPORTS_SOCKETS = /(?:from|import|require)\s*\(?\s*['"](?:node:)?(?:https?|http2|net|tls|dgram)['"]/;
/** As a value, which the name of a method is not. */
const USES_FETCH = /(?:await |return |[=>|?] ?|globalThis\.)fetch\b/;

/** Code that is compiled for the web calls `fetch` just to load its own binary. */
const isClientCode = (text: string): boolean =>
  IMPORTS_SOCKETS.test(text) || (USES_FETCH.test(text) && !text.includes('WebAssembly'));

/** The file is read, as the inspector takes many times longer to give a script's text. */
function textOf(file: string | undefined): string {
  try {
    return file ? fs().readFileSync(file, 'latin1') : '';
  } catch {
    return '';
  }
}

const verdicts = new WeakMap<Package, boolean>();

export function isOfNetworkClient(fn: object): boolean {
  const owner = originOf(fn);
  if (owner.kind !== 'package' || !owner.root) return false;
  const isClient =
    verdicts.get(owner) ?? scriptsUnder(owner.root).some(({ file }) => isClientCode(textOf(file)));
  verdicts.set(owner, isClient);
  return isClient;
}
