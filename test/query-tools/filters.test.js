import { holding, mouse, type } from '../support/input.js';
import { expect, record, recordWarnings, until, insert } from '../support/page.js';
import { people, serve } from '../sticky-list/replies.js';
import { labelsOf } from '../table/harness.js';
import { openQuery, PAYMENTS, tableOf } from './harness.js';

const range = (field, kind) =>
  `<input type="${kind}" data-min="${field}"><input type="${kind}" data-max="${field}">`;
const optionsOf = (select) => [...select.options].map(({ text }) => text).join(', ');

describe('ranges and filters compare by the field’s type', () => {
  it('so typed numbers find money, with both ends included', async () => {
    const { query, find, names, set } = await openQuery(range('amount', 'number'));
    const changes = record(query, 'query-change');
    await mouse.click(find('[data-min]'));
    await type('5000');
    expect(await names()).to.equal('Ash =Cedar');
    expect(await set('[data-max]', '5000')).to.equal('Ash');
    expect(changes.at(-1).ranges).to.eql({ amount: { min: '5000', max: '5000' } });
    expect(await set('[data-min]', '')).to.equal('Ash Émile Birch Elm');
  });

  for (const [kind, min, max, found] of [
    ['date', '2026-03-15', '2026-03-31', 'Ash Birch Elm'],
    ['month', '2026-02', '2026-03', 'Ash Birch =Cedar Elm'],
  ])
    it(`so a ${kind} input finds days that are written another way`, async () => {
      const { set } = await openQuery(range('day', kind));
      await set('[data-min]', min);
      expect(await set('[data-max]', max)).to.equal(found);
    });

  it('so the last day counts to its end, and a percentage is typed as it shows', async () => {
    const items = [
      { name: 'a', at: '2026-03-15 23:59', share: '12.5%' },
      { name: 'b', at: '2026-03-16 00:00', share: '7%' },
    ];
    const { set } = await openQuery(
      '<input type="date" data-max="at"><input type="number" data-min="share">',
      { items },
    );
    expect([
      await set('[data-max]', '2026-03-15'),
      await set('[data-max]', ''),
      await set('[data-min]', '12.5'),
    ]).to.eql(['a', 'a b', 'a']);
  });

  it('also in a filter that is a date or a number input', async () => {
    const { set } = await openQuery(
      '<input type="date" data-filter="day"><input type="number" data-filter="amount">',
    );
    expect([await set('[type=date]', '2026-03-15'), await set('[type=number]', '5000')]).to.eql([
      'Ash Elm',
      'Ash',
    ]);
  });

  it('and a server gets a range by its name', async () => {
    const requests = serve(() => Response.json([]));
    const list = tableOf('src="/mock" offset-param="at"');
    await openQuery('<input type="number" name="from" data-min="id" value="2">', {
      items: null,
      list,
    });
    expect(requests.map(({ params }) => params)).to.eql([{ from: '2', at: '0' }]);
  });
});

describe('data-options', () => {
  const CONTROLS = `<input type="search"><select data-filter="team" data-options></select>
    <fieldset data-filter="tags" data-separator=";" data-options></fieldset>`;
  const boxesOf = (fieldset) =>
    [...fieldset.children].map(({ textContent }) => textContent.trim()).join(', ');

  it('fills a select and a fieldset, whose counts follow the search and the other filters', async () => {
    const { find, names, set } = await openQuery(CONTROLS);
    const shown = () => [optionsOf(find('select')), boxesOf(find('fieldset'))];
    expect(shown()).to.eql([
      'All, Arts (1), Parks (3), Roads (2)',
      'grass (2), salt (2), trees (3)',
    ]);
    await mouse.click(find('[value=trees]'));
    expect(await names()).to.equal('Ash Dale Elm');
    expect(shown()).to.eql([
      'All, Arts (1), Parks (2), Roads (0)',
      'grass (2), salt (2), trees (3)',
    ]);
    expect(await set('select', 'Parks')).to.equal('Ash Dale');
    expect(shown()[1]).to.equal('grass (2), salt (0), trees (2)');
    await set('[type=search]', 'ash');
    expect(shown()[0]).to.equal('All, Arts (0), Parks (1), Roads (0)');
  });

  it('follows new items, and keeps what is chosen', async () => {
    const { list, find, names, set } = await openQuery(CONTROLS);
    await set('select', 'Arts');
    list.items = [{ name: 'Fir', team: 'Zoo' }];
    expect([await names(), optionsOf(find('select')), find('select').value]).to.eql([
      '',
      'All, Arts (0), Zoo (1)',
      'Arts',
    ]);
  });

  it('stays off, and says why, where only a part of the rows is here', async () => {
    const warnings = recordWarnings();
    const { list, find, query } = await openQuery(
      '<select data-filter="name" data-options></select>',
      { items: null },
    );
    Object.assign(list, { count: 1000, loadRange: ({ start, end }) => people(start, end) });
    await query.queryComplete;
    expect([optionsOf(find('select')), warnings.join()]).to.satisfy(
      ([options, text]) => options === 'All' && /only a part/.test(text),
    );
  });
});

