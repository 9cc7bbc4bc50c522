// The shipped classic script, pasted into pages that we do not control.
import { expect, frames, rectOf, until } from '../support/page.js';
import { expectWorking, ITEMS, pageOf, SNIPPET } from './snippet.js';

const SCRIPT = '<script src="/dist/cdn/scrollwork.iife.js"></script>';
const OTHER_COPY = '<script src="/dist/cdn/scrollwork.iife.js?another"></script>';
const inPieces = (text, size) => text.match(new RegExp(`[^]{1,${size}}`, 'g'));
const [beforeData, afterData] = SNIPPET.split(ITEMS);

describe('a pasted snippet', () => {
  for (const [name, parts, start] of [
    ['with the script in the head', [SCRIPT + SNIPPET]],
    ['with the script in the footer', [SNIPPET + SCRIPT]],
    ['with the script loaded twice', [SCRIPT + SNIPPET + SCRIPT]],
    ['with two copies from different addresses', [SCRIPT + SNIPPET + OTHER_COPY]],
    [
      'that streams in',
      [SCRIPT, ...inPieces(beforeData, 30), ...inPieces(ITEMS, 4000), ...inPieces(afterData, 30)],
    ],
    ["with an editor's line breaks", [SCRIPT + SNIPPET.replaceAll('\n', '<br>\n')]],
    ["with an editor's paragraphs", [SCRIPT + SNIPPET.replaceAll('\n', '<p></p>\n')]],
    [
      'under Bootstrap',
      [
        '<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.min.css">' +
          SCRIPT +
          SNIPPET,
      ],
    ],
    [
      'under a reset',
      [
        '<style>* { margin: 0; padding: 0; border: 0; box-sizing: border-box; position: relative; max-width: 100% } div { margin-bottom: 1em; overflow: hidden }</style>' +
          SCRIPT +
          SNIPPET,
      ],
    ],
    ['in quirks mode', [SCRIPT + SNIPPET], '<html>'],
  ]) {
    it(`works ${name}`, async () => expectWorking(await pageOf(parts, start)));
  }

  it('works when it is inserted later', async () => {
    const page = await pageOf([`${SCRIPT}<body>`]);
    page.body.innerHTML = SNIPPET;
    await expectWorking(page);
  });

  it('works under a strict Content-Security-Policy with Trusted Types', async () => {
    const policy =
      "default-src 'none'; script-src 'self'; style-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";
    const page = await pageOf([
      `<meta http-equiv="Content-Security-Policy" content="${policy}">${SCRIPT}${SNIPPET}`,
    ]);
    await expectWorking(page);
  });

  it('works from one file for each tag, which share one position for each scroller', async () => {
    const tags = [...new Set(SNIPPET.match(/(?<=<)[a-z]+-[a-z-]+/g))];
    const page = await pageOf([
      tags
        .map((tag) => `<script type="module" src="/dist/cdn/${tag}.js?built"></script>`)
        .join('') + SNIPPET,
    ]);
    await expectWorking(page);
  });
});

describe('before the script', () => {
  const CONTENT = `<link rel="stylesheet" href="/dist/cdn/scrollwork.css">
    <style>app-bar { height: 160px }</style>
    <scroll-configuration><detect-scroll><appbar-connection>
      <app-bar min-extent="56" max-extent="160"><h1>Birds</h1></app-bar>
      <refresh-indicator><span slot="indicator">Refreshing</span>
        <sticky-list-item><h2 slot="header">Crows</h2><p>Jay</p></sticky-list-item><p style="height: 900px">More</p>
      </refresh-indicator>
    </appbar-connection></detect-scroll></scroll-configuration>
    <scroll-bottom-sheet><p>In the sheet</p></scroll-bottom-sheet><footer>End</footer>`;

  it('authored content is readable, and does not shift at the upgrade', async () => {
    const page = await pageOf([CONTENT]);
    const places = () =>
      [...page.querySelectorAll('h1, h2, sticky-list-item p, footer')].map((element) =>
        Math.round(rectOf(element).top),
      );
    const before = places();
    expect(page.body.innerText.split(/\s+/).filter(Boolean)).to.deep.equal([
      'Birds',
      'Crows',
      'Jay',
      'More',
      'End',
    ]);
    page.head.append(
      Object.assign(page.createElement('script'), { src: '/dist/cdn/scrollwork.iife.js' }),
    );
    await until(() => page.querySelector('app-bar:defined'));
    await frames(3);
    expect(places()).to.deep.equal(before);
  });
});
