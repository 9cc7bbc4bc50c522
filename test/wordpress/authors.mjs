import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { AWKWARD_LIST, htmlBlock, textsOf, visit } from './support.mjs';

export function describeAuthors(world) {
  const { site } = world;
  const publish = (content) => site.publish(content, { as: 'author', post_type: 'post' });

  describe("an Author's post", () => {
    after(() => site.deletePosts('post'));

    it('loses the tags to kses, and their JSON and templates with them', async () => {
      const content = `<p>Before</p>${AWKWARD_LIST}<p>After</p>`;
      for (const { id, url } of [publish(content), publish(htmlBlock(content))]) {
        assert.doesNotMatch(site.contentOf(id), /<(sticky|template|script)/);
        await visit(world, url, async (page) => {
          const [text] = await textsOf(page, '.entry-content');
          assert.equal(text.replace(/\s+/g, ' '), 'Before Nothing here After');
        });
      }
    });

    it('gets no markup back out of what kses left', () => {
      const split = '<app-bar><scr<template></template>ipt>alert(1)</script></app-bar>';
      assert.doesNotMatch(site.contentOf(publish(split).id), /<script|<app-bar/i);
    });

    it("cannot call up another post's markup with a stand-in of its own", async () => {
      const standIn = '<div data-scrollwork-held="0"></div>';
      const formatted = site.php(
        `return array_map(fn($html) => apply_filters('the_content', $html), $input);`,
        [AWKWARD_LIST, standIn],
      );
      assert.equal(formatted[1].trim(), standIn);
    });
  });
}
