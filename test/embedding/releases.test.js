// Today's files beside those of an earlier release, as when two plugins each bring their own.
import { mouse } from '../support/input.js';
import { expect, until } from '../support/page.js';
import { expectWorking, ITEMS, pageOf, SNIPPET } from './snippet.js';

const FOLDERS = { earlier: 'release-80f94a9', today: 'plain' };
const scriptsOf = (release, ...tags) =>
  tags
    .map((tag) => `<script type="module" src="/cdn/${FOLDERS[release]}/${tag}.js"></script>`)
    .join('');
const LIST = `<sticky-infinite-list style="height: 300px">
  <template data-item><p data-text="name"></p></template>
  <script type="application/json">${ITEMS}</script></sticky-infinite-list>`;
const rowIn = (page, index) => page.querySelector(`[data-index="${index}"]`);

for (const [ofList, ofOthers] of [
  ['earlier', 'today'],
  ['today', 'earlier'],
]) {
  describe(`a list of the ${ofList} release, among the ${ofOthers} release’s tags`, () => {
    const list = scriptsOf(ofList, 'sticky-infinite-list');
    const others = scriptsOf(ofOthers, 'appbar-connection', 'detect-scroll', 'refresh-indicator');

    for (const [order, scripts] of Object.entries({ first: list + others, last: others + list }))
      it(`scrolls under their bar, when its script is ${order}`, async () => {
        await expectWorking(await pageOf([scripts + SNIPPET]));
      });

    it('is selected in', async () => {
      const page = await pageOf([
        `${list}${scriptsOf(ofOthers, 'list-selection')}<list-selection mode="multiple">${LIST}</list-selection>`,
      ]);
      await until(() => rowIn(page, 2)?.hasAttribute('aria-selected'));
      await mouse.click(rowIn(page, 2));
      await until(() => rowIn(page, 2).ariaSelected === 'true');
      page.querySelector('list-selection').selectAll();
      await until(() => page.querySelector('list-selection').selected.length === 400);
      expect(page.defaultView.problems).to.deep.equal([]);
    });

    it('shows its rows, and says that it cannot be searched', async () => {
      const page = await pageOf([
        `${list}${scriptsOf(ofOthers, 'list-query')}<list-query><input type="search">${LIST}</list-query>`,
      ]);
      await until(() => rowIn(page, 0) && page.defaultView.problems.length);
      expect(page.defaultView.problems).to.have.length(1);
      expect(page.defaultView.problems[0]).to.include('one release');
    });
  });
}
