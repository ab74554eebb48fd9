import { agree, answerOf } from './answer';
import type { Case, Topic } from './case';
import { readAnswers, type Answers } from './recorded';

export interface Result {
  package: string;
  topic: string;
  raku: string;
  js: string;
  status: 'same' | 'differs' | 'failed';
  expected: string;
  actual: string;
  /** For a failure, what went wrong. */
  problem?: string;
}

export function judge(
  { difference }: Pick<Case, 'difference'>,
  ours: string,
  recorded: string | undefined,
  live?: string,
): Pick<Result, 'status' | 'expected' | 'actual' | 'problem'> {
  const failed = (problem: string, expected: string, actual = ours): ReturnType<typeof judge> => ({
    status: 'failed',
    problem,
    expected,
    actual,
  });
  const rakudo = live ?? recorded;
  if (rakudo === undefined) return failed('there is no recorded answer; run with --record', '');
  if (!difference)
    return agree(ours, rakudo)
      ? { status: 'same', expected: rakudo, actual: ours }
      : failed("the answer is not Rakudo's", rakudo);
  if (rakudo !== recorded)
    return failed("Rakudo's side of this difference has changed", recorded ?? '', rakudo);
  if (ours !== difference.ours) return failed('our side of this difference has changed', difference.ours);
  return agree(ours, rakudo)
    ? failed('this is listed as a difference, but is none', rakudo)
    : { status: 'differs', expected: rakudo, actual: ours };
}

/** Without the numbers that the bundler adds to imported names. */
const sourceOf = (js: () => unknown): string => js.toString().replace(/\b([A-Za-z]{3,})\d+\b/g, '$1');

export async function check(
  topics: Topic[],
  live: Answers | undefined,
  onResult: () => void,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const topic of topics) {
    const recorded = readAnswers(topic);
    for (const one of topic.cases) {
      const verdict = judge(one, await answerOf(one.js), recorded.get(one.raku), live?.get(one.raku));
      results.push({
        package: topic.package,
        topic: topic.name,
        raku: one.raku,
        js: sourceOf(one.js),
        ...verdict,
      });
      onResult();
    }
  }
  return results;
}
