// Renders the manual at each request, so that a reload shows an edit to its Markdown.
import { extname } from 'node:path';
import { manualFiles } from '../manual/files.mjs';

export default function manual(context, next) {
  // The test runner's own pages are at the root too, but have a query.
  const path = context.url === '/' ? 'index.html' : context.path.slice(1);
  const make = /^(index\.html|docs\/|manual\/)/.test(path) && manualFiles().get(path);
  if (!make) return next();
  context.type = extname(path);
  context.body = make();
}
