// Rows that a server wrote into a list, from before the script until the data has come.
import { wheel } from '../support/input.js';
import { expect, frames, rectOf, steady, until } from '../support/page.js';
import { pageOf } from './snippet.js';

const ITEMS = Array.from({ length: 60 }, (_, at) => ({ n: `R${at}`, g: `G${Math.floor(at / 7)}` }));
const DATA = JSON.stringify(ITEMS);
const hex = [...new TextEncoder().encode(DATA)].map((byte) => byte.toString(16)).join('');

const ROWS = ITEMS.slice(0, 30)
  .map(({ n, g }, at) => {
    const header = at % 7 ? '' : `<div data-header-index="${at}"><h3>${g}</h3></div>`;
    return `${header}<div data-index="${at}"><p><a href="#">${n}</a></p></div>`;
  })
  .join('');

const listOf = (attributes, more = '') => `<link rel="stylesheet" href="/dist/cdn/scrollwork.css">
  <style>[data-index$="3"] p { height: 70px } sticky-infinite-list { --list-gap: 4px }</style>
  <sticky-infinite-list group-by="g" ${attributes}>
    <template data-header><h3 data-text="g"></h3></template>
    <template data-item><p><a href="#" data-text="n"></a></p></template>
    ${ROWS}<p slot="loading">Loading</p><p slot="empty">Empty</p>${more}
  </sticky-infinite-list>`;

async function runScript(page) {
  const script = Object.assign(page.createElement('script'), {
    src: '/dist/cdn/scrollwork.iife.js',
  });
  page.head.append(script);
  await until(() => page.querySelector('sticky-infinite-list').hasUpdated);
  await frames(3);
}

/** The text and place of each row that shows. */
const places = (page) =>
  [...page.querySelectorAll('a')]
    .filter((link) => rectOf(link).top > 0 && rectOf(link).top < 380)
    .map((link) => `${link.textContent} ${Math.round(rectOf(link).top)}`)
    .sort();
const shows = (page, slot) => rectOf(page.querySelector(`[slot="${slot}"]`)).height > 0;

function gated(status = 200) {
  const gate = `rows${Math.random()}`;
  return {
    src: `src="/echo/data?gate=${gate}&status=${status}&hex=${hex}"`,
    open: () => fetch(`/echo/open?gate=${gate}`),
  };
}

describe('rows written into a list', () => {
  for (const [where, style, around = ''] of [
    ['its own box', 'style="height: 400px"'],
    ['the page', ''],
    [
      'a connection',
      '',
      '<appbar-connection style="height: 400px"><app-bar max-extent="60" style="height: 60px"></app-bar>',
    ],
  ])
    for (const scrolled of [false, true])
      it(`stay in place in ${where}, ${scrolled ? 'scrolled' : 'at the start'}`, async () => {
        const { src, open } = gated();
        const page = await pageOf([around + listOf(`${src} ${style}`)]);
        const list = page.querySelector('sticky-infinite-list');
        const top = places(page);
        if (scrolled) {
          for (let turn = 0; turn < 4; turn++) await wheel({ x: 200, y: 200 }, 120);
          await until(() => !places(page).includes(top[0]));
        }
        const before = await steady(() => places(page));
        expect(before.length).to.be.above(3);

        await runScript(page);
        expect(places(page)).to.deep.equal(before);
        expect([shows(page, 'loading'), shows(page, 'empty')]).to.deep.equal([false, false]);

        await open();
        await list.layoutComplete;
        expect(list.querySelector(':scope > [data-index]')).to.equal(null);
        expect(places(page)).to.deep.equal(before);
        expect(await list.scrollToIndex(50)).to.equal(true);
      });

  it('give way to inline data, and pass the focus on', async () => {
    const page = await pageOf([listOf('', `<script type="application/json">${DATA}</script>`)]);
    const before = places(page);
    const written = page.querySelector('[data-index="2"] a');
    written.focus();
    await runScript(page);
    expect(places(page)).to.deep.equal(before);
    expect([written.isConnected, page.activeElement.textContent]).to.deep.equal([false, 'R2']);
  });

  it('stay when the load fails', async () => {
    const { src, open } = gated(500);
    const page = await pageOf([listOf(src, '<p slot="error">Sorry</p>')]);
    page.defaultView.reportError = () => {};
    await runScript(page);
    await open();
    await until(() => shows(page, 'error'));
    expect(places(page).length).to.be.above(3);
  });

  it('wait for items, and give way to none', async () => {
    const page = await pageOf([listOf('')]);
    await runScript(page);
    expect([places(page).length > 3, shows(page, 'empty')]).to.deep.equal([true, false]);
    page.querySelector('sticky-infinite-list').items = [];
    await until(() => shows(page, 'empty'));
    expect(places(page)).to.deep.equal([]);
  });

  it('do not hold a list back from where a script sends it', async () => {
    const page = await pageOf([listOf('style="height: 400px"')]);
    const list = page.querySelector('sticky-infinite-list');
    await runScript(page);
    list.scrollTop = 200;
    Object.assign(list, { items: ITEMS, position: { index: 40, offset: 0 } });
    await list.layoutComplete;
    expect(list.position.index).to.equal(40);
  });
});
