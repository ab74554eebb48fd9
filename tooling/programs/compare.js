import { inspect } from 'node:util';
import { hyper } from '@rakuish/hyper';
import { seq } from '@rakuish/lists';

async function outcomeOf(program, run) {
  try {
    return inspect(await program.default(run), { depth: 9 });
  } catch (error) {
    return `${error.code}: ${error.message}`;
  }
}

const onWorkers = (source, options) => hyper(source, { degree: 2, ...options });

/**
 * Prints what a program gives on workers, wherever `hyper` chooses, serially, and on workers again, now that its
 * packages have been used.
 */
export async function compare(program) {
  const cold = await outcomeOf(program, onWorkers);
  const chosen = await outcomeOf(program, (source) => hyper(source));
  const serial = await outcomeOf(program, (source) => seq(source));
  const warm = (program.isColdOnly ?? program.refusal) ? undefined : await outcomeOf(program, onWorkers);
  const { refusal, warning, isRefusedOnlyOnWorkers } = program;
  const expected = { refusal: refusal?.source, warning: warning?.source, isRefusedOnlyOnWorkers };
  console.log(JSON.stringify({ cold, serial, warm, chosen, ...expected }));
}
