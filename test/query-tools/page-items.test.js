import { mouse } from '../support/input.js';
import { expect, until } from '../support/page.js';
import { texts } from '../sticky-list/replies.js';
import { cellsOf, labelsOf, textsOf } from '../table/harness.js';
import { openQuery, tableOf } from './harness.js';

const TABLE = `<table><caption>Grants</caption>
  <thead><tr><th>name</th><th>Paid</th><th>Team</th></tr></thead>
  <tbody>
    <tr><td><a id="ash" href="/ash">Ash</a></td><td data-value="2026-03-01">in spring</td><td rowspan="2">Parks</td></tr>
    <tr><td><b>Birch</b></td><td data-value="2025-12-01">last winter</td></tr>
    <tr><td colspan="2">Cedar</td><td>Roads</td></tr>
  </tbody>
  <tfoot><tr><td>Three in all</td></tr></tfoot></table>`;

describe('a page’s own markup within a list', () => {
  const open = (list) => openQuery('<input type="search">', { items: null, list });

  it('is a table’s data, with its links, spans, caption and foot', async () => {
    const { list } = await open(tableOf('', TABLE));
    expect([labelsOf(list), ...[0, 1, 2].map((at) => cellsOf(list, at))].map(textsOf)).to.eql([
      ['name', 'Paid', 'Team'],
      ['Ash', 'in spring', 'Parks'],
      ['Birch', 'last winter', 'Parks'],
      ['Cedar', '', 'Roads'],
    ]);
    expect(cellsOf(list, 0)[0].querySelector('a:not([id])').pathname).to.equal('/ash');
    expect(list.innerText).to.match(/Grants[^]*Three in all|Three in all[^]*Grants/);
    expect(list.querySelector('table').checkVisibility()).to.equal(false);
  });

  it('sorts by data-value, and is searched by what shows', async () => {
    const { list, names, set } = await open(tableOf('', TABLE));
    await mouse.click(labelsOf(list)[1]);
    expect([await names(), await set('input', 'spring')]).to.eql(['Birch Ash Cedar', 'Ash']);
  });

  it('is followed as it changes', async () => {
    const { list } = await open(tableOf('', TABLE));
    list.querySelector('tbody').insertRow().innerHTML = '<td>Dale</td>';
    await until(() => list.items.length === 4 && labelsOf(list).length === 3);
  });

  for (const tag of ['ul', 'ol'])
    it(`may be a <${tag}>`, async () => {
      const items = '<li data-kind="tree"><a href="/ash">Ash</a></li><li>Rye</li>';
      const { list, set } = await open(
        `<sticky-infinite-list><${tag}>${items}</${tag}></sticky-infinite-list>`,
      );
      expect([texts(list), list.items[0].kind]).to.eql([['Ash', 'Rye'], 'tree']);
      await set('input', 'ash');
      expect([texts(list), list.querySelector('[data-index] a').pathname]).to.eql([
        ['Ash'],
        '/ash',
      ]);
    });
});
