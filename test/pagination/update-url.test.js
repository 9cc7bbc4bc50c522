import { mouse } from '../support/input.js';
import { expect, until } from '../support/page.js';
import { openBlog, range, warningsOf } from './blog.js';

const shown = (blog) => [blog.address, blog.window.document.title];

describe('update-url', () => {
  it('follows the page in view both ways, keeping the state and adding no entries', async () => {
    const blog = await openBlog({ updateUrl: true });
    const { history } = blog.window;
    history.replaceState({ router: 7 }, '');
    const { length } = history;
    await blog.read(20);
    expect(shown(blog)).to.eql(['page/3/', 'Page 3']);
    await blog.wheel(-500);
    await until(() => blog.address === 'page/2/');
    await blog.wheel(-3000);
    await until(() => blog.address === '');
    expect(shown(blog)).to.eql(['', 'Page 1']);
    expect([history.state.router, history.length]).to.eql([7, length]);
    expect(blog.recordNames).to.eql([]);
  });

  it('leaves the address alone unless it is set', async () => {
    const blog = await openBlog({});
    await blog.read(12);
    expect([...shown(blog), blog.$('base')]).to.eql(['', 'Page 1', null]);
    blog.feed.updateUrl = true;
    await until(() => blog.address === 'page/2/');
  });

  it('names a last page that is too short to reach the top', async () => {
    const blog = await openBlog({ updateUrl: true, pages: 2, added: 1 });
    await blog.loadUntil(16);
    await blog.wheel(2000);
    await until(() => blog.address === 'page/3/');
  });

  for (const base of [false, true]) {
    it(`keeps what addresses mean, ${base ? 'with' : 'without'} a <base>`, async () => {
      const blog = await openBlog({ updateUrl: true, base });
      const addresses = () => [blog.$('#about').href, blog.$('form').action];
      const before = addresses();
      await blog.read(20);
      expect([blog.address, ...addresses()]).to.eql(['page/3/', ...before]);
      blog.$('main').replaceWith(blog.$('main').cloneNode(true));
      expect(addresses()).to.eql(before);
    });
  }

  it('keeps a link to a fragment within the document', async () => {
    const blog = await openBlog({ updateUrl: true, pages: 3 });
    await blog.read(12);
    const { feed } = blog;
    await mouse.click(blog.$('#skip'));
    await until(() => blog.address === 'page/3/#footer');
    expect(blog.feed === feed).to.equal(true);
    expect(blog.$('#about').pathname).to.equal(`${blog.root}about`);
  });

  it('stays, and says why, where a <base> is forbidden', async () => {
    const blog = await openBlog({ updateUrl: true, noBase: true });
    const warnings = warningsOf(blog);
    await blog.read(12);
    expect(shown(blog)).to.eql(['', 'Page 1']);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('base-uri');
  });

  it('leaves an address that a router has set', async () => {
    const blog = await openBlog({ updateUrl: true });
    await blog.read(12);
    blog.window.history.pushState(null, '', `${blog.root}post/12/`);
    await blog.wheel(700);
    expect(blog.address).to.equal('post/12/');
  });

  it('refreshes from the first page, also after a return to a later one', async () => {
    const blog = await openBlog({ updateUrl: true });
    const top = await blog.read(29);
    await blog.reload();
    await blog.expectAt(29, top);
    await blog.set({ added: 1 });
    const answer = await blog.refresh();
    blog.window.scrollTo(0, 0);
    await until(() => blog.address === '');
    expect([answer, blog.top(0)]).to.eql([true, 120]);
    expect(blog.numbers).to.eql(range(0, blog.numbers.length - 1));
  });
});
