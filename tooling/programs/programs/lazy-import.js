import { createRequire } from 'node:module';
import { marked } from 'marked';

const require = createRequire(import.meta.url);
require('big.js').DP = 1;
marked.use({ breaks: true });

async function render(text) {
  const [configured, unloaded] = [await import('marked'), await import('date-fns/isLeapYear')];
  return [configured.marked.parse(text), unloaded.isLeapYear(0), `${require('big.js')(1).div(3)}`];
}

export default (run) => Promise.all(run(['a\nb']).map(render).toArray());
