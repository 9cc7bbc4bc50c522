// For tests of the loader: dist/cdn/ as a CDN serves it, at /cdn/<manner>/.
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { unzipSync } from 'fflate';

const releasedFile = async (release, file) =>
  unzipSync(await readFile(`test/embedding/${release}.zip`))[file];

/**
 * `slow-<seed>` holds each file back for a time of its own, `without-<name>` lacks those files, and
 * `release-<commit>` has some stand-alone files as that release built them.
 */
export default async function cdn(context, next) {
  const [, manner, file] =
    /^\/cdn\/([\w-]+)\/((?:chunks\/|late\/)?[\w-]+\.js)$/.exec(context.path) ?? [];
  if (!file) return next();
  if (manner.startsWith('slow-'))
    await delay(200 + createHash('sha1').update(context.path).digest()[0]);
  context.set({ 'access-control-allow-origin': '*', 'cache-control': 'no-store' });
  if (manner.startsWith('without-') && file.includes(manner.slice('without-'.length))) {
    context.status = 404;
    return;
  }
  // Written directly, or the development server would rewrite its imports.
  const code = await (manner.startsWith('release-')
    ? releasedFile(manner, file)
    : readFile(`dist/cdn/${file}`));
  context.respond = false;
  context.res.writeHead(200, { 'content-type': 'text/javascript' }).end(code);
}
