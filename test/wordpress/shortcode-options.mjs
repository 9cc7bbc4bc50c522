import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { tableBlock } from './block-editor.mjs';
import {
  assertSpendingTable,
  SPENDING_CSV,
  waitForFirstRow,
  waitForLabels,
  waitForParts,
  waitForTexts,
  WORKBOOK,
} from './file-table.mjs';
import { CLASSIC_THEME } from './site.mjs';
import { picture, visit } from './support.mjs';

export function describeShortcodeOptions(world) {
  const { site } = world;
  const publish = (content) => site.publish(content, { as: 'author', post_type: 'post' }).url;
  const render = (contents) =>
    site.php('return array_map(fn($each) => do_shortcode(do_blocks($each)), $input);', contents);

  describe("the shortcode's options", () => {
    let file;
    before(async () => {
      site.useTheme(CLASSIC_THEME);
      file = await site.upload('payments.csv', SPENDING_CSV, 'author');
    });
    after(() => site.deletePosts('post'));

    it("give the same table as the block's settings", () => {
      const shortcode = `[scrollwork file="${file.id}" fields="Note, author, Amount, Invoice"
        labels="author=Signed &lt;b&gt; &amp; &#91;greeting&#93;" formats="Amount=currency:EUR" totals="Amount"
        filters="author, Amount" sort-by="-Amount" group-by="Department" gather="yes" link="Invoice"
        download="yes" share="yes" stripes="yes" narrow="stack" caption="Spending &lt;i&gt; &amp; &#91;greeting&#93;"]`;
      return visit(world, publish(shortcode.replace(/\s+/g, ' ')), assertSpendingTable);
    });

    it('give the search box, the filters and the download button each by itself, and read a workbook', async () => {
      const { id: workbook } = await site.upload('trees.xlsx', WORKBOOK, 'author');
      const url = publish(
        [
          `[scrollwork file=${workbook} sheet=2 download=yes search=no height=auto]`,
          `[scrollwork file=${file.id} fields="Note, author" filters=author share=yes group-by=author gather=yes sort-by=-author height=150 caption=Payments]`,
        ].join('\n\n'),
      );
      await visit(world, url, async (page) => {
        await waitForLabels(page, ['Tree', 'Metres']);
        await page.waitForSelector('[data-index] ::-p-text(Oak)');
        await page.waitForSelector('[data-query-controls] option[value=Ann]');
        await page.waitForSelector('[data-header-index="0"] ::-p-text(Bo)');
        const shown = await page.$$eval('[data-query-controls]', (bars) =>
          bars.map((bar) =>
            [...bar.querySelectorAll('input, select, button')]
              .filter((each) => each.checkVisibility())
              .map(({ type }) => type),
          ),
        );
        assert.deepEqual(shown, [['button'], ['search', 'select-one']]);
        await picture(page, 'separate-tools');
      });
    });

    it('give each format and each total', async () => {
      const formats = ['text', 'number', 'integer', 'percent', 'date', 'month', 'year', 'link'];
      const row =
        '007,1234.5,1234.6,0.25,2026-03-15,2026-03-15,2026-03-15,https://example.invalid/';
      const csv = [formats, row, row.replace('1234.5,1234.6,0.25', '0.5,2,0.75')].join('\n');
      const { id } = await site.upload('formats.csv', csv, 'author');
      const url = publish(
        `[scrollwork file=${id} fields="${formats}" formats="${formats.map((name) => `${name}=${name}`)}" totals="number=mean, integer=min, percent=max"]`,
      );
      await visit(world, url, async (page) => {
        await waitForFirstRow(page, [
          '007',
          '1,234.5',
          '1,235',
          '25%',
          'Mar 15, 2026',
          'March 2026',
          '2026',
          'https://example.invalid/',
        ]);
        await waitForParts(page, 'total', [
          '',
          'Average617.5',
          'Lowest2',
          'Highest75%',
          '',
          '',
          '',
          '',
        ]);
        assert.ok(await page.$('[data-field=link] a[href="https://example.invalid/"]'));
      });
    });

    it('gather the rows of each group only when asked to', () => {
      const shortcode = (more) =>
        `[scrollwork file=${file.id} fields=Note group-by=Department height=200 ${more}]`;
      return visit(
        world,
        publish(`${shortcode('gather=yes')}\n\n${shortcode('')}`),
        (page) => waitForTexts(page, '[data-index="1"]', ['Payment 3', 'Payment 1']),
        { height: 1400, expected: /Add gather/ },
      );
    });

    it('keep the shareable links of two tables apart', () => {
      const shortcode = `[scrollwork file=${file.id} fields=Note share=yes height=90]`;
      return visit(world, publish(`${shortcode}\n\n${shortcode}`), async (page) => {
        await waitForTexts(page, '.scrollwork-count output', ['60', '60']);
        await (await page.$$('.scrollwork-search input'))[1].type('59');
        await page.waitForFunction(() => location.search.endsWith('59'));
        await page.goto(page.url());
        await waitForTexts(page, '.scrollwork-count output', ['60', '1']);
      });
    });

    it('name the cause of each mistake', () => {
      const cases = {
        'labels="Note=A"': /In labels, "Note=A" names no column that fields lists/,
        'fields=Note totals=Notes': /In totals, "Notes" names no column/,
        'fields=Note formats="Note=money"': /"money" is not a format.* currency:EUR/,
        'fields=Note totals="Note=all"': /"all" is not a total.* sum, mean/,
        [`fields='"a, b"' filters='"a, b"'`]: /"a, b" cannot have a filter/,
        'narrow=cards': /Write "stack" or "scroll"/,
        'share=true': /share="true" is not known/,
        'fields=Note layout=list stripes=yes': /stripes is for a table/,
      };
      const messages = render(
        Object.keys(cases).map((each) => `[scrollwork file=${file.id} ${each}]`),
      );
      for (const [at, message] of Object.values(cases).entries())
        assert.match(messages[at].replaceAll('&quot;', '"'), message);
    });

    it('leave the markup of a released shortcode and block as it was', () => {
      const view = `<list-query class="scrollwork-file" fields="Note, Amount, Department" label="Rows:"><span class="scrollwork-search" hidden><label>Search <input type="search" aria-label="Search payments"></label><label class="scrollwork-count">Rows: <output></output></label></span><sticky-infinite-table class="scrollwork-table" src="${file.url}" group-by="Department" aria-label="payments" resize-label="Resize" style="max-height: 400px" tabindex="0"><table-column field="Note" sortable></table-column><table-column field="Amount" sortable></table-column><span slot="loading"><span class="scrollwork-note"><a href="${file.url}">payments</a></span></span><span slot="empty"><span class="scrollwork-note">Nothing was found.</span></span><span slot="error"><span class="scrollwork-note">Could not read &quot;payments.csv&quot;.</span></span></sticky-infinite-table></list-query>`;
      const rendered = render([
        `[scrollwork file=${file.id} fields="Note, Amount" group-by=Department]`,
        tableBlock({ version: 1, file: file.id, fields: 'Note, Amount', groupBy: 'Department' }),
      ]);
      assert.deepEqual(rendered, [view, `<div class="wp-block-scrollwork-table">${view}</div>`]);
    });
  });
}
