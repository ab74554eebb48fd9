import { isUtf8, type Buffer } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { invalidArgument } from '@rakuish/containers/internal';
import { mended } from './code-pages';

export interface Encoding {
  name: string;
  /** What `encodingNamed` makes it from. */
  label: string;
  /** The bytes in a code unit. */
  width: 1 | 2;
  unitAt(bytes: Buffer, offset: number): number;
  /** The text of whole lines, or `undefined` if the bytes are not valid. */
  decode(bytes: Buffer): string | undefined;
}

export const LF = 10;
export const CR = 13;
/** How many bytes at the start of a text tell its encoding. */
export const SAMPLE = 4096;
const TAB = 9;
const ESCAPE = 27;

const MARKS: [name: string, bytes: number[]][] = [
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const byteAt = (bytes: Buffer, offset: number): number => bytes[offset] ?? 0;

export function encodingNamed(label: string): Encoding {
  // The web's "latin1" is really windows-1252; Node's is the one that people mean.
  if (/^(latin-?1|iso-?8859-1)$/i.test(label))
    return { name: 'latin1', label, width: 1, unitAt: byteAt, decode: (bytes) => bytes.toString('latin1') };
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label.replace(/^utf-?(?=\d)/i, 'utf-'), { fatal: true, ignoreBOM: true });
  } catch {
    throw invalidArgument('The encoding', 'one such as utf-8, utf-16le, latin1 or windows-1252', label);
  }
  const name = decoder.encoding;
  if (name === 'utf-8')
    return {
      name,
      label,
      width: 1,
      unitAt: byteAt,
      decode: (bytes) => (isUtf8(bytes) ? bytes.toString() : undefined),
    };
  const decode = (bytes: Uint8Array): string | undefined => {
    const fresh = new TextDecoder(name, { fatal: true, ignoreBOM: true });
    try {
      // Streaming avoids a shortcut by which some Node versions read windows-1252 as latin1.
      return fresh.decode(bytes, { stream: true }) + fresh.decode();
    } catch {
      return undefined;
    }
  };
  if (name === 'utf-16le')
    return { name, label, width: 2, unitAt: (bytes, offset) => bytes.readUInt16LE(offset), decode };
  if (name === 'utf-16be')
    return { name, label, width: 2, unitAt: (bytes, offset) => bytes.readUInt16BE(offset), decode };
  return { name, label, width: 1, unitAt: byteAt, decode: mended(name, label, decode) };
}

/** Whether more bytes could yet make `start` a byte-order mark. */
export function mayBecomeMark(start: Buffer): boolean {
  return MARKS.some(([, mark]) => start.length < mark.length && start.every((byte, i) => byte === mark[i]));
}

function markOf(start: Buffer): { name: string; length: number } | undefined {
  const found = MARKS.find(([, mark]) => mark.every((byte, i) => byte === start[i]));
  return found && { name: found[0], length: found[1].length };
}

/**
 * Unmarked UTF-16 is often valid UTF-8 too. It shows in control bytes at every other place, which is how most
 * alphabets look, or in a zero beside several line ends. One stray zero is not enough.
 */
function unmarkedUtf16(start: Buffer): string | undefined {
  const units = Math.min(start.length, SAMPLE) >> 1;
  for (const [name, offset] of [
    ['utf-16le', 1],
    ['utf-16be', 0],
  ] as const) {
    let controls = 0;
    let lineEnds = 0;
    for (let i = 0; i < units; i++) {
      const [high, low] = [byteAt(start, 2 * i + offset), byteAt(start, 2 * i + 1 - offset)];
      if (high === 0 && (low === LF || low === CR)) lineEnds++;
      if ((high < TAB || (high > CR && high < ESCAPE)) && low !== 0) controls++;
    }
    if (controls > units / 2 || lineEnds > 1) return name;
  }
  return undefined;
}

/** The encoding of a text that begins with `start`: that of its byte-order mark, or else the `given` one. */
export function detect(
  start: Buffer,
  given: Encoding,
  isGuessed: boolean,
): { encoding: Encoding; markLength: number } | { problem: string } {
  const mark = markOf(start);
  if (mark?.name === 'utf-32')
    return { problem: 'the text is UTF-32, which no encoding option can read; convert it to UTF-8' };
  if (mark) return { encoding: encodingNamed(mark.name), markLength: mark.length };
  const likely = isGuessed && unmarkedUtf16(start);
  if (!likely) return { encoding: given, markLength: 0 };
  return {
    problem: `the text looks like UTF-16 without a byte-order mark; set the encoding option to ${likely}`,
  };
}

/** Starts a line whose bytes were not all valid, where such lines are wanted. No valid text starts with half a character. */
export const DAMAGED = '\udc00';

/** The text, with U+FFFD for what is not valid. */
export function decodeLeniently({ name }: Encoding, bytes: Buffer): string {
  const decoder = new TextDecoder(name, { ignoreBOM: true });
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
