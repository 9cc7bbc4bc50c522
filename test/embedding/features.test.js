// Through the loader, a list fetches a feature's code once it is used, and its data at once.
import { expect, until } from '../support/page.js';
import { ITEMS, pageOf } from './snippet.js';

const loader = (manner = 'plain') => `<script src="/cdn/${manner}/loader.js"></script>`;
const TEMPLATE = '<template data-item><p data-text="name"></p></template>';
const INLINE = `${TEMPLATE}<script type="application/json">${ITEMS}</script>`;
const listOf = (attributes = '', content = INLINE) =>
  `<sticky-infinite-list style="height: 300px" ${attributes}>${content}</sticky-infinite-list>`;
const SRC = `/echo/data?hex=${[...'[{"name":"Jay"}]'].map((sign) => sign.charCodeAt(0).toString(16)).join('')}`;

const requestsOf = (page, part) =>
  page.defaultView.performance
    .getEntriesByType('resource')
    .filter(({ name }) => name.includes(part));
const featuresOf = (page) =>
  requestsOf(page, '/chunks/').flatMap(
    ({ name }) =>
      /restore|search|follow-and-hold|dividers|host-rows|lit-templates/.exec(name) ?? [],
  );

async function open(markup) {
  const page = await pageOf([markup]);
  await until(() => page.querySelector('[data-index]'));
  const list = page.querySelector('sticky-infinite-list');
  await list.layoutComplete;
  return { page, list };
}

describe('a list’s features, through the loader', () => {
  for (const [attributes, features] of [
    ['', []],
    ['restore-key="birds"', ['restore']],
    ['searchable', ['search']],
    ['follow', ['follow-and-hold']],
  ])
    it(`are ${features.join() || 'none'} for a list with ${attributes || 'a template'}`, async () => {
      const { page, list } = await open(loader() + listOf(attributes));
      expect(featuresOf(page)).to.deep.equal(features);
      expect(list.visibleRange.last === 399).to.equal(attributes === 'follow');
      expect(page.defaultView.problems).to.deep.equal([]);
    });

  it('come when a method or a property first needs them', async () => {
    const { page, list } = await open(loader('slow-1') + listOf());
    expect(await list.scrollToEnd()).to.equal(true);
    expect(list.visibleRange.last).to.equal(399);
    list.renderItem = ({ name }) => ({
      _$litType$: 1,
      strings: Object.assign(['<b>', '</b>'], { raw: [] }),
      values: [name],
    });
    await until(() => page.querySelector('[data-index="399"] b')?.textContent === 'Bird 399');
    expect(featuresOf(page)).to.deep.equal(['follow-and-hold', 'lit-templates']);
  });

  it('leave the rows showing, with an error, if one cannot be fetched', async () => {
    const { page } = await open(loader('without-restore') + listOf('restore-key="birds"'));
    expect(page.defaultView.problems.join()).to.include('could not load the code');
  });
});

describe('a list’s src, through the loader', () => {
  it('is asked for once, before the list’s code has come', async () => {
    const { page } = await open(loader('slow-2') + listOf(`src="${SRC}"`, TEMPLATE));
    const starts = [...requestsOf(page, '/echo/'), ...requestsOf(page, 'readers')].map(
      ({ startTime }) => startTime,
    );
    expect(starts).to.have.length(2);
    expect(Math.max(...starts)).to.be.below(requestsOf(page, 'sections')[0].responseEnd);
    expect(page.querySelector('[data-index]').textContent).to.equal('Jay');
  });

  it('is asked for once, with a search that is there at the start', async () => {
    const list = listOf(`src="${SRC}"`, TEMPLATE);
    const { page } = await open(
      `${loader('slow-3')}<list-query search-param="q"><input type="search" value="jay">${list}</list-query>`,
    );
    expect(requestsOf(page, '/echo/').map(({ name }) => name.endsWith('q=jay'))).to.deep.equal([
      true,
    ]);
  });

  it('gives way to another that a script sets meanwhile', async () => {
    const change = `<script>document.querySelector('[src^="/echo"]').src = 'data:,[{"name":"Teal"}]'</script>`;
    const page = await pageOf([loader('slow-2') + listOf(`src="${SRC}"`, TEMPLATE), change]);
    await until(() => page.querySelector('[data-index]'));
    expect(page.querySelector('[data-index]').textContent).to.equal('Teal');
  });
});
