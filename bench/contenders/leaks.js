import '../../dist/index.js';
import { configure } from '../page/scrollwork-list.js';

const SCROLLER =
  '<div style="height: 100px; overflow: auto"><p style="height: 400px">Text</p></div>';
const MARKUP = {
  'app-bar': `<appbar-connection style="height: 200px"><app-bar floating bouncing>Bar</app-bar>${SCROLLER}</appbar-connection>`,
  'appbar-connection':
    '<appbar-connection><app-bar>Bar</app-bar><p style="height: 900px">Text</p></appbar-connection>',
  'detect-scroll': `<detect-scroll edges="shadow" focusable>${SCROLLER}</detect-scroll>`,
  'scroll-bar': `<scroll-bar auto-hide>${SCROLLER}</scroll-bar>`,
  'infinite-list': '<infinite-list count="1000" style="height: 100px"></infinite-list>',
  'scroll-bottom-sheet': `<scroll-bottom-sheet open>${SCROLLER}</scroll-bottom-sheet>`,
  'scroll-configuration': `<scroll-configuration root scrollbars="always" overscroll="glow" drag-devices="mouse" auto-scroll>${SCROLLER}</scroll-configuration>`,
  'sticky-infinite-grid': `<sticky-infinite-grid count="1000" style="height: 100px">
    <template data-item><p data-text="$index"></p></template></sticky-infinite-grid>`,
  'sticky-infinite-table': `<sticky-infinite-table sort-by="a" style="height: 100px">
    <script type="application/json">[{ "a": 2, "b": 1 }, { "a": 1, "b": 2 }]</script></sticky-infinite-table>`,
  'table-column': `<sticky-infinite-table count="9"><table-column field="$index"></table-column></sticky-infinite-table>`,
  'sticky-infinite-list': `<sticky-infinite-list count="1000" style="height: 100px">
    <template data-header><b data-text="$index"></b></template><template data-item><p data-text="$index"></p></template></sticky-infinite-list>`,
};
MARKUP['list-selection'] =
  `<list-selection name="row" selected="1">${MARKUP['sticky-infinite-list']}</list-selection>`;
MARKUP['scroll-scrubber'] = `<scroll-scrubber>${MARKUP['sticky-infinite-list']}</scroll-scrubber>`;
MARKUP['list-query'] =
  `<list-query><input type="search" value="1">${MARKUP['sticky-infinite-table']}</list-query>`;
const AT_ONCE = 20;

/** `tag` is mounted and removed `count` times; with none, a list is scrolled through `count` rows. */
export function mount(stage, options) {
  const { tag } = options;
  const list = tag ? undefined : stage.appendChild(document.createElement('sticky-infinite-list'));
  if (list) list.style.height = '100%';
  const handle = list && configure(list, { count: 1e6, grouped: true });

  async function scrollThrough(count, frames) {
    const goal = list.position.index + count;
    // A list mounts every row on the way only while the steps are short, so many go in one frame.
    while (list.position.index < goal) {
      for (let step = 0; step < 20; step++) list.scrollToIndex(list.visibleRange.last);
      await frames(1);
    }
    await list.scrollToIndex(0);
  }

  async function churn(count, frames) {
    for (let done = 0; done < count; done += AT_ONCE) {
      stage.innerHTML = (MARKUP[tag] ?? `<${tag}>${SCROLLER}</${tag}>`).repeat(AT_ONCE);
      await frames(2);
      stage.replaceChildren();
    }
  }
  return { ...handle, exercise: tag ? churn : scrollThrough };
}
