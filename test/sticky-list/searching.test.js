import '../../src/list/elements/list-query.define.ts';
import { devtools, engine, mouse, type } from '../support/input.js';
import { expect, frames, recordWarnings, until } from '../support/page.js';
import { asTable } from '../table/harness.js';
import { createList, headerOf, OWN } from './harness.js';
import { listOf, texts } from './replies.js';

const HEADER = '<template data-header><h3 style="margin: 0" data-text="land"></h3></template>';
const named = (...names) => names.map((name) => ({ name }));

async function open(properties, markup = listOf(), lang = 'en') {
  const list = await createList(
    properties,
    `<list-query lang="${lang}"><input type="search"><output></output>${markup}</list-query>`,
  );
  const query = list.parentElement;
  const box = query.querySelector('input');
  async function search(value) {
    Object.assign(box, { value }).dispatchEvent(new Event('input', { bubbles: true }));
    await query.queryComplete;
    return list.shownItems.map(({ name }) => name);
  }
  return { list, query, box, search };
}

describe('a search', () => {
  const AMOUNTS = ['$48,200.00', '48.200,50 €', '48\u202f200', '48200', '4.82', '48.20'];
  const WARDS = ['Ward 2', 'Ward 21', 'Ward 3, room 2', 'Edward 2', 'North  ward 2 (old)'];

  for (const [text, names, found, lang] of [
    ['48200', AMOUNTS, AMOUNTS.slice(0, 4)],
    ['4820', AMOUNTS, AMOUNTS.slice(0, 4)],
    ['48,200', AMOUNTS, AMOUNTS.slice(0, 4)],
    ['$48,2', AMOUNTS, ['$48,200.00']],
    ['1234567', ['12,34,567', "1'234'567", '1.23'], ['12,34,567', "1'234'567"]],
    ['"Ward 2"', WARDS, ['Ward 2', 'North  ward 2 (old)']],
    ['\u201cward 2\u201d old', WARDS, ['North  ward 2 (old)']],
    ['"Ward 2', WARDS, WARDS.toSpliced(2, 1)],
    ['5"', ['5" disk', '5 disks'], ['5" disk']],
    ['a.*(', ['a.*(b', 'abc'], ['a.*(b']],
    ['"東京"', ['東京都', '京都'], ['東京都']],
    ['اسوان', ['أسوان', 'أَسْـوَان', 'الأقصر'], ['أسوان', 'أَسْـوَان']],
    ['שלום', ['שָׁלוֹם', 'תודה'], ['שָׁלוֹם']],
    ['αθηνα', ['Αθήνα', 'Πάτρα'], ['Αθήνα']],
    ['mueller', ['Müller', 'Mueller', 'Muller'], ['Müller', 'Mueller'], 'de'],
    ['Müller', ['Müller', 'Mueller', 'Maler'], ['Müller', 'Mueller'], 'de'],
    ['muller', ['Müller', 'Maler'], ['Müller'], 'de'],
  ])
    it(`for ${text} finds ${found.join(' and ')}`, async () => {
      const { search } = await open({ items: named(...names) }, listOf(), lang);
      expect(await search(text)).to.eql(found);
    });

  it('finds no phrase or number across two cells', async () => {
    const items = [
      { name: 'Ward', a: '2', b: '345' },
      { name: 'Ward 2', a: '', b: '2345' },
    ];
    const { search } = await open({ items }, asTable(OWN));
    expect([await search('"ward 2"'), await search('2345')]).to.eql([['Ward 2'], ['Ward 2']]);
  });

  const PLACES = [
    { name: 'Bern', land: 'Switzerland' },
    { name: 'Basel', land: 'Switzerland' },
    { name: 'Graz', land: 'Austria' },
  ];

  for (const [kind, markup] of [
    ['a template', listOf('group-by="land"', HEADER)],
    [
      'a table',
      asTable(
        OWN.replace('style', 'group-by="land" style'),
        '<table-column field="name"></table-column>',
      ),
    ],
  ])
    it(`reads the section headers of ${kind}`, async () => {
      const { search } = await open({ items: PLACES }, markup);
      expect([await search('switz'), await search('switz ber')]).to.eql([
        ['Bern', 'Basel'],
        ['Bern'],
      ]);
    });

  it('shows a match in a folded section, which is folded again afterwards', async () => {
    const { list, search } = await open(
      { items: PLACES },
      listOf('group-by="land" foldable', HEADER),
    );
    await mouse.click(headerOf(list, 0));
    await until(() => texts(list).join() === 'Graz');
    await search('basel');
    expect(texts(list)).to.eql(['Basel']);
    await search('');
    expect(texts(list)).to.eql(['Graz']);
  });

  it('with no match says so, unless the page has its own words', async () => {
    const shown = ({ shadowRoot }) => {
      const slot = shadowRoot.querySelector('[name=empty]');
      const nodes = slot.parentElement.checkVisibility()
        ? slot.assignedNodes({ flatten: true })
        : [];
      return nodes.map(({ textContent }) => textContent).join('');
    };
    const { list, search } = await open({ items: PLACES });
    await search('nowhere');
    expect(shown(list)).to.equal('No matches.');
    list.insertAdjacentHTML('beforeend', '<p slot="empty">None</p>');
    await until(() => shown(list) === 'None');
    expect(shown(await createList({ items: [] }, listOf()))).to.equal('');
  });
});

