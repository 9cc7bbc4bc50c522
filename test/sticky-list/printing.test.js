import '../../src/list/elements/infinite-list.define.ts';
import '../../src/appbar/appbar-connection.define.ts';
import '../../src/refresh/refresh-indicator.define.ts';
import { devtools, engine } from '../support/input.js';
import {
  afterTest,
  expect,
  insert,
  mount,
  recordWarnings,
  rectOf,
  until,
} from '../support/page.js';
import {
  createList,
  expectCovered,
  headers,
  mountedRows,
  OWN,
  PAGE,
  sectionsOf,
  startOf,
} from './harness.js';

/** A PDF names each link, which tells what is on paper. */
function link(name, size) {
  const element = Object.assign(document.createElement('a'), {
    href: `/printed/${name}`,
    textContent: name,
  });
  element.style.cssText = `display: block; height: ${size}px`;
  return element;
}
const rows = { renderItem: (index) => link(index, 50) };

async function print() {
  const pdf = atob((await devtools('Page.printToPDF', {})).data);
  const printed = new Set([...pdf.matchAll(/\/printed\/(\d+)/g)].map(([, index]) => Number(index)));
  return {
    sheets: pdf.match(/\/Type \/Page\b/g).length,
    printed: [...printed].sort((a, b) => a - b),
  };
}

const upTo = (end, start = 0) => Array.from({ length: end - start }, (_, at) => start + at);
const underBar = (style, listStyle) =>
  `<appbar-connection style="${style}"><app-bar min-extent="40" max-extent="100">Title</app-bar>
    <sticky-infinite-list style="${listStyle}"></sticky-infinite-list></appbar-connection>`;

const PLACES = {
  'its own scroller': OWN,
  'the page': PAGE,
  '<infinite-list>': OWN.replaceAll('sticky-', ''),
  'a connection that scrolls': underBar('height: 400px', ''),
  'its own scroller under a bar': underBar('height: 400px', 'height: 100%'),
};

(engine === 'chromium' ? describe : describe.skip)('a list on paper', () => {
  for (const [name, markup] of Object.entries(PLACES)) {
    it(`has all of its rows and no blank sheet, from ${name}`, async () => {
      const plain = insert('<div></div>');
      plain.append(link('top', 100), ...upTo(200).map(rows.renderItem));
      const { sheets } = await print();
      plain.remove();
      const list = await createList({ count: 200, ...rows }, markup);
      await list.scrollToIndex(120, { offset: 7 });
      await list.layoutComplete;
      const start = startOf(list, 120);
      expect(await print()).to.deep.equal({ sheets, printed: upTo(200) });
      await list.layoutComplete;
      expect(startOf(list, 120)).to.be.closeTo(start, 1);
      expect(mountedRows(list).length).to.be.below(100);
    });
  }

  it('has 2,500 rows from the one being read, with a warning, if there are more', async () => {
    const warnings = recordWarnings();
    const list = await createList({ count: 1e6, renderItem: (index) => link(index, 20) });
    await list.scrollToIndex(5000);
    await list.layoutComplete;
    const { printed, sheets } = await print();
    expect(printed.filter((index) => index >= 5000)).to.deep.equal(upTo(7500, 5000));
    expect(sheets).to.be.at.most(Math.ceil((printed.length * 20) / 960));
    expect(warnings.join()).to.contain('2500 of its rows');
  });

  for (const count of [2500, 2501])
    it(`has 2,500 of ${count} rows, and warns only of a loss`, async () => {
      const warnings = recordWarnings();
      await createList({ count, renderItem: (index) => link(index, 20) });
      expect([(await print()).printed, warnings.length]).to.deep.equal([upTo(2500), count - 2500]);
    });

  it('has only the rows that have come, if it loads ranges', async () => {
    const warnings = recordWarnings();
    const loadRange = ({ start, end }) => upTo(end, start);
    const list = await createList({ count: 1e6, pageSize: 100, loadRange, ...rows });
    await until(() => list.querySelector('a'));
    await list.layoutComplete;
    const { printed, sheets } = await print();
    expect(printed).to.deep.equal(upTo(100));
    expect(sheets).to.be.at.most(6);
    expect(warnings.join()).to.contain('only 100 of its rows');
  });

  it('has no spinner, and no stuck header', async () => {
    const indicator = await mount(
      `<refresh-indicator><sticky-list-item><h2 slot="header">Title</h2><p style="height: 3000px">Text</p></sticky-list-item></refresh-indicator>`,
    );
    const { promise, resolve } = Promise.withResolvers();
    indicator.addEventListener('refresh', ({ detail }) => detail.waitUntil(promise));
    afterTest(resolve);
    indicator.refresh();
    const spinner = indicator.shadowRoot.querySelector('.spinner');
    scrollTo(0, 500);
    await until(() => spinner.checkVisibility() && indicator.firstChild.state?.sticky);
    await devtools('Emulation.setEmulatedMedia', { media: 'print' });
    afterTest(() => devtools('Emulation.setEmulatedMedia', { media: '' }));
    expect(spinner.checkVisibility()).to.equal(false);
    expect(rectOf(indicator.querySelector('h2')).top).to.be.below(-400);
  });

  it('has the rows around the viewport if it is endless', async () => {
    const list = await createList(rows, PAGE);
    await list.scrollToIndex(5000);
    await list.layoutComplete;
    const { printed, sheets } = await print();
    expect(printed).to.include(5000);
    expect(sheets).to.be.at.most(Math.ceil((printed.length * 50 + 160) / 950));
  });
});

describe('a list that is being printed', () => {
  it('mounts every row, moves nothing on screen, and lets them go again', async () => {
    const list = await createList({ count: 200, ...rows, ...headers(), ...sectionsOf(10) });
    await list.scrollToIndex(125);
    const start = startOf(list, 125);
    dispatchEvent(new Event('beforeprint'));
    expect([mountedRows(list).length, startOf(list, 125)]).to.deep.equal([200, start]);
    dispatchEvent(new Event('afterprint'));
    await list.layoutComplete;
    expect(mountedRows(list).length).to.be.below(100);
    expect(startOf(list, 125)).to.be.closeTo(start, 1);
    expectCovered(list, 30);
  });

  it('stays as it is if it is horizontal or hidden', async () => {
    const lists = [
      await createList({ count: 2000, axis: 'horizontal', ...rows }),
      await createList({ count: 2000, ...rows }),
    ];
    lists[1].hidden = true;
    await lists[1].layoutComplete;
    const counts = () => lists.map((list) => mountedRows(list).length);
    const before = counts();
    dispatchEvent(new Event('beforeprint'));
    expect(counts()).to.deep.equal(before);
    dispatchEvent(new Event('afterprint'));
  });
});
