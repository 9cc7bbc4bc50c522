// Turns one Markdown file into the body of its page.
import { Marked } from 'marked';
import { highlight } from './highlight.mjs';

/** A table with a cell longer than this holds sentences, and is stacked on a phone. */
const LONGEST_FIGURE = 48;

/** Entities stay as they are, so the result is still safe in HTML. */
export const withoutTags = (html) => html.replace(/<[^>]*>/g, '');

/** The site mirrors the repository, so a relative link needs only its file's new name. */
export const pageOf = (link) =>
  /^\w+:/.test(link) ? link : link.replace('README.md', 'index.md').replace(/\.md(?=#|$)/, '.html');

/** As GitHub makes them, so that one link works both there and here. */
function slugOf(html, taken) {
  const base = withoutTags(html)
    .toLowerCase()
    .replace(/&#?\w+;|[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
  let slug = base;
  for (let count = 1; taken.includes(slug); count++) slug = `${base}-${count}`;
  return slug;
}

function code(source, language = 'text') {
  const html = `<code>${highlight(source, language)}</code>`;
  return language === 'html'
    ? `<div class="example"><div class="source" tabindex="0"><pre>${html}</pre></div></div>\n`
    : `<pre tabindex="0">${html}</pre>\n`;
}

function table(head, body) {
  const labels = [...head.matchAll(/<th\b.*?>(.*?)<\/th>/g)].map(([, html]) => withoutTags(html));
  const cells = [...body.matchAll(/<td.*?>(.*?)<\/td>/g)].map(([, html]) => withoutTags(html));
  const isApi = labels.at(-1) === 'Description';
  let cell = 0;
  const labelled = body.replace(/<td/g, () => `<td data-label="${labels[cell++ % labels.length]}"`);
  const html = `<table><thead>${head}</thead><tbody>${labelled}</tbody></table>`;
  if (isApi || cells.some(({ length }) => length > LONGEST_FIGURE)) {
    return `<div class="table prose${isApi ? ' api' : ''}">${html}</div>\n`;
  }
  // It may scroll sideways, which the keyboard can do only if it takes the focus.
  return `<div class="table" tabindex="0" role="group" aria-label="Table">${html}</div>\n`;
}

/** Gives the `html`, and the `headings` as `{ level, id, html }`. */
export function renderMarkdown(markdown) {
  const headings = [];
  const marked = new Marked({
    walkTokens(token) {
      if (token.type === 'link') token.href = pageOf(token.href);
    },
    renderer: {
      code,
      table,
      // A short name is never broken at its hyphens.
      codespan: (html) => `<code${html.length > 36 ? '' : ' class="name"'}>${html}</code>`,
      heading(html, level) {
        const taken = headings.map(({ id }) => id);
        const id = slugOf(html, taken);
        headings.push({ level, id, html });
        const content = level === 1 || html.includes('<a ') ? html : `<a href="#${id}">${html}</a>`;
        return `<h${level} id="${id}">${content}</h${level}>\n`;
      },
    },
  });
  return { html: marked.parse(markdown), headings };
}
