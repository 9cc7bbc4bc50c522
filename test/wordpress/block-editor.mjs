// What a writer does in the block editor.
import { editorOf, visit } from './support.mjs';

export const BLOCK = '[data-type="scrollwork/table"]';
export const SIDEBAR = '.block-editor-block-inspector';
/** The block editor asks for the post's template, which Authors and Contributors may not read. */
const TEMPLATE_REFUSAL = /403.*\/wp\/v2\/templates\//;

export const tableBlock = (attributes) =>
  `<!-- wp:scrollwork/table ${JSON.stringify(attributes)} /-->`;

export const click = (page, selector) => page.locator(selector).click();

/** Opens a post, as an Author unless `as` names a user. A warning that matches `expected` is no failure. */
export function editBlocks(world, id, use, { as = 'author', expected } = {}) {
  const allowed = [TEMPLATE_REFUSAL, expected].filter(Boolean).map(({ source }) => source);
  const options = { as, height: 1000, expected: new RegExp(allowed.join('|')) };
  return visit(world, `${editorOf(id)}&block-editor`, use, options);
}

export async function save(page) {
  const saved = page.waitForResponse(
    (response) => response.request().method() === 'POST' && /\/posts\/\d+\?/.test(response.url()),
  );
  await click(page, '.editor-post-publish-button[aria-disabled=false]');
  await saved;
}

export const storedBlocks = (site, id) =>
  site.php('return parse_blocks(get_post($input)->post_content);', id);

/** The sidebar's control that has this label. `within` is a selector for a part of the sidebar. */
export function control(page, label, within = '') {
  return page.waitForFunction(
    (labels, text) =>
      [...document.querySelectorAll(labels)].find(({ textContent }) => textContent === text)
        ?.control,
    {},
    `${SIDEBAR} ${within} label`,
    label,
  );
}

export const toggle = async (...where) => (await control(...where)).click();

export async function fillIn(page, label, text) {
  await (await control(page, label)).click({ count: 3 });
  await page.keyboard.type(text);
}

/** Picks the option with this text, once the list has it. */
export async function choose(page, label, text) {
  const select = await control(page, label);
  const option = await page.waitForFunction(
    ({ options }, text) => [...options].find((each) => each.text.startsWith(text)),
    {},
    select,
    text,
  );
  await select.select(await option.evaluate(({ value }) => value));
}

export async function transformTo(page, name) {
  await click(page, '.block-editor-block-switcher button');
  await click(page, `.block-editor-block-switcher__popover .editor-block-list-item-${name}`);
}

export async function pickFromLibrary(page, id) {
  await click(page, '#menu-item-browse');
  await click(page, `.attachment[data-id="${id}"]`);
  await click(page, '.media-button-select:enabled');
}

export const waitForBlockText = (page, text) =>
  page.waitForFunction(
    (block, text) => document.querySelector(block)?.innerText.includes(text),
    {},
    BLOCK,
    text,
  );
