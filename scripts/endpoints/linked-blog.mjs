// A server-rendered blog for tests of pagination. Each test makes one of its own, under any name.
const DEFAULTS = {
  pages: 6,
  size: 8,
  /** Posts written since, which come first; below 0, the first posts are deleted. */
  added: 0,
  /** Changes every post's text, as a count of likes does. */
  likes: 0,
  ids: true,
  /** Names a page by the post before it, and not by its number. */
  cursor: false,
  box: false,
  updateUrl: false,
  disabled: false,
  autoPages: -1,
  turbo: false,
  htmx: false,
  /** The page's own relative `<base>`, or a policy that forbids one. */
  base: false,
  noBase: false,
  /** For the element's fetches: their status (302 leads to the first page), and whether they wait. */
  status: 200,
  paused: false,
};
const PROCESS_ITEMS = `<script>
  addEventListener('page-load', ({ detail }) => detail.items.forEach((item) => htmx.process(item)));
</script>`;
const blogs = new Map();

function configure(name, query) {
  if (!blogs.has(name)) blogs.set(name, { ...DEFAULTS, fetched: [], waiting: [] });
  const blog = blogs.get(name);
  // Only numbers, so that nothing of the caller's is ever served as HTML.
  for (const key in DEFAULTS) if (key in query) blog[key] = Number(query[key]);
  if (!blog.paused) for (const resume of blog.waiting.splice(0)) resume();
  return blog;
}

function documentOf(blog, title, body) {
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>${title}</title>
    ${blog.base ? '<base href="own/">' : ''}
    ${blog.noBase ? `<meta http-equiv="content-security-policy" content="base-uri 'none'">` : ''}
    <meta name="turbo-refresh-method" content="morph">
    <meta name="turbo-refresh-scroll" content="preserve">
    <meta name="turbo-prefetch" content="false">
    <style>
      body { margin: 0 } header { height: 120px } footer { height: 200px }
      .post { height: 90px; margin-bottom: 10px } .post a { display: inline-block; padding: 30px }
      ${blog.box ? 'main { height: 400px; overflow: auto } footer { height: 20px }' : ''}
    </style>
    <script type="module" src="/dist/cdn/infinite-scroll-pagination.js"></script>
    ${blog.turbo ? '<script type="module" src="/node_modules/@hotwired/turbo/dist/turbo.es2017-esm.js"></script>' : ''}
    ${blog.htmx ? '<script src="/node_modules/htmx.org/dist/htmx.js"></script>' + PROCESS_ITEMS : ''}
    </head><body ${blog.htmx ? 'hx-boost="true"' : ''}>${body}</body></html>`;
}

function listing(blog, root, kind, number) {
  const { pages, size, added, cursor } = blog;
  const start = kind === 'after' ? number + 1 : 1 - added + (number - 1) * size;
  const end = Math.min(start + size - 1, pages * size);
  const posts = Array.from({ length: end - start + 1 }, (_, index) => start + index).map(
    (post) => `<article class="post" ${blog.ids ? `id="post${post}"` : ''}>
      <a href="${root}post/${post}/">Post ${post}</a> ${blog.likes} likes</article>`,
  );
  const next = cursor ? `after/${end}/` : `page/${number + 1}/`;
  return documentOf(
    blog,
    `Page ${number}`,
    `<header><a id="about" href="about">About</a><form></form></header>
    <a id="skip" href="#footer" style="position: fixed; top: 0; right: 40px">Skip</a>
    <main><infinite-scroll-pagination id="feed" next-selector=".next" item-selector=".post"
      ${blog.updateUrl ? 'update-url' : ''} ${blog.disabled ? 'disabled' : ''}
      ${blog.autoPages < 0 ? '' : `auto-pages="${blog.autoPages}"`}>
      <div id="posts">${posts.join('')}</div>
      ${end < pages * size ? `<a class="next" href="${root}${next}">Older</a>` : ''}
    </infinite-scroll-pagination></main><footer id="footer">The footer</footer>`,
  );
}

export default async function linkedBlog(context, next) {
  const [, root, kind = 'page', number = 1] =
    /^(\/linked-blog\/\w+\/)(?:(\w+)\/(?:(-?\d+)\/)?)?$/.exec(context.path) ?? [];
  if (!root) return next();
  const blog = configure(root, kind === 'set' ? context.query : {});
  context.set('cache-control', 'no-store');
  if (kind === 'set') {
    context.body = blog.fetched;
    return;
  }
  if (
    context.get('accept') === 'text/html, application/xhtml+xml' &&
    !context.get('x-turbo-request-id')
  ) {
    blog.fetched.push(context.path.slice(root.length));
    if (blog.paused) await new Promise((resume) => blog.waiting.push(resume));
    if (blog.status !== 302) context.status = blog.status;
    else if (context.path !== root) return context.redirect(root);
  }
  context.type = 'html';
  context.body =
    kind === 'post'
      ? documentOf(blog, 'A post', `<h1>Post ${Number(number)}</h1><a href="${root}">Home</a>`)
      : listing(blog, root, kind, Number(number));
}
