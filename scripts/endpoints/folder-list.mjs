import { readdirSync } from 'node:fs';

/** Lets the tests that cover every demo and every page of the manual find them all. */
export default function folderList(context, next) {
  const folder = /^\/(demo|docs)\/files\.json$/.exec(context.path)?.[1];
  if (!folder) return next();
  context.body = readdirSync(folder);
}
