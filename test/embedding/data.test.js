// What reading data asks of a page: few downloads, no looser policy, and any time zone.
import { devtools, engine } from '../support/input.js';
import { afterTest, expect, frames, until } from '../support/page.js';
import { pageOf } from './snippet.js';

const hexOf = (text) =>
  [...new TextEncoder().encode(text)].map((byte) => byte.toString(16).padStart(2, '0')).join('');
const LOADER = '<script src="/cdn/plain/loader.js"></script>';

const listOf = (attributes, format = '', more = '') =>
  `<sticky-infinite-list lang="en-US" ${attributes}><template data-item><p data-text="v" data-format="${format}"></p></template>${more}</sticky-infinite-list>`;
const inline = (...values) =>
  `<script type="application/json">${JSON.stringify(values.map((v) => ({ v })))}</script>`;
const served = (text) => `src="/echo/data?hex=${hexOf(text)}"`;

async function textsIn(page) {
  await until(() => page.querySelector('[data-index]'));
  return [...page.querySelectorAll('[data-index]')].map(({ textContent }) => textContent);
}

const fetchedBy = (page) =>
  page.defaultView.performance.getEntriesByType('resource').map(({ name }) => name);

describe('a list’s readers', () => {
  for (const [name, markup, readers] of [
    ['inline JSON', listOf('', '', inline('a')), []],
    ['a format', listOf('', 'plain', inline('<b>a</b>')), ['formats']],
    ['a JSON file', listOf(served('[{"v":"a"}]')), ['readers']],
    ['a spreadsheet', listOf(served('v,w\na,b')), ['readers']],
    [
      'ranges',
      listOf(`${served('[{"v":"a"}]')} offset-param="at" count="1"`),
      ['range-supply', 'readers'],
    ],
  ]) {
    it(`are fetched by the loader only as ${name} needs them`, async () => {
      const page = await pageOf([LOADER + markup]);
      await until(() => page.querySelector('[data-index]')?.textContent === 'a');
      const found = fetchedBy(page).flatMap(
        (url) => /readers|range-supply|formats/.exec(url) ?? [],
      );
      expect(found.sort()).to.deep.equal(readers);
    });

    it(`are in the stand-alone file, for ${name}`, async () => {
      const page = await pageOf([
        `<script type="module" src="/dist/cdn/sticky-infinite-list.js?built"></script>${markup}`,
      ]);
      await until(() => page.querySelector('[data-index]')?.textContent === 'a');
      expect(fetchedBy(page).filter((url) => url.includes('/dist/'))).to.have.length(1);
    });
  }

  it('show an error if one cannot be fetched', async () => {
    const page = await pageOf([
      LOADER.replace('plain', 'without-readers') + listOf(served('v,w\na,b')),
    ]);
    await until(() => page.querySelector('sticky-infinite-list:state(error)'));
    expect(page.defaultView.problems).to.have.length(1);
  });
});

describe('data-format', () => {
  it('shows values as they are if its code cannot be fetched', async () => {
    const page = await pageOf([
      LOADER.replace('plain', 'without-formats') + listOf('', 'percent', inline(0.5)),
    ]);
    expect(await textsIn(page)).to.deep.equal(['0.5']);
    expect(page.defaultView.problems.join()).to.include('Could not load the formats');
  });

  it('plain loads and runs nothing, also under Trusted Types', async () => {
    const policy = "require-trusted-types-for 'script'; trusted-types lit-html";
    const html =
      '<p>Tom &#038; Jerry&hellip;</p><img src="/echo/loaded" onerror="window.ran = true">';
    const page = await pageOf([
      `<meta http-equiv="Content-Security-Policy" content="${policy}">${LOADER}${listOf('', 'plain', inline(html))}`,
    ]);
    expect(await textsIn(page)).to.deep.equal(['Tom & Jerry…']);
    await frames(3);
    expect([page.defaultView.problems, page.defaultView.ran]).to.deep.equal([[], undefined]);
    expect(fetchedBy(page).join()).not.to.include('/echo/loaded');
  });

  for (const timezoneId of ['Pacific/Honolulu', 'Pacific/Kiritimati'])
    it(`date keeps the day in ${timezoneId}`, async function () {
      if (engine !== 'chromium') return this.skip();
      await devtools('Emulation.setTimezoneOverride', { timezoneId });
      afterTest(() => devtools('Emulation.setTimezoneOverride', { timezoneId: '' }));
      const page = await pageOf([
        `<script src="/dist/cdn/scrollwork.iife.js"></script>${listOf('', 'date', inline('2026-01-01', '2026-01-01T00:00:00', '2026-01-01T05:00:00Z'))}`,
      ]);
      const zoned = timezoneId.endsWith('Honolulu') ? 'Dec 31, 2025' : 'Jan 1, 2026';
      expect(await textsIn(page)).to.deep.equal(['Jan 1, 2026', 'Jan 1, 2026', zoned]);
    });
});

