/** Sends visitors of the server's root to the demos. The test runner's pages have a query. */
export default function home(context, next) {
  return context.url === '/' ? context.redirect('/demo/') : next();
}
