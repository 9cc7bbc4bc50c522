import { above, opened } from '../bottom-sheet/harness.js';
import { answer, box, drag, list, page, part, rows } from '../refresh/harness.js';
import { describeTouch, touch } from '../support/input.js';
import { expect, frames, recordErrors, rectOf, steady, until, untilNear } from '../support/page.js';

const tag =
  (name, attributes = '', first = '') =>
  (content) =>
    `<${name} ${attributes}>${first}${content}</${name}>`;
const WRAP = {
  refresh: tag('refresh-indicator'),
  pagination: tag('infinite-scroll-pagination'),
  sheet: tag('scroll-bottom-sheet', 'snap-points="200 500" initial-snap="500" label="Rows"'),
  bar: tag('appbar-connection', '', '<app-bar min-extent="40" max-extent="100">Title</app-bar>'),
  detect: tag('detect-scroll'),
  auto: tag('auto-scroll'),
  configuration: tag('scroll-configuration', 'overscroll="stretch"'),
};
const PASSIVE = ['bar', 'detect', 'auto', 'configuration'];
const bothOrders = (name, others) =>
  others.flatMap((other) => [
    [name, other],
    [other, name],
  ]);
const AT = { x: 200, y: 150 };

describe('pagination with each other element', () => {
  for (const [outer, inner] of bothOrders('pagination', ['refresh', ...PASSIVE])) {
    it(`${outer} > ${inner} loads at the end, and only there`, async () => {
      const { $ } = await page(box(WRAP[outer](WRAP[inner](list('', 30)))));
      const calls = answer($('infinite-scroll-pagination'), 'load-more');
      $('#box').scrollTop = 600;
      expect(await steady(() => calls.length, 6)).to.equal(0);
      await until(() => ($('#box').scrollTo(0, 5000), calls.length));
    });
  }

  it('sheet > pagination fills the sheet once it opens, and no further', async () => {
    const { $ } = await page(WRAP.sheet(WRAP.pagination('')));
    const pagination = $('infinite-scroll-pagination');
    pagination.addEventListener('load-more', () =>
      pagination.insertAdjacentHTML('beforeend', rows(4)),
    );
    expect(await steady(() => pagination.children.length)).to.equal(0);
    $('scroll-bottom-sheet').show();
    await until(() => pagination.children.length === 12);
    expect(await steady(() => pagination.children.length)).to.equal(12);
  });

  it('refresh > pagination announces a reload that failed', async () => {
    const { $ } = await page(box(WRAP.refresh(WRAP.pagination(rows(30)))));

    const errors = recordErrors();
    const calls = answer($('infinite-scroll-pagination'), 'load-more');
    const ended = $('refresh-indicator').refresh();
    calls[0].reject(new Error('offline'));
    await ended;
    await frames(1);
    expect([
      errors.length,
      part($('refresh-indicator'), '[role=status]').textContent,
    ]).to.deep.equal([1, 'Could not refresh']);
    $('infinite-scroll-pagination').retry();
    expect(calls.length).to.equal(1);
    part($('refresh-indicator'), 'button').click();
    expect(calls[1].reload).to.equal(true);
  });
});

describe('the sheet with each other element', () => {
  it('sheet > detect tells whether the sheet’s body can scroll', async () => {
    const { $, sheet } = await opened(WRAP.sheet(WRAP.detect(rows(6))));
    expect($('detect-scroll').canScroll).to.equal(false);
    sheet.snapTo(200);
    await until(() => $('detect-scroll').canScroll);
  });

  it('configuration > sheet sets the body’s scrollbar', async () => {
    const { sheet } = await opened(
      tag('scroll-configuration', 'scrollbars="none"')(WRAP.sheet(rows(40))),
    );
    expect(getComputedStyle(sheet.scroller).scrollbarWidth).to.equal('none');
  });

  it('bar > sheet keeps the two scrolls apart', async () => {
    const { $, sheet } = await opened(WRAP.bar(rows(40) + WRAP.sheet(list())));
    sheet.scroller.scrollTop = 300;
    await until(() => $('sticky-infinite-list').position.index === 6);
    expect($('app-bar').position.extent).to.equal(100);
  });
});

describeTouch('one owner for a pull', () => {
  for (const [outer, inner] of bothOrders('refresh', ['pagination', ...PASSIVE])) {
    it(`${outer} > ${inner} refreshes below any bar, with no stretch`, async () => {
      const { $ } = await page(
        WRAP[outer](WRAP[inner](outer === 'bar' || inner === 'bar' ? rows(40) : box(rows(40)))),
      );
      const refresh = $('refresh-indicator');
      const calls = answer(refresh, 'refresh');
      await drag(AT, 150);
      expect($('[data-scrollwork~=overscrolled]') === null).to.equal(true);
      await touch.up();
      await until(() => calls.length);
      await untilNear(() => rectOf(part(refresh, '.indicator')).top, $('app-bar') ? 100 : 0);
    });
  }

  for (const [outer, inner] of [
    ...bothOrders('sheet', PASSIVE),
    ['refresh', 'sheet'],
    ['sheet', 'pagination'],
  ]) {
    it(`${outer} > ${inner} moves the sheet alone`, async () => {
      const { $, height, restsAt } = await opened(WRAP[outer](WRAP[inner](rows(40))));
      await drag(above(330), 220);
      expect(height()).to.be.within(275, 305);
      expect($('refresh-indicator')?.state ?? 'idle').to.equal('idle');
      await touch.up();
      await restsAt(200);
    });
  }

  it('of two refresh indicators, the inner one refreshes', async () => {
    const { root } = await page(box(WRAP.refresh(WRAP.refresh(rows(40)))));
    await drag(AT, 150);
    expect([...root.querySelectorAll('refresh-indicator')].map(({ state }) => state)).to.deep.equal(
      ['idle', 'armed'],
    );
  });

  it('refresh > sheet does not refresh from the backdrop', async () => {
    const { $ } = await opened(WRAP.refresh(WRAP.sheet(rows(40))));
    await drag({ x: 20, y: 20 }, 150);
    expect($('refresh-indicator').state).to.equal('idle');
  });

  it('refresh > a bar with a height opens the bar, then refreshes below it', async () => {
    const { $ } = await page(
      WRAP.refresh(WRAP.bar(rows(40)).replace('>', 'style="height: 500px">')),
    );
    const refresh = $('refresh-indicator');
    answer(refresh, 'refresh');
    refresh.scroller.scrollTop = 60;
    await untilNear(() => $('app-bar').position.extent, 40);
    await touch.down(AT);
    await touch.moveBy(0, 260, 26);
    await touch.up();
    await untilNear(() => rectOf(part(refresh, '.indicator')).top, 100);
  });

  it('a disabled refresh leaves the pull to the sheet', async () => {
    const { height } = await opened(WRAP.sheet(tag('refresh-indicator', 'disabled')(rows(40))));
    await drag(above(330), 220);
    expect(height()).to.be.below(305);
  });
});
