import { above, opened } from '../bottom-sheet/harness.js';
import { answer, drag, list, part } from '../refresh/harness.js';
import { describeTouch, touch } from '../support/input.js';
import { expect, rectOf, steady, until, untilNear } from '../support/page.js';

const names = (count) => Array.from({ length: count }, (_, index) => `Row ${index}`);

async function nest(listAttributes) {
  const fixture = await opened(
    `<scroll-configuration overscroll="stretch">
      <scroll-bottom-sheet snap-points="300 500" initial-snap="500" label="Feed">
        <appbar-connection style="height: 100%">
          <app-bar min-extent="40" max-extent="120">Title</app-bar>
          <refresh-indicator>
            <infinite-scroll-pagination disabled>${list(listAttributes, 0)}</infinite-scroll-pagination>
          </refresh-indicator>
        </appbar-connection>
      </scroll-bottom-sheet>
    </scroll-configuration>`,
  );
  const { $ } = fixture;
  const rows = Object.assign($('sticky-infinite-list'), { items: names(30) });
  await rows.layoutComplete;
  const [refresh, pagination] = [$('refresh-indicator'), $('infinite-scroll-pagination')];
  const loads = answer(pagination, 'load-more');
  pagination.disabled = false;
  return { ...fixture, rows, refresh, pagination, loads, bar: () => $('app-bar').position.extent };
}

for (const [name, attributes] of [
  ['scrolled by the connection', ''],
  ['scrolling itself', 'style="height: 100%"'],
]) {
  describe(`sheet > bar > refresh > pagination > a list ${name}`, () => {
    it('agree on the scroller, page at the end and reload through the pagination', async () => {
      const { $, sheet, rows, refresh, pagination, loads, bar } = await nest(attributes);
      const scroller = attributes ? rows : $('appbar-connection');
      for (const element of [$('appbar-connection'), refresh, pagination, rows]) {
        expect(element.scroller === scroller, element.localName).to.equal(true);
      }
      await until(() => (scroller.scrollTo(0, 5000), loads.length));
      await untilNear(bar, 40);
      rows.items = names(60);
      loads[0].resolve(false);
      await until(() => pagination.state === 'done');
      expect(part(sheet, '.body').scrollTop).to.equal(0);

      const ended = refresh.refresh();
      expect(loads.map(({ reload }) => reload)).to.deep.equal([false, true]);
      await untilNear(() => rectOf(part(refresh, '.indicator')).top, rectOf($('app-bar')).bottom);
      loads[1].resolve();
      await ended;
      expect([refresh.state, pagination.state]).to.deep.equal(['idle', 'idle']);
    });
  });

  describeTouch(`by touch: sheet > bar > refresh > pagination > a list ${name}`, () => {
    it('a pull on the content refreshes, and moves nothing else', async () => {
      const { refresh, height, $ } = await nest(attributes);
      const calls = answer(refresh, 'refresh');
      await drag(above(300), 150);
      expect([refresh.state, height()]).to.deep.equal(['armed', 500]);
      expect($('[data-scrollwork~=overscrolled]') === null).to.equal(true);
      await touch.up();
      await until(() => calls.length);
      expect(await steady(height)).to.equal(500);
    });

    it('a pull on the handle moves the sheet, and does not refresh', async () => {
      const { refresh, height, handle, restsAt, loads } = await nest(attributes);
      await drag(handle, 150);
      expect([refresh.state, height()]).to.deep.equal(['idle', 350]);
      await touch.up();
      await restsAt(300);
      expect(loads).to.have.length(0);
    });

    it('one drag up grows the sheet, collapses the bar, then scrolls the rows', async () => {
      const { sheet, height, restsAt, bar, rows, refresh } = await nest(attributes);
      sheet.snapTo(300);
      await restsAt(300);
      await drag(above(40), -180);
      expect([height(), bar()]).to.deep.equal([480, 120]);
      await touch.moveBy(0, -210);
      await until(() => rows.position.index === 2);
      expect([height(), bar()]).to.deep.equal([500, 40]);
      await touch.moveBy(0, 350);
      await untilNear(height, 340, 2);
      expect([bar(), refresh.state]).to.deep.equal([120, 'idle']);
    });

    it('the bar opens before a refresh begins', async () => {
      const { refresh, height, bar } = await nest(attributes);
      refresh.scroller.scrollTop = 80;
      await untilNear(bar, 40);
      await drag(above(400), 70);
      expect(refresh.state).to.equal('idle');
      await touch.moveBy(0, 200, 20);
      await until(() => refresh.state === 'armed');
      expect([bar(), height()]).to.deep.equal([120, 500]);
    });

    it('a drag from mid-list goes on to the sheet, not to a refresh', async () => {
      const { refresh, height, bar } = await nest(attributes);
      refresh.scroller.scrollTop = 140;
      await untilNear(bar, 40);
      await touch.down(above(400));
      await touch.moveBy(0, 320, 32);
      await until(() => height() < 400);
      expect([bar(), refresh.state]).to.deep.equal([120, 'idle']);
    });
  });
}
