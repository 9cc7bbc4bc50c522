import { list, page, part } from '../refresh/harness.js';
import { mouse, pointOf, press } from '../support/input.js';
import { expect, frames, insert, record, rectOf, steady, until } from '../support/page.js';
import { opened } from './harness.js';

const sheetWith = (content, attributes = '') =>
  `<scroll-bottom-sheet id="sheet" snap-points="400px" ${attributes}>${content}</scroll-bottom-sheet>`;

/** The px from the sheet's side to where a node's content starts. */
function roomBeside(sheet, node) {
  const range = new Range();
  range.selectNodeContents(node);
  return Math.round(rectOf(range).left - rectOf(part(sheet, '.sheet')).left);
}

describe("a sheet's text", () => {
  for (const [name, content, expected] of [
    [
      'a heading and a paragraph',
      '<h2 slot="header" class="it">Title</h2><p class="it">Text</p>',
      16,
    ],
    ['text in a wrapper', '<div><h2 class="it">Title</h2><p class="it">Text</p></div>', 16],
    ['a form', '<form><label class="it">Name <input></label></form>', 16],
    ['a footer', '<span slot="footer" class="it">Done</span>', 16],
    ['a heading over a list', `<h2 class="it">Title</h2>${list('style="height: 200px"')}`, 16],
    [
      'text under a CSS reset',
      '<style>p { margin: 0; padding: 0 }</style><p class="it">Text</p>',
      16,
    ],
    [
      'text with padding of its own',
      '<div style="padding: 0 24px"><p class="it">Text</p></div>',
      24,
    ],
    ['text with a margin of its own', '<p class="it" style="margin: 0 8px">Text</p>', 8],
    ['a plain list', '<ul style="padding: 0; list-style: none"><li class="it">One</li></ul>', 0],
  ]) {
    it(`lies ${expected} px from the side for ${name}`, async () => {
      const { sheet } = await opened(sheetWith(content));
      const rooms = [...sheet.querySelectorAll('.it')].map((it) => roomBeside(sheet, it));
      expect([...new Set(rooms)]).to.deep.equal([expected]);
      for (const rows of sheet.querySelectorAll('sticky-infinite-list'))
        expect(rectOf(rows).left).to.equal(rectOf(part(sheet, '.sheet')).left);
    });
  }

  it('gets room with no element around it, and when it comes later', async () => {
    const { sheet } = await opened(sheetWith('Loading'));
    expect(roomBeside(sheet, sheet.firstChild)).to.equal(16);
    sheet.innerHTML = '<div></div>';
    await frames(2);
    sheet.firstChild.innerHTML = '<p>Here</p>';
    await until(() => roomBeside(sheet, sheet.querySelector('p')) === 16);
    sheet.style.setProperty('--sheet-padding', '0px');
    expect(roomBeside(sheet, sheet.querySelector('p'))).to.equal(0);
    sheet.close();
    await until(() => sheet.innerHTML === '<div><p>Here</p></div>');
  });
});

describe('closing a sheet', () => {
  for (const attributes of ['close-button', 'close-button no-dismiss']) {
    it(`works by the button of ${attributes}, which covers no content`, async () => {
      const { sheet, isShown } = await opened(
        sheetWith('<h2 style="margin: 0">Title</h2>', attributes),
      );
      const button = part(sheet, '[part=close-button]');
      const cancels = record(sheet, 'sheet-cancel');
      expect([button.ariaLabel, rectOf(button).width]).to.deep.equal(['Close', 40]);
      expect(rectOf(button).bottom).to.be.at.most(rectOf(sheet.firstChild).top);
      await mouse.click(button);
      await until(() => !isShown());
      expect(cancels).to.deep.equal([{ reason: 'button' }]);
    });
  }

  it('sets returnValue as a dialog does', async () => {
    const { sheet, $, isShown, height } = await opened(
      sheetWith(`<form method="dialog"><button id="submit" value="saved">Save</button></form>
        <button id="command" commandfor="sheet" command="--close" value="skipped">Skip</button>`),
    );
    const results = [sheet.returnValue];
    for (const close of [
      () => sheet.close('done'),
      () => sheet.close(),
      () => mouse.click($('#submit')),
      () => mouse.click($('#command')),
      () => press('Escape'),
    ]) {
      sheet.show();
      await until(isShown);
      await steady(height, 4);
      await close();
      await until(() => !isShown());
      results.push(sheet.returnValue);
    }
    expect(results).to.deep.equal(['', 'done', 'done', 'saved', 'skipped', 'skipped']);
  });
});

describe('opening a sheet', () => {
  it('leaves the focus alone if it is not modal and comes open', async () => {
    const { $, root } = await page('<input>');
    $('input').focus();
    const sheet = insert(sheetWith('<button>Inside</button>', 'open non-modal'), root);
    await until(() => part(sheet, 'dialog')?.checkVisibility());
    await frames(3);
    expect(document.activeElement).to.equal($('input'));

    sheet.close();
    await until(() => !part(sheet, 'dialog').checkVisibility());
    sheet.show();
    await until(() => document.activeElement === sheet);
  });

  it('keeps it open after a double click on its button', async () => {
    const { $ } = await page(
      `<button commandfor="sheet" command="--show">Open</button>${sheetWith('<p>Text</p>')}`,
    );
    const sheet = $('#sheet');
    const at = pointOf($('button'));
    await mouse.doubleClick(at);
    await steady(() => rectOf(part(sheet, '.sheet')).top);
    expect(sheet.open).to.equal(true);
    await mouse.click({ x: at.x + 200, y: at.y });
    await until(() => !sheet.open);
  });
});
