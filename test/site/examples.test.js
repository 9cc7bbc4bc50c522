// Runs each HTML example of the manual as a page of its own.
import { expect, frames, openPage, until } from '../support/page.js';

const names = (await (await fetch('/docs/files.json')).json()).filter((name) =>
  name.endsWith('.md'),
);
const paths = ['/README.md', ...names.map((name) => `/docs/${name}`)];
const pages = await Promise.all(
  paths.map(async (path) => [path, await (await fetch(path)).text()]),
);

const LISTS = 'infinite-list, sticky-infinite-list, sticky-infinite-grid, sticky-infinite-table';

/** Wherever an example loads Scrollwork from, it gets this checkout's. */
const withLocalScript = (example) =>
  example.replace(/<script[^>]*scrollwork[^>]*><\/script>|<link[^>]*scrollwork[^>]*>/g, '');

describe("the manual's examples", () => {
  for (const [path, text] of pages) {
    for (const [number, [, example]] of [...text.matchAll(/^```html\n([^]*?)^```/gm)].entries()) {
      it(`${path}, example ${number + 1}`, async () => {
        const page = await openPage('/test/sticky-list/pages/blank.html');
        const problems = [];
        page.open();
        const view = page.defaultView;
        view.console.warn = (message) => problems.push(message);
        view.addEventListener('error', ({ message }) => problems.push(message));
        view.addEventListener('unhandledrejection', ({ reason }) => problems.push(String(reason)));
        page.write(
          `<!doctype html><base href="/demo/"><script type="module" src="/dist/cdn/scrollwork.js"></script>${withLocalScript(example)}`,
        );
        page.close();
        await until(
          () => page.readyState === 'complete' && view.customElements.get('detect-scroll'),
        );
        await frames(3);

        for (const list of page.querySelectorAll(`:is(${LISTS}):not([controlled])`)) {
          await list.layoutComplete;
          if (list.checkVisibility())
            await until(() => list.querySelector('[data-index]'), `<${list.localName}> shows rows`);
        }
        expect(
          [...page.querySelectorAll(':not(:defined)')].map(({ localName }) => localName),
        ).to.deep.equal([]);
        expect(problems).to.deep.equal([]);
      });
    }
  }

  it('link only to pages that exist', async () => {
    for (const [path, text] of pages) {
      for (const [, target] of text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)) {
        const { ok } = await fetch(new URL(target, new URL(path, location)), { method: 'HEAD' });
        expect(ok, `${target} in ${path}`).to.equal(true);
      }
    }
  });
});
