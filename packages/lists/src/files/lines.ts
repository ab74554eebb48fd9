import { invalidArgument } from '@rakuish/containers/internal';
import { isOnlyAsync } from '../async/inlets';
import { checkCount } from '../checks';
import { Seq } from '../family/members';
import { encodingNamed } from './encoding';
import { Input } from './input';
import { LineIterator, type Reading } from './line-iterator';
import { RangedFile, type LineRange } from './ranges';

/** Options of `lines`. */
export interface LinesOptions {
  /** For text without a byte-order mark: any label that `TextDecoder` knows. The default is UTF-8. */
  encoding?: string;
  /** The longest line to accept, in bytes. The default is 64 MiB. */
  maxLineBytes?: number;
}

export function readingFor(options: LinesOptions): Reading {
  if (typeof options === 'string')
    throw invalidArgument('The options of lines', 'an object, such as { encoding }', options);
  const limit = checkCount('maxLineBytes', options.maxLineBytes ?? 2 ** 26, 1);
  return {
    encoding: encodingNamed(options.encoding ?? 'utf-8'),
    isGuessed: options.encoding === undefined,
    limit,
  };
}

/** The lines of a whole file or descriptor. `hyper` may take those of a regular file as ranges of bytes instead. */
export class FileLines extends LineIterator {
  private ranged: RangedFile | undefined = undefined;

  constructor(
    private readonly file: Input,
    reading: Reading,
  ) {
    super(file, reading);
  }

  /**
   * The next `count` lines, undecoded; unless `isExact`, only about that many. Nothing at the end, or if the lines can only
   * be pulled. `onRead` is told the number of lines in each range that is done with.
   */
  cutRange(count: number, isExact: boolean, onRead?: (count: number) => void): LineRange | undefined {
    if (this.isUntouched) {
      this.ranged = RangedFile.of(this.file, this.reading, onRead);
      if (this.ranged) this.giveUp();
    }
    return this.ranged?.cut(count, isExact);
  }

  /** Whether its lines go out as ranges. */
  get isRanged(): boolean {
    return !!this.ranged;
  }

  override closeWith(error: unknown): void {
    if (this.ranged?.closeWith(error)) this.failure = { error };
    super.closeWith(error);
  }
}

/**
 * The lines of a file or descriptor, without their ends (LF, CRLF or CR), in constant memory. A byte-order mark
 * selects UTF-8 or UTF-16. Bytes that are not valid are an error, never replacement characters. A file is closed
 * as soon as reading stops. A Seq that caches, as `at` makes it, keeps its file open until the end of a `using`, or
 * until it is collected. A descriptor is left open.
 * @example
 * lines('package.json').head(); // => {
 */
export function lines(from: string | URL | number, options: LinesOptions = {}): Seq<string> {
  const reading = readingFor(options);
  if (isOnlyAsync(from))
    throw invalidArgument('The source of lines', 'a path or a descriptor; asyncLines reads a stream', from);
  return new Seq(new FileLines(new Input(from), reading));
}
