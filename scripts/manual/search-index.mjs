// What the site's search box searches. A <list-query> keeps the order of its data, so the entries
// are ranked here: headings first, then the names in the API tables, and then all other text.
import { withoutTags } from './markdown.mjs';

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

const textOf = (html) =>
  withoutTags(html.replaceAll('</td>\n<td', '</td> · <td'))
    .replace(/&(amp|lt|gt|quot|#39);/g, (_, name) => ENTITIES[name])
    .replace(/\s+/g, ' ')
    .trim();

const BLOCK =
  /<h\d id="(?<id>.*?)">(?<heading>.*?)<\/h\d>|<(?<tag>p|li|tr)>(?<body>[^]*?)<\/\k<tag>>/g;

/** `pages` are `{ path, html }`. The search reads an entry's `words`, and shows the rest. */
export function searchIndex(pages) {
  const [topics, names, passages] = [[], [], []];
  for (const { path, html } of pages) {
    let page, title, url;
    for (const { groups } of html.matchAll(BLOCK)) {
      const { id, heading, body } = groups;
      if (heading) {
        title = page ? `${page} › ${textOf(heading)}` : textOf(heading);
        url = page ? `${path}#${id}` : path;
        page ??= title;
        topics.push({ kind: 'Topics', title, url, words: title });
      } else if (body.includes('data-label="Description"')) {
        const cells = body.trim().split('\n').map(textOf);
        const words = `${page} › ${cells[0]}`;
        names.push({ kind: 'API', title: words, text: cells.at(-1), url, words });
      } else if (!body.includes('</th>') && textOf(body)) {
        const text = textOf(body);
        passages.push({ kind: 'In the text', title, text, url, words: text });
      }
    }
  }
  return [...topics, ...names, ...passages];
}