describe('the layouts', () => {
  const MARKS = { grid: 'minItemSize', table: 'columnheader' };
  for (const layout of ['list', 'grid', 'table'])
    it(`are fetched only for their own tags: a ${layout}`, async () => {
      const markup = listOf('', '', inline('a')).replaceAll('-list', `-${layout}`);
      const page = await pageOf([LOADER + markup]);
      expect(await textsIn(page)).to.deep.equal(['a']);
      const chunks = fetchedBy(page).filter((url) => url.includes('/chunks/'));
      const code = (await Promise.all(chunks.map(async (url) => (await fetch(url)).text()))).join();
      const found = Object.keys(MARKS).filter((name) => code.includes(MARKS[name]));
      expect(found).to.deep.equal(layout === 'list' ? [] : [layout]);
    });

  it('give a searchable table from one file, under a strict policy', async () => {
    const policy = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";
    const page = await pageOf([
      `<meta http-equiv="Content-Security-Policy" content="${policy}">${LOADER}
      <list-query><input type="search" value="tea">
        <sticky-infinite-table ${served('kind,name\nTea,Assam\nPots,Jug')} group-by="kind"></sticky-infinite-table>
      </list-query>`,
    ]);
    await until(() => page.querySelector('list-query').count === 1);
    expect(await textsIn(page)).to.deep.equal(['TeaAssam']);
    const [kind, name] = page.querySelectorAll('[role=cell]');
    expect(name.offsetLeft).to.equal(kind.offsetLeft + kind.offsetWidth);
    expect(page.defaultView.problems).to.deep.equal([]);
  });
});

describe('the code for unusual data', () => {
  const scriptOf = (file, manner = 'plain') =>
    `<script ${file === 'loader' ? '' : 'type="module"'} src="/cdn/${manner}/${file}.js"></script>`;
  const WORKBOOK =
    '<sticky-infinite-table src="/test/sticky-list/workbooks/birds.xlsx" sheet="2"></sticky-infinite-table>';
  const tableOf = (text) =>
    `<sticky-infinite-table sort-by="v" ${served(text)}></sticky-infinite-table>`;
  const untilTexts = (page, wanted) =>
    until(
      () =>
        [...page.querySelectorAll('[data-index]')].map((row) => row.textContent).join() === wanted,
    );

  for (const file of ['loader', 'scrollwork', 'sticky-infinite-table']) {
    it(`reads a workbook, from ${file}.js`, async () => {
      const page = await pageOf([scriptOf(file) + WORKBOOK]);
      await untilTexts(page, 'Oak1.234');
      expect(page.defaultView.problems).to.deep.equal([]);
    });

    it(`leaves out comments and sorts units, from ${file}.js`, async () => {
      const page = await pageOf([
        scriptOf(file) + tableOf('# a, b\nv,w\n1.5 kg,a\n800 g,b\n1.25 kg,c'),
      ]);
      await untilTexts(page, '800 gb,1.25 kgc,1.5 kga');
    });

    it(`is not fetched for plain data, from ${file}.js`, async () => {
      const page = await pageOf([scriptOf(file) + tableOf('v,w\n2,a\n1,b')]);
      await untilTexts(page, '1b,2a');
      expect(
        fetchedBy(page).filter((url) =>
          /late\/(?!page-background|paper)|workbook|unusual|notations|checks/.test(url),
        ),
      ).to.deep.equal([]);
    });
  }

  for (const file of ['loader', 'sticky-infinite-list'])
    it(`gathers a list that has no query, from ${file}.js`, async () => {
      const page = await pageOf([
        scriptOf(file) + listOf('group-by="v" gather', '', inline('a', 'b', 'a')),
      ]);
      await untilTexts(page, 'a,a,b');
    });

  it('may be missing beside a copy of scrollwork.js, which then reads a file as it stands', async () => {
    const page = await pageOf([
      scriptOf('scrollwork', 'without-late') + tableOf('v,w\nb,1\na,2\nSource: c'),
    ]);
    await untilTexts(page, 'a2,b1,Source: c');
  });
});
