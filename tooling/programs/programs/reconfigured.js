import { marked } from 'marked';

const render = (run) =>
  run(['a\nb'])
    .map((text) => marked.parse(text))
    .toArray();

// Workers keep what they have rebuilt, but only for a run that captures the same.
export default (run) =>
  [false, false, true, true, false].map((breaks) => {
    marked.setOptions({ breaks });
    return render(run);
  });
