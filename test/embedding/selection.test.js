import { mouse, press, type } from '../support/input.js';
import { expect, until } from '../support/page.js';
import { pageOf } from './snippet.js';

const standAlone = (tag) => `<script type="module" src="/cdn/plain/${tag}.js"></script>`;

describe('a spreadsheet to choose from, with no script of the page’s own', () => {
  for (const [name, scripts] of Object.entries({
    'the loader': '<script src="/cdn/plain/loader.js"></script>',
    'stand-alone files': standAlone('list-selection') + standAlone('sticky-infinite-table'),
  }))
    it(`submits the chosen row's key, from ${name}`, async () => {
      const page = await pageOf([
        `${scripts}<form><list-selection name="sku"><sticky-infinite-table key-of="SKU"
          src="data:text/csv,SKU;Name%0A007;Lamp%0AB12;Oil"></sticky-infinite-table></list-selection></form>`,
      ]);
      const sent = () => new FormData(page.forms[0]).getAll('sku');
      await mouse.click(await until(() => page.querySelector('[aria-selected] [role=gridcell]')));
      expect(sent()).to.deep.equal(['007']);
      await type('b');
      await press('Enter');
      expect(sent()).to.deep.equal(['B12']);
    });
});
