// Drives the blog of scripts/endpoints/linked-blog.mjs, in a frame.
import { mouse, wheel } from '../support/input.js';
import { afterTest, expect, openPage, painted, rectOf, steady, until } from '../support/page.js';

export const range = (from, to) =>
  Array.from({ length: to - from + 1 }, (_, index) => from + index);

const OVER_FEED = { x: 400, y: 300 };
const numberOf = (post) => Number(/-?\d+/.exec(post.textContent)[0]);
let count = 0;

class Blog {
  root = `/linked-blog/${Date.now()}_${count++}/`;
  frame;

  get window() {
    return this.frame.contentWindow;
  }

  get feed() {
    return this.$('#feed');
  }

  /** Relative to the blog's root. */
  get address() {
    return this.window.location.href.slice((origin + this.root).length);
  }

  get numbers() {
    return this.#posts.map(numberOf);
  }

  get recordNames() {
    return Object.keys(sessionStorage).filter(
      (name) => name.startsWith('scrollwork') && name.includes(this.root),
    );
  }

  get #posts() {
    return [...this.window.document.querySelectorAll('.post')];
  }

  $ = (selector) => this.window.document.querySelector(selector);

  post = (number) => this.#posts.find((post) => numberOf(post) === number);

  top = (number) => this.post(number) && rectOf(this.post(number)).top;

  /** Changes the server's settings. Resolves to the pages that the element has fetched. */
  async set(settings = {}) {
    const query = Object.entries(settings).map(([name, value]) => `${name}=${Number(value)}`);
    return (await fetch(`${this.root}set/?${query.join('&')}`)).json();
  }

  /** A page's markup within the element, as the server renders it. */
  async markup(path = '') {
    const html = await (await fetch(this.root + path)).text();
    return new DOMParser().parseFromString(html, 'text/html').querySelector('#feed').innerHTML;
  }

  async settled() {
    await until(() => this.feed?.scroller && this.feed.state !== 'loading');
    await steady(() => [this.numbers, this.feed.state, this.feed.scroller.scrollTop]);
    if (this.feed.state === 'loading') await this.settled();
  }

  toEnd() {
    const last = this.#posts.at(-1);
    last.scrollIntoView({ block: 'center' });
  }

  async loadUntil(number) {
    await until(() => this.post(number) || this.toEnd(), `post ${number} is loaded`, 30_000);
  }

  /** Scrolls until the post is 30 px below the top of the view. Resolves to where it is. */
  async read(number) {
    await this.loadUntil(number + 6);
    this.post(number).scrollIntoView();
    this.feed.scroller.scrollTop -= 30;
    await this.settled();
    await until(() => this.recordNames.length);
    return this.top(number);
  }

  async open(number) {
    await mouse.click(this.post(number).querySelector('a'));
    await until(() => this.$('h1') && this.window.document.readyState === 'complete');
    await steady(() => this.address, 4);
  }

  async back() {
    this.window.history.back();
    await until(() => this.feed?.scroller);
  }

  async reload() {
    const old = this.feed;
    this.window.location.reload();
    await until(() => this.feed !== old && this.feed?.scroller);
  }

  /** As a `<refresh-indicator>` around the feed does. Resolves to whether it worked. */
  refresh() {
    return new Promise((waitUntil) => {
      const init = { bubbles: true, detail: { waitUntil } };
      this.$('main').dispatchEvent(new CustomEvent('reload-request', init));
    });
  }

  async expectAt(number, top) {
    await until(
      () => Math.abs(this.top(number) - top) <= 1,
      () => `post ${number} at ${top}; it is at ${this.top(number)}, of ${this.numbers}`,
    );
    await this.settled();
    expect(this.top(number)).to.be.closeTo(top, 1);
  }

  async wheel(distance) {
    await wheel(OVER_FEED, distance);
    await this.settled();
  }

  /** Scrolls a step at a time until `done`. What was in view may move by that step and no more. */
  async travel(step, done) {
    for (let steps = 0; !done(); steps++) {
      expect(steps, String(this.numbers)).to.be.below(80);
      const { scroller } = this.feed;
      scroller.scrollTop += step;
      const middle = this.#posts.find((post) => rectOf(post).bottom > 280) ?? this.#posts.at(-1);
      const top = rectOf(middle).top;
      await steady(() => [this.numbers.length, this.feed.state], 4);
      await until(() => this.feed.state !== 'loading');
      expect(rectOf(middle).top, middle.textContent).to.be.closeTo(top, 1);
    }
  }

  /** Goes up to the first post and down to the last, and expects each once and in order. */
  async expectAll(first, last) {
    await this.travel(-350, () => this.top(first) > 0);
    await this.travel(350, () => this.numbers.length > last - first || this.top(last) < 400);
    expect(this.numbers).to.eql(range(first, last));
  }
}

export async function openBlog(settings, path = '') {
  const blog = new Blog();
  await blog.set(settings);
  // WebKit cannot take a frame back to an entry that was made for an earlier test's frame.
  history.pushState(null, '');
  blog.frame = (await openPage(blog.root + path)).defaultView.frameElement;
  afterTest(() => blog.set({ paused: false }));
  await blog.settled();
  return blog;
}

/** Waits until the server has had this many fetches. */
export async function untilFetched(blog, count) {
  while ((await blog.set()).length < count) await painted();
}

/** The console's warnings in the blog's present document. */
export function warningsOf(blog) {
  const warnings = [];
  blog.window.console.warn = (message) => warnings.push(message);
  return warnings;
}
