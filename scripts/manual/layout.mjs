// What surrounds each page: the head, the top bar and the navigation.
import { withoutTags } from './markdown.mjs';

function contents({ path, headings }, pages, root) {
  const sections = headings
    .filter(({ level }) => level === 2 || level === 3)
    .map(
      ({ level, id, html }) =>
        `<li class="level-${level}"><a href="#${id}">${withoutTags(html)}</a></li>`,
    );
  const items = pages.map(({ path: other, label }) =>
    other === path
      ? `<li><a href="${root}${other}" aria-current="page">${label}</a><ul>${sections.join('')}</ul></li>`
      : `<li><a href="${root}${other}">${label}</a></li>`,
  );
  return `<nav id="site-contents" popover aria-label="Manual"><ul>${items.join('\n')}</ul></nav>`;
}

function neighbours({ path }, pages, root) {
  const at = pages.findIndex((page) => page.path === path);
  const link = (page, rel, word) =>
    page
      ? `<a rel="${rel}" href="${root}${page.path}"><small>${word}</small> ${page.label}</a>`
      : '';
  return link(pages[at - 1], 'prev', 'Previous') + link(pages[at + 1], 'next', 'Next');
}

const SEARCH = `<search id="site-search"><list-query fields="words"><list-selection>
<input type="search" role="combobox" aria-expanded="false" aria-autocomplete="list" aria-label="Search the manual" placeholder="Search" autocomplete="off">
<sticky-infinite-list group-by="kind" aria-label="Results" hidden>
<template data-header><p class="kind" data-text="kind"></p></template>
<template data-item><p><span data-text="title"></span> <small data-if="text" data-text="text"></small></p></template>
</sticky-infinite-list>
</list-selection></list-query></search>`;

/** `page` is `{ path, html, headings }`, and `pages` are all of them as `{ path, label }`. */
export function layout(page, pages) {
  const root = '../'.repeat(page.path.split('/').length - 1);
  const title = withoutTags(page.headings[0]?.html ?? page.path);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${root ? `${title} · Scrollwork` : title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${root}demo/demo.css">
<link rel="stylesheet" href="${root}manual/layout.css">
<link rel="stylesheet" href="${root}manual/text.css">
<link rel="stylesheet" href="${root}manual/code.css">
<link rel="stylesheet" href="${root}manual/search.css">
<script type="module" src="${root}manual/examples.js"></script>
<script type="module" src="${root}manual/search.js"></script>
</head>
<body>
<header>
<a class="skip" href="#site-text">Skip to the text</a>
<a class="home" href="${root}index.html">Scrollwork</a>
${SEARCH}
<a href="${root}demo/index.html">Demos</a>
<button popovertarget="site-contents">Contents</button>
</header>
${contents(page, pages, root)}
<main id="site-text">
${page.html}
<nav class="neighbours" aria-label="Previous and next page">${neighbours(page, pages, root)}</nav>
</main>
</body>
</html>
`;
}
