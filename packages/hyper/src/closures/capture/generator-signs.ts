import type { Analysis } from '../source/analysis';
import { ANY_RANDOM, CLOCK, SECURE_RANDOM } from '../source/randomness';

/** What a function's text shows of an id generator. */
interface GeneratorSigns {
  drawsRandom: boolean;
  drawsSecurely: boolean;
  /** Whether it counts in an instance and reads a clock or a random number, as Snowflake generators do. */
  stampsInstance: boolean;
}

const signs = new WeakMap<Analysis, GeneratorSigns>();

export function signsOf(analysis: Analysis): GeneratorSigns {
  let found = signs.get(analysis);
  if (!found) {
    const drawsRandom = ANY_RANDOM.test(analysis.text);
    const stampsInstance = analysis.countsInThis && (drawsRandom || CLOCK.test(analysis.text));
    found = { drawsRandom, drawsSecurely: drawsRandom && SECURE_RANDOM.test(analysis.text), stampsInstance };
    signs.set(analysis, found);
  }
  return found;
}
