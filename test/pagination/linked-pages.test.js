import {
  expect,
  frames,
  openPage,
  recordErrors,
  recordWarnings,
  steady,
  until,
} from '../support/page.js';
import { page, part } from '../refresh/harness.js';
import { served } from './harness.js';

const PAGES = '/test/pagination/pages';
const textsIn = (root) =>
  [...root.querySelectorAll('.post')].map((post) => post.textContent.trim());

async function blog(next, state = 'done') {
  const fixture = await page(
    `<infinite-scroll-pagination next-selector="a.next" item-selector=".post">
      <section><article class="post" id="one">One</article></section>
      <a class="next" style="display: block" href="${next}">Older</a>
    </infinite-scroll-pagination>`,
  );
  const pagination = fixture.$('infinite-scroll-pagination');
  await until(() => pagination.state === state);
  return { ...fixture, pagination, texts: () => textsIn(fixture.$('section')) };
}

describe('pagination with no script', () => {
  it('follows redirects and relative links to the last page, under Trusted Types', async () => {
    const frame = await openPage(`${PAGES}/strict.html`);
    await until(() => frame.querySelector('infinite-scroll-pagination').state === 'done');
    expect(textsIn(frame)).to.deep.equal(['One', 'Two', 'Three']);
    expect(frame.querySelector('.post a').pathname).to.equal(`${PAGES}/2/two.html`);
    expect(frame.querySelector('.next').checkVisibility()).to.equal(false);
  });

  it('starts over from the first page on a refresh', async () => {
    const frame = await openPage(`${PAGES}/strict.html`);
    const pagination = frame.querySelector('infinite-scroll-pagination');
    await until(() => pagination.state === 'done');
    frame.querySelector('.post').textContent = 'Stale';
    pagination.autoPages = 0;
    await frame.querySelector('refresh-indicator').refresh();
    expect(textsIn(frame)).to.deep.equal(['One']);
    expect(frame.querySelector('.next').checkVisibility()).to.equal(true);
    pagination.autoPages = 1;
    await until(() => textsIn(frame).length === 2);
    expect(frame.querySelector('.next').pathname).to.equal(`${PAGES}/2/last.html`);
  });

  it('follows a <link> in the head, among other relations and in any case', async () => {
    const last = served('<p class=post>Three');
    const second = served(`<link rel="prefetch NEXT" href=" ${last}#top "><p class=post>Two`);
    const { $ } = await page(
      `<infinite-scroll-pagination next-selector="[rel~=next]" item-selector=".post">
        <section><p class="post">One</p></section><a rel="next" href="${second}">Older</a>
      </infinite-scroll-pagination>`,
    );
    await until(() => $('infinite-scroll-pagination').state === 'done');
    expect(textsIn($('section'))).to.deep.equal(['One', 'Two', 'Three']);
  });

  it('ends at a link that loops', async () => {
    expect((await blog(`${PAGES}/2/loop.html`)).texts()).to.deep.equal(['One', 'Loop']);
  });

  it('resolves addresses by the page’s base', async () => {
    const { $ } = await blog(
      served(`<base href="/old/"><div class=post><a id=a href="../x">x</a><a id=b href="#note">n</a>
        <img loading=lazy hidden src="i.png" srcset="s,1.png 1x,l.png 2x" data-src="d.png">
        <p hidden style="background: url('b.png')"></div>`),
    );
    const old = `${origin}/old`;
    expect([$('#a').getAttribute('href'), $('#b').getAttribute('href')]).to.deep.equal([
      `${origin}/x`,
      '#note',
    ]);
    expect([$('img').src, $('img').dataset.src]).to.deep.equal([`${old}/i.png`, `${old}/d.png`]);
    expect($('img').srcset).to.equal(`${old}/s,1.png 1x,${old}/l.png 2x`);
    expect($('p').style.backgroundImage).to.contain(`${old}/b.png`);
  });

  for (const [name, bytes, type, text] of [
    ['its header', '<p class=post>caf\xe9 \x80', 'text/html; charset=windows-1252', 'café €'],
    ['a meta tag', '<meta charset=shift_jis><p class=post>\x93\xfa\x96\x7b', 'text/html', '日本'],
    [
      'a late meta tag',
      `<!--${' '.repeat(1100)}--><meta charset=koi8-r><p class=post>\xcd\xc9\xd2`,
      'text/html',
      'мир',
    ],
    ['a byte-order mark', `\xff\xfe${[...'<p class=post>é'].join('\0')}\0`, 'text/html', 'é'],
    ['nothing, in UTF-8', '<p class=post>caf\xc3\xa9', 'text/html', 'café'],
  ]) {
    it(`decodes a page by ${name}`, async () => {
      expect((await blog(served(bytes, type))).texts()).to.deep.equal(['One', text]);
    });
  }

  it('runs no script from the page', async () => {
    const { $ } = await blog(
      served(`<script class=post>window.ran = 1</script><div class=post onclick="window.ran = 1">
        <script>window.ran = 1</script><img src="data:," onerror="window.ran = 1">
        <a id=link href=" JavaScript:window.ran = 1">x</a><svg><script>window.ran = 1</script></svg>
        <iframe srcdoc="<script>parent.ran = 1</script>"></iframe></div>`),
    );
    $('#link').click();
    await frames(10);
    expect(window.ran).to.equal(undefined);
    expect($('script') === null && $('iframe').hasAttribute('sandbox')).to.equal(true);
  });

  it('doubles neither a post that slipped a page nor one within another', async () => {
    const { $ } = await blog(
      served('<p class=post id=one>One</p><div class=post>Two<p class=post>quoted</div>'),
    );
    expect([...$('section').children].map((post) => post.textContent)).to.deep.equal([
      'One',
      'Twoquoted',
    ]);
  });

  it('takes forms with like texts for different items, whatever their fields are named', async () => {
    const form = (next) =>
      `<form class=post><input name=id><input name=after>Buy</form><a class=next href="${next}"></a>`;
    expect((await blog(served(form(served(form('')))))).texts()).to.eql(['One', 'Buy', 'Buy']);
  });

  it('leaves a link to another origin as a link', async () => {
    const warnings = recordWarnings();
    // The same test server, by another name.
    const { $, texts } = await blog(`http://localhost:${location.port}${PAGES}/2/last.html`);
    expect(texts()).to.deep.equal(['One']);
    expect(warnings[0]).to.contain('not of this origin');
    expect($('.next').checkVisibility()).to.equal(true);
  });

  for (const [name, url, message] of [
    ['an error status', served('<p class=post>Oops', 'text/html', 503), 'status 503'],
    [
      'an encoding it cannot know',
      served('<p class=post>caf\xe9 au lait'),
      'declares no known encoding',
    ],
    ['an empty answer', served(''), 'is empty'],
    ['what is not HTML', served('{}', 'application/json'), 'not an HTML page'],
    ['a redirect to another origin', `/moved-away${PAGES}/2/last.html`, 'another origin'],
    [
      'a redirect to another origin that allows the read',
      `/moved-away${PAGES}/2/last.html?cors`,
      'last.html?cors redirects to another origin',
    ],
  ]) {
    it(`fails on ${name}, losing nothing`, async () => {
      const errors = recordErrors();
      const { $, texts, pagination } = await blog(url, 'error');
      expect(errors[0].message).to.contain(message);
      expect($('.next').getAttribute('href')).to.equal(url);
      $('.next').href = `${PAGES}/2/last.html`;
      pagination.retry();
      await until(() => pagination.state === 'done');
      expect(texts()).to.deep.equal(['One', 'Three']);
    });
  }

  it('waits at a page with no items, and says which', async () => {
    const warnings = recordWarnings();
    const { texts, pagination } = await blog(
      served(`<a class=next href="${PAGES}/2/last.html">`),
      'idle',
    );
    await until(() => !part(pagination, 'button').hidden);
    expect(await steady(texts)).to.deep.equal(['One']);
    expect(warnings[0]).to.contain('item-selector ".post"');
    pagination.retry();
    await until(() => texts().length === 2);
  });
});
