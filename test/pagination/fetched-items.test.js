import { mouse } from '../support/input.js';
import { expect, frames, rectOf, until } from '../support/page.js';
import { page } from '../refresh/harness.js';
import { served } from './harness.js';

const OLD = `${origin}/old/`;

/** Loads one page of this markup, whose base is /old/. */
async function fetched(markup, own = '') {
  const url = served(`<base href="/old/"><body>${markup}`);
  const fixture = await page(
    `<infinite-scroll-pagination next-selector=".next" item-selector=".post">
      <div class="post" id="own">Own${own}</div><a class="next" href="${url}">Older</a>
    </infinite-scroll-pagination>`,
  );
  await until(() => fixture.$('infinite-scroll-pagination').state === 'done');
  const [, ...items] = fixture.root.querySelectorAll('.post');
  return { ...fixture, url: origin + url, items, item: items[0] };
}

const inPost = (markup) => fetched(`<div class=post>${markup}</div>`);

describe('a fetched item', () => {
  afterEach(() => delete window.ran);

  it('keeps what only looks like an address or a handler', async () => {
    const markup =
      '<p data-action="click->like#toggle" data-poster="ann" data-cite="7" data-href="tab" action="like" online="" once="1" onboarding="2" on="tap:x" title="url(a)"></p>' +
      '<x-like action="toggle" cite="me" only=""></x-like>' +
      '<form method="dialog" action="/kept" online=""><input name="online"></form>';
    const { item } = await inPost(markup);
    const expected = document.createElement('div');
    expected.innerHTML = markup.replace('/kept', `${origin}/kept`);
    expect(item.innerHTML).to.equal(expected.innerHTML);
  });

  it('resolves each kind of address', async () => {
    const places = {
      'a ping': 'x x',
      'area href': 'x',
      'q cite': 'x',
      'button formaction': 'x',
      'video poster': 'x',
      'video data-poster': 'x',
      'table background': 'x',
      'link imagesrcset': 'x 1x, x 2x',
      'source srcset': 'x 1x',
      'div data-src': 'x',
      'img data-lazy-src': 'x',
      'img data-lazy-srcset': 'x 2x',
      'x-player src': 'x',
      'svg xlink:href': 'x',
      'svg fill': 'url("x")',
    };
    const entries = Object.entries(places).map(([place, value]) => [...place.split(' '), value]);
    // In a template, where nothing is requested.
    const { $ } = await inPost(
      `<template>${entries.map(([tag, name, value]) => `<${tag} ${name}='${value}'></${tag}>`).join('')}</template>`,
    );
    const { children } = $('template').content;
    entries.forEach(([tag, name, value], index) =>
      expect(children[index].getAttribute(name), tag).to.equal(value.replace(/\bx\b/g, `${OLD}x`)),
    );
  });

  it('sends a form or a link with no address to its own page', async () => {
    const { item, url } = await inPost(
      '<form><button formaction=""></button></form><a href=""></a>',
    );
    const [form, link] = item.children;
    expect([form.action, form[0].formAction, link.href]).to.eql([url, url, OLD]);
  });

  it('resolves the addresses in its styles, and nothing else there', async () => {
    const css = (at) =>
      `@import "${at}a.css"; /* it's url(b) */ p::after { content: "url(c)" "d"; fill: url(#e);
      background: image-set("${at}f.png" 1x type("image/png"), url("${at}g.png") 2x) }`;
    const { $ } = await inPost(
      `<template><style>${css('')}</style></template>
      <p hidden style="background: -webkit-image-set('h.png' 1x), url(i\\(\\31 \\).png)"></p>`,
    );
    expect($('template').content.textContent).to.equal(css(OLD));
    expect($('p').style.backgroundImage).to.contain(`${OLD}h.png`).and.contain(`${OLD}i(1).png`);
  });

  it('loses every handler, whether or not it is a property here', async () => {
    const names = new Set(['onfocusin', 'ontouchstart', 'onbegin', 'onend', 'onrepeat']);
    for (const tag of ['video', 'body']) {
      for (const name in document.createElement(tag)) if (/^on/.test(name)) names.add(name);
    }
    const { $ } = await inPost(`<video ${[...names].join(' ')}></video>`);
    expect($('video').getAttributeNames()).to.eql([]);
  });

  it('shows its declared shadow roots, nested too, and runs nothing in them', async () => {
    const { item } = await inPost(
      `<template shadowrootmode=open shadowrootdelegatesfocus shadowrootclonable>
        <a href=x onfocusin="window.ran=1">Link</a><script>window.ran=1</script>
        <div><template shadowrootmode=closed><img src="data:," onerror="window.ran=1" hidden>
          <div style="height: 70px"></div></template></div>
      </template><template shadowrootmode=open>Second</template>`,
    );
    const root = item.shadowRoot;
    await mouse.click(root.querySelector('div'));
    await frames(5);
    expect(rectOf(root.querySelector('div')).height).to.equal(70);
    expect([root.activeElement.href, root.clonable, window.ran]).to.eql([
      `${OLD}x`,
      true,
      undefined,
    ]);
    expect(item.querySelector('template').content.textContent).to.equal('Second');
  });

  it('has its custom elements upgraded, with or without the root that they declare', async () => {
    customElements.define(
      'x-own-root',
      class extends HTMLElement {
        root = this.attachShadow({ mode: 'open' }).append('Made');
      },
    );
    const { item } = await inPost(
      '<x-own-root><template shadowrootmode=open>Declared</template></x-own-root><x-own-root></x-own-root>',
    );
    expect([...item.children].map((child) => child.shadowRoot.textContent)).to.eql([
      'Made',
      'Made',
    ]);
  });

  it('shows nothing that is for browsers without script, and is not doubled by it', async () => {
    const fallback = '<noscript><img alt=Fallback></noscript>';
    const { items, root } = await fetched(
      `<div class=post id=own>Own${fallback}</div><div class=post>New${fallback}</div>
      <noscript><div class=post>New</div></noscript>`,
      fallback,
    );
    expect(items.map((item) => item.textContent)).to.eql(['New']);
    expect(root.querySelector('img')).to.equal(null);
  });

  it('has a frame sandboxed only if that could reach the page', async () => {
    // The same test server, by another name.
    const away = `http://localhost:${location.port}/player`;
    const { $ } = await inPost(
      `<template><iframe src=about:blank data-lazy-src=${away}></iframe><iframe data-src=${away}></iframe>
      <iframe src=${away}></iframe><iframe src=about:blank data-lazy-src=own></iframe>
      <iframe src=own data-src=${away}></iframe><iframe src="data:text/html,x"></iframe></template>`,
    );
    const sandboxed = [...$('template').content.children].map((each) =>
      each.hasAttribute('sandbox'),
    );
    expect(sandboxed).to.eql([false, false, false, true, true, true]);
  });
});
