import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';

const ADDRESS = /secret[-\d]*\.json/;
const DENIAL = /The media library has no file/;

export function describeFileAccess({ site }) {
  const publish = (content, as, fields) =>
    site.publish(content, { as, post_type: 'post', ...fields });

  function assertDenied(html) {
    assert.doesNotMatch(html, ADDRESS);
    assert.match(html, DENIAL);
  }

  describe("a private post's file", () => {
    let file, block, shortcode;

    async function preview(as, query = '') {
      const nonce = await site.html('/wp-admin/admin-ajax.php?action=rest-nonce', { as });
      const route = '/wp-json/wp/v2/block-renderer/scrollwork/table';
      return site.html(`${route}?context=edit&attributes[file]=${file}${query}`, {
        as,
        headers: { 'x-wp-nonce': nonce },
      });
    }

    before(async () => {
      site.deletePosts('post');
      file = (await site.upload('secret.json', '[{ "name": "Jay" }]')).id;
      const parent = site.publish('', { post_status: 'private' }).id;
      site.php('return wp_update_post($input);', { ID: file, post_parent: parent });
      block = `<!-- wp:scrollwork/table {"file":${file}} /-->`;
      shortcode = `[scrollwork file=${file} fields=name]`;
    });
    after(() => site.deletePosts('post', 'wp_block'));

    it("is not in a Contributor's post", async () => {
      for (const content of [block, shortcode])
        assertDenied(await site.html(publish(content, 'contributor').url));
    });

    it("is not in a Contributor's preview of the block, with a post or without", async () => {
      const { id } = publish('', 'contributor', { post_status: 'draft' });
      assertDenied(await preview('contributor'));
      assertDenied(await preview('contributor', `&post_id=${id}`));
    });

    it('is not shown where there is no post', () => {
      const render = 'return do_shortcode(do_blocks($input));';
      for (const content of [block, shortcode])
        assertDenied(site.php(render, content, 'contributor'));
    });

    it("is not in a Contributor's Query Loop over the posts of others", async () => {
      publish('Plain', 'administrator');
      publish(block, 'administrator', { post_password: 'sesame' });
      const loop = `<!-- wp:query {"query":{"perPage":9,"postType":"post"}} --><div class="wp-block-query">
        <!-- wp:post-template -->${block}<!-- /wp:post-template --></div><!-- /wp:query -->`;
      const { url } = publish(loop, 'contributor', { post_status: 'draft' });
      assertDenied(await site.html(`${url}&preview=true`, { as: 'contributor' }));
    });

    it('is shown by a writer who has the media library', async () => {
      const reusable = publish(block, 'editor', { post_type: 'wp_block' }).id;
      const grouped = `<!-- wp:group --><div>${block}</div><!-- /wp:group -->`;
      for (const content of [grouped, shortcode, `<!-- wp:block {"ref":${reusable}} /-->`])
        assert.match(await site.html(publish(content, 'editor').url), ADDRESS);
      assert.match(await preview('editor'), ADDRESS);
    });

    it('is not shown by an Author if the file itself is private', async () => {
      site.php('return wp_update_post($input);', { ID: file, post_status: 'private' });
      assertDenied(await site.html(publish(shortcode, 'author').url));
      assertDenied(await preview('author'));
    });
  });
}
