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

/** Prints what a program gives on threads, serially, and on threads again, now that its packages have been used. */
export async function compare(program) {
  const cold = await outcomeOf(program, hyper);
  const serial = await outcomeOf(program, (source) => seq(source));
  const warm = program.isColdOnly ? serial : await outcomeOf(program, hyper);
  const { refusal, warning } = program;
  console.log(JSON.stringify({ cold, serial, warm, refusal: refusal?.source, warning: warning?.source }));
}
