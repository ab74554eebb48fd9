// Markdown to HTML, with a configured marked.
import { Marked } from 'marked';
import { words, type Program } from '../program';

const section = (seed: number): string =>
  `## ${words(seed, 3)}\n\n${words(seed, 40)} *${words(seed, 2)}* [more](/${seed})\n\n- ${words(seed, 5)}\n- \`${seed}\`\n\n| a | b |\n|---|---|\n| ${seed} | <b>x</b> |\n`;

export default {
  itemsASecond: 1500,
  itemAt: (index) => Array.from({ length: 8 }, (_, i) => section(index + i)).join('\n'),
  make() {
    const markdown = new Marked({ breaks: true, renderer: { html: () => '' } });
    return (text) => markdown.parse(text, { async: false }).length;
  },
} satisfies Program<string>;