(engine === 'chromium' ? describe : describe.skip)('a search with an input method', () => {
  async function start(lang) {
    const opened = await open(
      { items: named('北京', 'とうきょう', '서울', 'Bern') },
      listOf(),
      lang,
    );
    await mouse.click(opened.box);
    await import('../../src/list/data/query/composing.ts');
    await frames(2);
    async function compose(text, key) {
      if (key)
        await devtools('Input.dispatchKeyEvent', {
          type: 'rawKeyDown',
          key,
          windowsVirtualKeyCode: 229,
        });
      await devtools('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
      await opened.query.queryComplete;
      return texts(opened.list);
    }
    return { ...opened, compose };
  }

  for (const [name, steps, word, key, lang] of [
    ['Japanese', ['ｔ', 'と', 'とうｋ'], 'とうきょう'],
    ['pinyin', ['b', 'bei', 'bei jing'], '北京', 'Process'],
    ['pinyin on a Chinese page, with no keys', ['b', 'bei'], '北京', undefined, 'zh'],
  ])
    it(`keeps the rows while it composes ${name}`, async () => {
      const { list, compose } = await start(lang);
      for (const step of steps) expect(await compose(step, key)).to.have.length(4);
      await devtools('Input.insertText', { text: word });
      await until(() => texts(list).join() === word);
    });

  it('searches as a phone composes a Latin word', async () => {
    const { compose } = await start('zh');
    expect(await compose('be', 'Unidentified')).to.eql(['Bern']);
  });

  it('searches as Korean is composed', async () => {
    const { compose } = await start();
    expect(await compose('서', 'Process')).to.eql(['서울']);
  });
});

describe('gather', () => {
  const mixed = (count) =>
    Array.from({ length: count }, (_, at) => ({ name: `P${at}`, land: 'BAC'[at % 3] }));
  const names = (list) => list.shownItems.map(({ name }) => name).join(' ');

  it('brings the rows of each key together, in the order in which the keys first come', async () => {
    const warnings = recordWarnings();
    const list = await createList({ items: mixed(7) }, listOf('group-by="land" gather', HEADER));
    expect(texts(list).join(' ')).to.equal('P0 P3 P6 P1 P4 P2 P5');
    expect([...list.querySelectorAll('h3')].map(({ textContent }) => textContent).sort()).to.eql([
      ...'ABC',
    ]);
    await Object.assign(list, { items: [...list.items, { name: 'New', land: 'A' }] })
      .layoutComplete;
    expect([names(list), warnings]).to.eql(['P0 P3 P6 P1 P4 New P2 P5', []]);
    await Object.assign(list, { gather: false }).layoutComplete;
    expect(names(list)).to.equal('P0 P1 P2 P3 P4 P5 P6 New');
  });

  it('holds through a search and a sort, and after them', async () => {
    const { list, query, box } = await open(
      { items: mixed(12) },
      listOf('group-by="land" gather', HEADER),
    );
    await mouse.click(box);
    await type('p1');
    await until(() => names(list) === 'P1 P10 P11');
    await Object.assign(query, { sortBy: '-name' }).queryComplete;
    expect(names(list)).to.equal('P10 P1 P11');
    box.value = query.sortBy = '';
    query.refresh();
    await query.queryComplete;
    expect(names(list)).to.equal('P0 P3 P6 P9 P1 P4 P7 P10 P2 P5 P8 P11');
  });

  it('is named in one warning where most sections repeat a key', async () => {
    const warnings = recordWarnings();
    const list = await createList({ items: mixed(569) }, listOf('group-by="land"', HEADER));
    await until(() => warnings.length);
    await Object.assign(list, { items: mixed(100) }).layoutComplete;
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/569 sections of 3 keys.*gather/);
  });

  it('says that it cannot gather ranges', async () => {
    const warnings = recordWarnings();
    await createList({ loadRange: () => mixed(5) }, listOf('group-by="land" gather', HEADER));
    expect(warnings.join()).to.include('gather needs all of the rows');
  });
});

describe('key-of', () => {
  it('names a key that two items have, once', async () => {
    const warnings = recordWarnings();
    const items = [{ id: 7 }, { id: 8 }, {}, {}, { id: 8 }].map((item) => ({ ...item, name: 'x' }));
    const list = await createList({ items }, listOf('key-of="id"'));
    await until(() => warnings.length);
    await Object.assign(list, { items: [...items] }).layoutComplete;
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('the key 8');
  });
});