describe('controls', () => {
  const MANY = Array.from({ length: 10 }, () => PAYMENTS)
    .flat()
    .map((item, at) => ({ ...item, name: `${item.name}${at}` }));
  const filtersOf = (query) =>
    [...query.querySelectorAll('details :is(select, input)')].map(
      ({ type, dataset }) => `${type} ${dataset.filter ?? dataset.min ?? dataset.max}`,
    );

  it('picks dropdowns for few values, and ranges for dates and amounts', async () => {
    const { query, find, set } = await openQuery('', { attributes: 'controls', items: MANY });
    expect(filtersOf(query)).to.eql([
      'select-one team',
      'date day',
      'date day',
      'number amount',
      'number amount',
      'select-one tags',
    ]);
    await set('[data-filter=team]', 'Arts');
    expect([find('output').value, find('summary').textContent, find('details').open]).to.eql([
      '10',
      'Filters (1)',
      true,
    ]);
    await mouse.click(find('details button'));
    await until(() => find('output').value === '60');
  });

  it('takes the fields that it lists', async () => {
    const { query } = await openQuery('', { attributes: 'controls="amount, name"' });
    expect(filtersOf(query)).to.eql(['number amount', 'number amount', 'select-one name']);
  });

  it('folds the filters away where there is little room', async () => {
    const { find } = await openQuery('', {
      attributes: 'controls style="display: block; width: 375px"',
      items: MANY,
    });
    expect([find('summary').checkVisibility(), find('select').checkVisibility()]).to.eql([
      true,
      false,
    ]);
  });
});

describe('an order of several fields', () => {
  it('is given by sort-by, and follows a change of the items', async () => {
    const { list, names } = await openQuery('', { attributes: 'sort-by="team, -amount"' });
    expect(await names()).to.equal('Elm Ash Birch Dale =Cedar Émile');
    list.items = [...list.items, { name: 'Fir', team: 'Parks', amount: '£1.00' }];
    expect(await names()).to.equal('Elm Ash Fir Birch Dale =Cedar Émile');
  });

  it('grows with Shift and a press on a label', async () => {
    const { list, query, names } = await openQuery('');
    const [, team, , amount] = labelsOf(list);
    await mouse.click(team);
    await holding('Shift', () => mouse.click(amount));
    expect([await names(), query.sortBy]).to.eql([
      'Elm Birch Ash Dale Émile =Cedar',
      'team, amount',
    ]);
    await holding('Shift', () => mouse.click(amount));
    await names();
    expect([team.ariaSort, amount.ariaSort]).to.eql(['ascending', 'descending']);
  });

  it('leaves a field whose name has a comma whole', async () => {
    const items = [1, 2, 3].map((at) => ({ name: at, 'Cost, net': at % 2 }));
    const { names } = await openQuery('', { items, attributes: 'sort-by="-Cost, net, -name"' });
    expect(await names()).to.equal('3 1 2');
  });

  it('goes to a server in its format', async () => {
    const requests = serve(() => Response.json([]));
    for (const format of ['', 'sort-format="{field},{order}"'])
      await openQuery('', {
        items: null,
        list: tableOf('src="/mock"'),
        attributes: `sort-by="a, -b" sort-param="s" ${format}`,
      });
    expect(requests.map(({ url }) => url.searchParams.getAll('s'))).to.eql([
      ['a,-b'],
      ['a,asc', 'b,desc'],
    ]);
  });
});

describe('matches', () => {
  const marked = () =>
    [...(CSS.highlights.get('scrollwork-match') ?? [])].map(String).sort().join('|');

  it('are marked by highlights, with no change to the DOM', async () => {
    const { list, set } = await openQuery('<input type="search">');
    await set('input', 'emi 0.1');
    await until(() => marked() === '0.1|Émi', marked);
    expect(list.querySelectorAll('[role=cell] *')).to.have.length(0);
    await set('input', '5000');
    await until(() => marked() === '5,000', marked);
    await set('input', '');
    await until(() => !marked());
  });

  it('are marked for a search that the markup gives', async () => {
    await openQuery('<input type="search" value="emi">');
    await until(() => marked() === 'Émi', marked);
  });
});

describe('a <list-query> with no list that it can drive', () => {
  it('warns', async () => {
    const warnings = recordWarnings();
    insert('<list-query><input type="search"><ul><li>a</li></ul></list-query>');
    await until(() => warnings.join().includes('no list to drive'));
  });

  it('does not warn if its list is only away for a while', async () => {
    const warnings = recordWarnings();
    (await openQuery('<input type="search">')).list.remove();
    // A timer of the same length fires after the query's own.
    await new Promise((resolve) => setTimeout(resolve, 2000));
    expect(warnings).to.eql([]);
  });
});
