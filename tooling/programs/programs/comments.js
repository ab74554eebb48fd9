import { marked } from 'marked';

marked.use({ renderer: { html: () => '', link: ({ text }) => text } });

export default (run) =>
  run(['[a](b) <img onerror=x>', '<script>x</script>\n\n*c*'])
    .map((text) => marked.parse(text))
    .toArray();
