import Handlebars from 'handlebars';
import _ from 'lodash';
import MarkdownIt from 'markdown-it';

const markdown = new MarkdownIt({ linkify: true }).disable('emphasis');
Handlebars.registerHelper('markdown', (text) => new Handlebars.SafeString(markdown.render(text)));
const layout = Handlebars.compile('<h1>{{title}}</h1>{{markdown body}}');

const posts = [1, 2, 3].map((n) => ({ meta: { title: `<${n}>` }, body: `*see* https://example.org/${n}` }));

export default (run) =>
  run(posts)
    .map((post) => layout({ title: _.get(post, 'meta.title'), body: post.body }))
    .toArray();
