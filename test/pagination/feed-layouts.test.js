import { devtools, engine } from '../support/input.js';
import { afterTest, expect, record, recordWarnings, rectOf, until } from '../support/page.js';
import { page, part } from '../refresh/harness.js';
import { served } from './harness.js';

const TAG = 'infinite-scroll-pagination';
const feed = (content, id = '') =>
  `<${TAG} ${id && `id=${id}`} next-selector=.next item-selector=.post>${content}</${TAG}>`;
const post = (text) => `<li class=post>${text}</li>`;
const link = (url) => (url ? `<a class=next href="${url}">More</a>` : '');
const textsIn = (root) => [...root.querySelectorAll('.post')].map((item) => item.textContent);

/** Renders each page with the address of the next, and shows the first until all feeds are done. */
async function site(count, render) {
  let markup;
  for (let number = count; number; number--) markup = render(number, markup && served(markup));
  const fixture = await page(markup);
  await until(() => [...fixture.root.querySelectorAll(TAG)].every(({ state }) => state === 'done'));
  return fixture;
}

describe('where linked pages go', () => {
  const LAYOUTS = {
    'within them': (id, posts, next) => feed(posts + next, id),
    'after them': (id, posts, next) => feed(posts, id) + next,
    'before them': (id, posts, next) => `<div>${next}${feed(posts, id)}</div>`,
  };
  for (const [name, layout] of Object.entries(LAYOUTS)) {
    it(`gives two feeds each of their pages once, with the links ${name}`, async () => {
      const third = served(layout('a', post('a2'), '') + layout('b', post('b3'), ''));
      const second = served(layout('a', post('a2'), '') + layout('b', post('b2'), link(third)));
      const first = (id, url) => layout(id, post(`${id}1`), link(url));
      const { root } = await site(1, () => first('a', second) + first('b', second));
      expect(textsIn(root)).to.eql(['a1', 'a2', 'b1', 'b2', 'b3']);
    });
  }

  it('takes nothing of another feed or a sidebar where its own is empty or absent', async () => {
    const warnings = recordWarnings();
    const other = feed(post('b2'), 'b');
    const { root } = await site(
      1,
      () =>
        feed(post('a1') + link(served(post('side') + feed('', 'a') + other)), 'a') +
        feed(post('b1'), 'b') +
        feed(post('c1') + link(served(other)), 'c'),
    );
    expect(textsIn(root)).to.eql(['a1', 'b1', 'c1']);
    expect(warnings).to.have.length(2);
  });

  it('knows its feed under an id that changes from page to page', async () => {
    const { root } = await site(3, (n, next) => feed(post(n) + link(next), `feed${n}`));
    expect(textsIn(root)).to.eql(['1', '2', '3']);
  });

  it('adds to the list that it is placed after', async () => {
    const warnings = recordWarnings();
    const { $ } = await site(
      3,
      (n, next) =>
        `<aside>${post('side')}</aside><ul style="display: grid; grid: auto / 1fr 1fr">${post(n)}</ul>` +
        feed(link(next)),
    );
    expect([textsIn($('ul')), warnings]).to.eql([['1', '2', '3'], []]);
    expect(rectOf($('ul').children[1]).top).to.equal(rectOf($('ul').children[0]).top);
  });

  for (const [name, render] of Object.entries({
    'before the list': (n, next) => `${feed(link(next))}<ul>${post(n)}</ul>`,
    'after two lists': (n, next) => `<ul>${post(n)}</ul><ul>${post(n)}</ul>${feed(link(next))}`,
  })) {
    it(`says what to wrap when it is placed ${name}`, async () => {
      const warnings = recordWarnings();
      const { root } = await site(2, render);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain('Wrap the list of ".post"');
      expect(textsIn(root)).to.include('2');
    });
  }

  it('fills an element that starts empty, if later pages have their items in it', async () => {
    const { $ } = await site(
      3,
      (n, next) => `<div>${post('side')}</div>${feed((n > 1 ? post(n) : '') + link(next))}`,
    );
    expect(textsIn($(TAG))).to.eql(['2', '3']);
  });
});

describe('linked pages', () => {
  it('end at a 204', async () => {
    const { $, root } = await site(1, () => feed(post(1) + link(served('', 'text/html', 204))));
    expect([textsIn(root), $('.next').checkVisibility()]).to.eql([['1'], false]);
  });

  it('fire page-load once their items are in', async () => {
    const loads = record(document, 'page-load');
    const heights = [];
    const measure = ({ detail }) => heights.push(rectOf(detail.items[0]).height);
    document.addEventListener('page-load', measure);
    afterTest(() => document.removeEventListener('page-load', measure));
    const url = served(`<p class=post id=old>1</p><p class=post style="height: 40px">2</p>`);
    const { root } = await site(1, () => feed(`<p class=post id=old>1</p>${link(url)}`));
    expect(loads).to.eql([{ url: origin + url, items: [root.querySelectorAll('p')[1]] }]);
    expect(heights).to.eql([40]);
  });

  (engine === 'chromium' ? it : it.skip)('print without the status and its button', async () => {
    const { $ } = await page(feed(post(1) + link('/next')).replace('>', ' auto-pages=0>'));
    const shown = () => ['.status', 'button'].map((name) => part($(TAG), name).checkVisibility());
    expect(shown()).to.eql([true, true]);
    afterTest(() => devtools('Emulation.setEmulatedMedia', { media: '' }));
    await devtools('Emulation.setEmulatedMedia', { media: 'print' });
    expect(shown()).to.eql([false, false]);
  });
});
