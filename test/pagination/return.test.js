import { mouse, wheel } from '../support/input.js';
import { expect, painted, until } from '../support/page.js';
import { openBlog, range, untilFetched, warningsOf } from './blog.js';

/** Reads a post, and comes back by a reload with these changes to the blog. */
async function returned(settings, number, changes) {
  const blog = await openBlog(settings);
  const top = await blog.read(number);
  const before = (await blog.set(changes)).length;
  await blog.reload();
  return { blog, top, before, fetches: async () => (await blog.set()).slice(before) };
}

describe('a return to linked pages', () => {
  for (const updateUrl of [false, true]) {
    for (const box of [false, true]) {
      const settings = { updateUrl, box, ids: updateUrl === box };
      it(`goes Back to the same post, and loses none: ${JSON.stringify(settings)}`, async () => {
        const blog = await openBlog(settings);
        const top = await blog.read(29);
        await blog.open(29);
        await blog.back();
        await blog.expectAt(29, top);
        expect(blog.numbers).not.to.include(9);
        await blog.expectAll(1, 48);
        expect(new Set(await blog.set()).size).to.be.at.most(6);
      });

      it(`finds the post on the next page after new ones: ${JSON.stringify(settings)}`, async () => {
        const { blog, top } = await returned({ ...settings, pages: 5 }, 31, { added: 3, likes: 1 });
        await blog.expectAt(31, top);
        await blog.expectAll(-2, 40);
      });
    }
  }

  it('fetches no more from page 40 than from page 4', async function () {
    this.timeout(90_000);
    const deep = await returned({ pages: 42 }, 39 * 8 + 5);
    await deep.blog.expectAt(39 * 8 + 5, deep.top);
    expect(await deep.fetches()).to.eql(['page/40/', 'page/41/']);
    const shallow = await returned({ pages: 42 }, 3 * 8 + 5);
    await shallow.blog.expectAt(3 * 8 + 5, shallow.top);
    expect(await shallow.fetches()).to.eql(['page/4/', 'page/5/']);
  });

  it('returns twice, and fills the pages between from the top as well', async () => {
    const { blog, top } = await returned({}, 37);
    await blog.expectAt(37, top);
    await blog.reload();
    await blog.expectAt(37, top);
    blog.feed.scroller.scrollTop = 0;
    await blog.settled();
    expect(blog.top(1)).to.equal(120);
    await blog.travel(350, () => blog.post(32));
    expect(blog.numbers).to.eql(range(1, 48));
  });

  it('finds the post on the page before after deletions', async () => {
    const { blog, top } = await returned({ ids: false, pages: 5 }, 27, { added: -4 });
    await blog.expectAt(27, top);
    await blog.expectAll(5, 40);
  });

  for (const [pages, number] of [
    [2, 29],
    [3, 5],
    [-1, 29],
    [-2, 45],
  ]) {
    it(`${number === 29 ? 'finds' : 'goes by the index of'} a post that moved by ${pages} pages`, async () => {
      const { blog, top } = await returned({ pages: 8 }, 29, { added: pages * 8 });
      await blog.expectAt(number, top);
    });
  }

  for (const added of [3, -3]) {
    it(`loses and doubles nothing if ${added} posts come after the return`, async () => {
      const { blog, top } = await returned({ ids: false, pages: 5 }, 29);
      await blog.expectAt(29, top);
      await blog.set({ added });
      await blog.expectAll(1, 40);
    });
  }

  it('joins pages named by a cursor to a first page that has moved on', async () => {
    const { blog, top } = await returned({ cursor: true, ids: false, pages: 5 }, 29, { added: 11 });
    await blog.expectAt(29, top);
    await blog.expectAll(-10, 40);
  });

  it('restores a box that has only its first page', async () => {
    const blog = await openBlog({ box: true, autoPages: 0 });
    await blog.wheel(200);
    await until(() => blog.recordNames.length);
    const top = blog.top(3);
    await blog.open(4);
    await blog.back();
    await blog.expectAt(3, top);
  });

  it('has room for the post while further pages wait for the button', async () => {
    const { blog, top, fetches } = await returned({}, 24, { autoPages: 1 });
    await blog.expectAt(24, top);
    blog.toEnd();
    await blog.settled();
    expect(await fetches()).to.eql(['page/3/', 'page/4/']);
  });

  it('keeps the post in place while what is above it grows', async () => {
    const { blog, top } = await returned({}, 29);
    await blog.expectAt(29, top);
    blog.post(26).style.height = '300px';
    await blog.expectAt(29, top);
  });

  for (const box of [false, true]) {
    it(`yields to a user who scrolls ${box ? 'the box' : 'the page'} first`, async () => {
      const { blog, before } = await returned({ box, pages: 5 }, 29, { paused: true });
      await untilFetched(blog, before + 1);
      // Firefox has scrolled a box as far as it could by now.
      const { scrollTop } = blog.feed.scroller;
      await wheel({ x: 400, y: 300 }, scrollTop ? -100 : 100);
      await until(() => blog.feed.scroller.scrollTop !== scrollTop);
      await painted();
      await blog.set({ paused: false });
      await blog.settled();
      expect(blog.numbers).to.eql(range(1, blog.numbers.length));
      expect(blog.feed.scroller.scrollTop).to.be.below(600);
      await blog.expectAll(1, 40);
    });
  }

  it('waits while disabled, and yields if the page was scrolled meanwhile', async () => {
    const { blog, top, fetches } = await returned({}, 29, { disabled: true });
    await blog.settled();
    expect(await fetches()).to.eql([]);
    blog.feed.disabled = false;
    await blog.expectAt(29, top);
    await blog.reload();
    await blog.settled();
    blog.window.scrollTo(0, 50);
    blog.feed.disabled = false;
    await blog.settled();
    expect([blog.top(1), blog.numbers]).to.eql([70, range(1, 8)]);
  });

  it('starts at the top on a fresh visit, and on a return to the top', async () => {
    const blog = await openBlog({});
    await blog.read(21);
    await blog.open(21);
    await mouse.click(blog.$('a'));
    await blog.settled();
    expect([blog.top(1), blog.numbers]).to.eql([120, range(1, 8)]);

    await blog.loadUntil(12);
    await until(() => blog.window.history.scrollRestoration === 'manual');
    blog.window.scrollTo(0, 0);
    await until(() => blog.window.history.scrollRestoration === 'auto');
    await blog.set({ added: 2 });
    await blog.reload();
    await blog.expectAt(-1, 120);
  });

  it('starts at the top after a link to the page itself', async () => {
    const blog = await openBlog({});
    await blog.read(21);
    const { feed } = blog;
    blog.$('#skip').href = blog.root;
    await mouse.click(blog.$('#skip'));
    await until(() => blog.feed !== feed);
    await blog.settled();
    expect([blog.top(1), blog.numbers]).to.eql([120, range(1, 8)]);
  });

  it('gives no place to another feed that is swapped in', async () => {
    const blog = await openBlog({ box: true });
    const main = blog.$('main').outerHTML;
    await blog.read(21);
    blog.$('main').outerHTML = main;
    await blog.settled();
    expect([blog.top(1), blog.numbers]).to.eql([120, range(1, 8)]);
  });

  it('goes Back from a fragment of the same page, and forth by the link again', async () => {
    const blog = await openBlog({ pages: 3 });
    const top = await blog.read(12);
    for (let round = 0; round < 2; round++) {
      await mouse.click(blog.$('#skip'));
      await blog.settled();
      expect(blog.top(24)).to.be.within(0, 580);
      await blog.wheel(-700);
      await blog.back();
      await blog.expectAt(12, top);
    }
  });

  it('saves under an address whose query the page has changed', async () => {
    const blog = await openBlog({});
    const top = await blog.read(21);
    blog.window.history.replaceState(null, '', '?tab=2');
    await blog.reload();
    await blog.expectAt(21, top);
  });

  for (const [status, message] of [
    [503, 'status 503'],
    [204, 'nothing that matches'],
  ]) {
    it(`starts from the first page, and says why, if the reader’s answers ${status}`, async () => {
      const { blog, before } = await returned({ pages: 5 }, 29, { paused: true, status });
      const warnings = warningsOf(blog);
      await untilFetched(blog, before + 1);
      await blog.set({ paused: false });
      await until(() => warnings.length);
      expect(warnings[0]).to.contain('could not be restored').and.contain(message);
      await blog.set({ status: 200 });
      await blog.expectAll(1, 40);
    });
  }

  it('reports a skipped page that fails, and tries again when asked or come back to', async () => {
    const { blog, top } = await returned({}, 37);
    await blog.expectAt(37, top);
    const errors = [];
    blog.window.reportError = ({ message }) => errors.push(message);
    const failAt = async (number) => {
      await blog.set({ status: 503 });
      blog.post(number).scrollIntoView();
      await blog.settled();
      expect(blog.feed.state).to.equal('error');
      await blog.set({ status: 200 });
    };
    await failAt(33);
    blog.feed.retry();
    await until(() => blog.post(25));
    await failAt(25);
    blog.post(33).scrollIntoView();
    await until(() => blog.feed.state !== 'error');
    blog.post(25).scrollIntoView();
    await until(() => blog.post(17));
    expect(errors).to.eql(
      [4, 3].map((n) => `${origin}${blog.root}page/${n}/ answered with status 503.`),
    );
  });

  for (const status of [204, 302]) {
    it(`passes over skipped pages that answer ${status} by now`, async () => {
      const { blog, top } = await returned({ ids: false, pages: 5 }, 29);
      await blog.expectAt(29, top);
      await blog.set({ status });
      await blog.travel(-350, () => blog.top(1) > 0);
      expect([blog.feed.state, blog.numbers]).to.eql(['done', [...range(1, 8), ...range(25, 40)]]);
    });
  }

  it('loads skipped pages by preload-offset, and none while disabled', async () => {
    const { blog, top } = await returned({}, 37);
    await blog.expectAt(37, top);
    Object.assign(blog.feed, { disabled: true, preloadOffset: 600 });
    await blog.settled();
    expect(blog.numbers).not.to.include(32);
    blog.feed.disabled = false;
    await until(() => blog.post(32));
    await blog.expectAt(37, top);
  });

  it('is given up for a refresh', async () => {
    const { blog, before } = await returned({ pages: 5 }, 29, { paused: true });
    await untilFetched(blog, before + 1);
    const refreshed = blog.refresh();
    await blog.set({ paused: false });
    expect(await refreshed).to.equal(true);
    await blog.expectAt(1, 120);
    await blog.expectAll(1, 40);
  });

  describe('from a stored record', () => {
    const version1 = (root) => ({
      version: 1,
      pages: ['', 'page/2/', 'page/3/'].map((path, index) => ({
        url: origin + root + path,
        title: `Page ${index + 1}`,
        next: `${origin}${root}page/${index + 2}/`,
        keys: [],
        here: true,
      })),
      own: 0,
      page: 2,
      index: 4,
      item: [1, 2],
      offset: -20,
      held: false,
    });

    async function openWith(change) {
      const blog = await openBlog({});
      const record = version1(blog.root);
      change(record);
      await blog.open(1);
      sessionStorage.setItem(`scrollwork-pages:feed:${blog.root}`, JSON.stringify([record]));
      await blog.back();
      await blog.settled();
      return blog;
    }

    it('opens version 1, going by the index if the post is gone', async () => {
      await (await openWith(() => {})).expectAt(21, -20);
    });

    // The same test server, by another name.
    const away = `http://localhost:${location.port}/`;
    for (const [name, change] of Object.entries({
      'another version': (record) => (record.version = 2),
      'a page of another origin': ({ pages }) => (pages[2].url = away),
      'a link to another origin': ({ pages }) => (pages[1].next = away),
      'a page that is none': ({ pages }) => (pages[1] = null),
      'an index past the pages': (record) => (record.page = 3),
      'an offset that is no number': (record) => (record.offset = '1'),
    })) {
      it(`ignores one with ${name}`, async () => {
        const blog = await openWith(change);
        expect([blog.top(1), await blog.set()]).to.eql([120, []]);
      });
    }
  });
});
