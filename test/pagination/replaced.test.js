import { mouse } from '../support/input.js';
import { expect, until } from '../support/page.js';
import { openBlog, range, untilFetched } from './blog.js';

async function expectToEndWith(blog, numbers) {
  await blog.loadUntil(numbers.at(-1));
  blog.toEnd();
  await until(() => blog.feed.state === 'done');
  expect(blog.numbers).to.eql(numbers);
}

async function finished(settings) {
  const blog = await openBlog({ pages: 3, ids: false, ...settings });
  await expectToEndWith(blog, range(1, 24));
  await blog.settled();
  return blog;
}

describe('reset() of linked pages', () => {
  it('loads a feed again that was swapped out and back', async () => {
    const blog = await finished();
    for (const [path, first] of [
      ['after/4/', 5],
      ['', 1],
    ]) {
      await blog.set({ cursor: first > 1 });
      blog.feed.innerHTML = await blog.markup(path);
      blog.feed.reset();
      await expectToEndWith(blog, range(first, 24));
    }
  });

  it('shows the link that it hid, drops the record, and doubles no page that stayed', async () => {
    const blog = await finished();
    await until(() => blog.recordNames.length);
    blog.feed.reset();
    expect([blog.$('.next').checkVisibility(), blog.recordNames]).to.eql([true, []]);
    expect(blog.window.history.scrollRestoration).to.equal('auto');
    await expectToEndWith(blog, range(1, 24));
    expect(await blog.set()).to.have.length(2);
  });

  it('takes the address of the new feed for its first', async () => {
    const blog = await finished({ updateUrl: true });
    blog.window.history.pushState(null, '', `${blog.root}page/2/`);
    blog.feed.innerHTML = await blog.markup('page/2/');
    blog.feed.reset();
    blog.window.scrollTo(0, 0);
    await blog.settled();
    expect([blog.address, blog.$('base')]).to.eql(['page/2/', null]);
    await blog.refresh();
    expect((await blog.set())[2]).to.equal('page/2/');
  });

  it('takes back the address of a later page', async () => {
    const blog = await finished({ updateUrl: true });
    await until(() => blog.address === 'page/3/');
    blog.feed.reset();
    expect([blog.address, blog.window.document.title, blog.$('base')]).to.eql(['', 'Page 1', null]);
  });
});

describe('a copy of linked pages', () => {
  const COPIES = {
    clone: (main) => main.replaceWith(main.cloneNode(true)),
    markup: (main) => (main.outerHTML = String(main.outerHTML)),
  };
  for (const [name, copy] of Object.entries(COPIES)) {
    it(`goes on where the earlier element was: ${name}`, async () => {
      const blog = await openBlog({ ids: false, box: true, updateUrl: name === 'markup' });
      const top = await blog.read(20);
      copy(blog.$('main'));
      await blog.expectAt(20, top);
      await expectToEndWith(blog, range(1, 48));
      expect(await blog.set()).to.have.length(5);
    });

    it(`is done if the earlier one was, and can show its link: ${name}`, async () => {
      const blog = await finished();
      blog.window.scrollTo(0, 0);
      await blog.settled();
      copy(blog.$('main'));
      await until(() => blog.feed.state === 'done');
      expect(blog.numbers).to.eql(range(1, 24));
      blog.feed.reset();
      expect(blog.$('.next').checkVisibility()).to.equal(true);
    });
  }

  for (const paused of [false, true]) {
    it(`loads the pages that a return ${paused ? 'was to skip' : 'has skipped'}`, async () => {
      const blog = await openBlog({ ids: false, pages: 5 });
      const top = await blog.read(29);
      const { length } = await blog.set({ paused });
      await blog.reload();
      await (paused ? untilFetched(blog, length + 1) : blog.expectAt(29, top));
      COPIES.clone(blog.$('main'));
      await blog.set({ paused: false });
      await blog.settled();
      await blog.expectAll(1, 40);
    });
  }

  it('starts from its link if what it was handed is damaged', async () => {
    const blog = await openBlog({ pages: 3 });
    const copy = blog.$('main').cloneNode(true);
    copy.firstElementChild.dataset.scrollworkPages = '{';
    blog.$('main').replaceWith(copy);
    await expectToEndWith(blog, range(1, 24));
  });

  for (const library of ['turbo', 'htmx']) {
    for (const settings of [{}, { updateUrl: true }, { box: true }, { pages: 4 }]) {
      it(`goes Back with ${library}: ${JSON.stringify(settings)}`, async () => {
        const { pages = 5 } = settings;
        const blog = await openBlog({ [library]: true, ids: false, ...settings, pages });
        const { document } = blog.window;
        const top = await blog.read(20);
        await blog.open(20);
        expect(blog.$('base')).to.equal(null);
        await blog.back();
        await blog.expectAt(20, top);
        expect(blog.window.document === document).to.equal(true);
        await blog.expectAll(1, pages * 8);
      });
    }

    it(`starts at the top on a fresh visit with ${library}`, async () => {
      const blog = await openBlog({ [library]: true });
      await blog.read(20);
      await blog.open(20);
      await mouse.click(blog.$('a'));
      await until(() => blog.numbers.length === 8);
      await blog.settled();
      expect([blog.top(1), blog.numbers]).to.eql([120, range(1, 8)]);
    });
  }
});

describe('a morph of linked pages', () => {
  async function morph(blog, url) {
    const { feed, window } = blog;
    const morphed = new Promise((resolve) => window.addEventListener('turbo:morph', resolve));
    window.Turbo.visit(url, { action: 'replace' });
    await morphed;
    expect(blog.feed === feed).to.equal(true);
  }

  for (const settings of [{}, { ids: true }, { updateUrl: true }]) {
    it(`loads again after Turbo’s refresh: ${JSON.stringify(settings)}`, async () => {
      const blog = await finished({ turbo: true, ...settings });
      await blog.set({ added: 2 });
      await morph(blog, blog.window.document.baseURI);
      await expectToEndWith(blog, range(-1, 24));
    });
  }

  it('drops the load that was under way', async () => {
    const blog = await openBlog({ turbo: true, ids: false, pages: 4 });
    await blog.loadUntil(16);
    await blog.set({ paused: true });
    blog.toEnd();
    await untilFetched(blog, 2);
    await morph(blog, blog.root);
    await blog.set({ paused: false });
    await expectToEndWith(blog, range(1, 32));
  });

  it('keeps the earlier pages in reach if it brings the page in the address', async () => {
    const blog = await openBlog({ turbo: true, updateUrl: true, ids: false, pages: 4 });
    await blog.read(20);
    blog.window.Turbo.morphElements(
      blog.feed,
      new blog.window.DOMParser()
        .parseFromString(await (await fetch(blog.window.location)).text(), 'text/html')
        .querySelector('#feed'),
    );
    await blog.settled();
    await blog.expectAll(1, 32);
  });

  it('loads again when only the children are put back', async () => {
    const blog = await finished();
    blog.feed.innerHTML = await blog.markup();
    await expectToEndWith(blog, range(1, 24));
    for (const number of range(9, 24)) blog.post(number).remove();
    Object.assign(blog.$('.next'), { href: `${blog.root}page/2/`, style: '' });
    await expectToEndWith(blog, range(1, 24));
  });

  it('stays done when the page removes posts', async () => {
    const blog = await finished();
    for (const number of range(1, 24)) blog.post(number).remove();
    await blog.settled();
    expect([blog.feed.state, blog.numbers]).to.eql(['done', []]);
  });
});
