import type { Topic } from './case';
import { readAnswers } from './recorded';

export const PAGE = new URL('../../../docs/differences.md', import.meta.url);

const code = (text: string): string => `\`${text.replaceAll('|', '\\|')}\``;

export function differencesPage(topics: Topic[]): string {
  const sections = [...new Set(topics.map((topic) => topic.package))].flatMap((name) => {
    const rows = topics
      .filter((topic) => topic.package === name)
      .flatMap((topic) => {
        const answers = readAnswers(topic);
        return topic.cases.flatMap(({ raku, difference }) =>
          difference
            ? [
                `| ${code(raku)} | ${code(answers.get(raku) ?? '')} | ${code(difference.ours)} | ${difference.reason} |`,
              ]
            : [],
        );
      });
    return rows.length
      ? [`## ${name}\n\n| Raku | Rakudo | Rakuish | Why |\n| --- | --- | --- | --- |\n${rows.join('\n')}\n`]
      : [];
  });
  return [
    '# Differences from Rakudo\n',
    '<!-- Generated from the conformance cases by `npm run conformance -- --write-differences`. -->\n',
    'Each row is a case that fails if either answer changes. The oracle is Rakudo 2022.12, language 6.d.\n',
    ...sections,
  ].join('\n');
}
