import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { tableBlock } from './block-editor.mjs';
import { download, waitForFirstRow, waitForLabels, waitForTexts, WORKBOOK } from './file-table.mjs';
import { textsOf, visit } from './support.mjs';

const MARKUP = `"'><img src=x onerror=window.ran=1>[greeting]`;
const STORED = MARKUP.replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const TEXTS = ['groupBy', 'sortBy', 'link', 'caption', 'sheet', 'itemsPath'];
const ACTIVE_CELLS = `<figure id="&quot; onclick=&quot;[greeting]"><table><thead><tr><th>Name</th></tr></thead><tbody><tr>
  <td onclick="window.ran=1">Jay<script>window.ran=1</script><a href="javascript:window.ran=1">!</a>
  <template data-item><img data-bind-src="Name"></template></td></tr></tbody></table>
  <sticky-infinite-list src="/wp-json/"></sticky-infinite-list><table></table>
  <figcaption><b onmouseover="window.ran=1">Birds</b></figcaption></figure>`;
/** What none of those may become. */
const ACTIVE =
  'img[src], script, .greeting, sticky-infinite-list, template[data-item], [onclick], [onmouseover], [href^=javascript]';

const activeIn = (page) =>
  page.$$eval(`.entry-content :is(${ACTIVE})`, (all) => all.map((each) => each.outerHTML));

export function describeUntrustedOptions(world) {
  const { site } = world;

  async function preview(as, request) {
    const nonce = as && (await site.html('/wp-admin/admin-ajax.php?action=rest-nonce', { as }));
    const headers = { 'content-type': 'application/json', ...(as && { 'x-wp-nonce': nonce }) };
    const body = JSON.stringify({ attributes: {}, ...request });
    const response = await site.fetch('/wp-json/scrollwork/v1/preview', {
      as,
      method: 'POST',
      headers,
      body,
    });
    return { status: response.status, ...(await response.json()) };
  }

  describe("the block's options and its preview route", () => {
    let file;
    before(
      async () => (file = (await site.upload('open.csv', 'Name,Grams\nJay,170\nTeal,330\n')).id),
    );
    after(() => site.deletePosts('post'));

    for (const as of ['author', 'contributor'])
      it(`keep the texts and cells of the role ${as} from running`, async () => {
        const columns = [{ field: 'Name', label: STORED, filter: true }, { field: STORED }];
        const blocks = [
          { file, columns, caption: STORED, share: true },
          { file, columns, ...Object.fromEntries(TEXTS.map((name) => [name, STORED])) },
          ...['format', 'total'].map((name) => ({
            file,
            columns: [{ field: 'Name', [name]: STORED }],
          })),
          { file, narrow: STORED },
        ];
        const inShortcode = STORED.replace(
          /["'[\]]/g,
          (sign) => `&#${String(sign.charCodeAt()).padStart(3, '0')};`,
        );
        const content = [
          ...blocks.map(tableBlock),
          `<!-- wp:scrollwork/table -->${ACTIVE_CELLS}<!-- /wp:scrollwork/table -->`,
          `[scrollwork file=${file} fields=Name labels="Name=${inShortcode}" caption="${inShortcode}" sheet="${inShortcode}"]`,
        ];
        const previews = [
          await preview(as, { attributes: blocks[0] }),
          await preview(as, { attributes: blocks[1] }),
          await preview(as, { cells: ACTIVE_CELLS }),
        ];
        const check = async (page) => {
          await waitForLabels(page, [MARKUP]);
          assert.equal((await textsOf(page, '.scrollwork-caption'))[0], MARKUP);
          await page.$eval(
            '.entry-content',
            (post, html) => post.insertAdjacentHTML('beforeend', html),
            previews.map(({ html, source }) => html + source).join(''),
          );
          assert.equal((await page.$$('.scrollwork-file')).length, 7);
          assert.deepEqual(await activeIn(page), []);
          assert.equal(await page.evaluate(() => window.ran), undefined);
        };
        const { url } = site.publish(content.join('\n\n'), { as, post_type: 'post' });
        await visit(world, url, check, { as, expected: /no item has|sheet|items-path/ });
      });

    for (const as of ['author', 'contributor'])
      it(`keep a file's names and values from running in a table by the role ${as}`, async () => {
        const name = 'Name <img src=x onerror=window.ran=1>';
        const address = 'javascript:window.ran=1';
        const rows = [`${name},Address,Kind`, ...Array(40).fill(`=1+1,${address},${name}`)];
        const { id } = await site.upload('active.csv', rows.join('\n'), 'author');
        const columns = [
          { field: name.replace('<', '&lt;').replace('>', '&gt;'), filter: true },
          { field: 'Address', format: 'link' },
          { field: 'Kind', filter: true },
        ];
        const settings = { link: 'Address', groupBy: 'Kind', gather: true, narrow: 'stack' };
        const block = tableBlock({ file: id, columns, ...settings, download: true, share: true });
        const check = async (page) => {
          await waitForLabels(page, [name, 'Address', 'Kind']);
          await waitForFirstRow(page, ['=1+1', address, name]);
          await waitForTexts(page, '[data-header-index]', [name]);
          await waitForTexts(page, '[data-filter=Kind] option', ['All', `${name} (40)`]);
          assert.deepEqual(await activeIn(page), []);
          assert.match(await download(page), /\n'=1\+1,/);
          assert.equal(await page.evaluate(() => window.ran), undefined);
        };
        const { url } = site.publish(block, { as, post_type: 'post' });
        await visit(world, url, check, { expected: /refused a URL/ });
      });

    it('take attributes of the wrong kind without an error', async () => {
      for (const columns of ['Name', [7, null, { field: [] }], [{ field: 'Name', label: {} }]]) {
        const { html } = await preview('contributor', {
          attributes: { file, columns, caption: [], search: 'x' },
        });
        assert.match(html, /<sticky-infinite-table/);
      }
      const { problem } = await preview('contributor', {
        attributes: { file: [file] },
        cells: '</table><table',
      });
      assert.match(problem, /Name a file/);
    });

    it('refuse a visitor and a Subscriber', async () => {
      const user = { user_login: 'subscriber', user_pass: site.password, role: 'subscriber' };
      site.php('return wp_insert_user($input);', user);
      assert.equal((await preview(undefined, { attributes: { file } })).status, 401);
      assert.equal((await preview('subscriber', { attributes: { file } })).status, 403);
    });

    it('give nothing of a file that the writer may not see', async () => {
      const { id } = await site.upload('salaries.xlsx', WORKBOOK);
      const update = (fields) => site.php('return wp_update_post($input);', { ID: id, ...fields });
      const answerFor = async (as) =>
        JSON.stringify(await preview(as, { attributes: { file: id } }));
      update({ post_parent: site.publish('', { post_type: 'post', post_status: 'private' }).id });
      assert.doesNotMatch(await answerFor('contributor'), /salaries/);
      assert.match(await answerFor('author'), /salaries/);
      update({ post_status: 'private' });
      assert.doesNotMatch(await answerFor('author'), /salaries/);
      assert.match(await answerFor('editor'), /salaries/);
    });
  });
}
