import '../../src/index.ts';
import { bar, BODIES, open, scrollerOf } from '../appbar/harness.js';
import {
  createList,
  evenRows,
  expectCovered,
  headers,
  sectionsOf,
} from '../sticky-list/harness.js';
import { Overrides } from '../../src/core/page/overrides.ts';
import { suspendSnapping } from '../../src/core/scroll/snapping.ts';
import { mouse, wheel } from '../support/input.js';
import {
  afterTest,
  expect,
  frames,
  insert,
  mount,
  rectOf,
  until,
  untilNear,
} from '../support/page.js';

const COPIES = {
  clone: (root) => root.replaceChildren(...root.cloneNode(true).childNodes),
  markup: (root) => (root.innerHTML = String(root.innerHTML)),
};
const BOX =
  '<div class="box" style="height: 200px; overflow: auto"><p style="height: 900px"></p></div>';

for (const [name, copy] of Object.entries(COPIES)) {
  describe(`a page that is restored from a copy of its ${name}`, () => {
    for (const tag of ['infinite-list', 'sticky-infinite-list']) {
      it(`has one set of rows in <${tag}>, however often`, async () => {
        const settings = { count: 1000, ...evenRows(), ...headers(), ...sectionsOf(5) };
        let list = await createList(settings, `<${tag} style="height: 400px"></${tag}>`);
        const root = list.parentNode;
        for (let round = 0; round < 3; round++) {
          await list.scrollToIndex(500);
          copy(root);
          list = Object.assign(root.firstChild, settings);
          await list.layoutComplete;
          expect(list.querySelector('[data-index]').textContent).to.equal('Row 0');
          expect(list.children.length).to.equal(1);
          expectCovered(list, 30);
        }
      });
    }

    const padded = scrollerOf(undefined, 'display: grid; padding-top: 10px');
    const bodies = {
      ...BODIES,
      'a grid': (bars) =>
        `<appbar-connection style="height: 400px">${bars}${padded}</appbar-connection>`,
    };
    for (const [body, markup] of Object.entries(bodies)) {
      it(`opens a bar over ${body} as it first did`, async () => {
        const view = await open(markup(bar('min-extent="20"')));
        const root = view.connection.parentNode;
        const read = () => [
          rectOf(root.querySelector('app-bar')).bottom,
          rectOf(root.querySelector('.content')).top,
          root.firstChild.scroller.scrollHeight,
        ];
        const first = read();
        await view.scrollBy(300);
        copy(root);
        root.firstChild.scroller.scrollTo(0, 0);
        await until(
          () => String(read()) === String(first),
          () => `${first}; it is ${read()}`,
        );
        const content = root.firstChild.lastChild;
        root.firstChild.replaceWith(content);
        expect(content.outerHTML).not.to.match(/appbar|scrollwork|scroll-padding/);
      });
    }

    it('frees a scroller that was locked, with the configuration', async () => {
      const { parentNode: root } = await mount(
        `<scroll-configuration physics="never">${BOX}</scroll-configuration>`,
      );
      await until(() => getComputedStyle(root.querySelector('.box')).overflowY === 'hidden');
      copy(root);
      root.firstChild.removeAttribute('physics');
      root.firstChild.chaining = 'contain';
      await frames(2);
      await wheel(root.querySelector('.box'), 100);
      await until(() => root.querySelector('.box').scrollTop > 0);
    });

    it('does so within a configuration that stays', async () => {
      const configuration = await mount(
        `<scroll-configuration physics="never"><main>${BOX}</main></scroll-configuration>`,
      );
      await until(() => configuration.querySelector('[data-scrollwork~=locked]'));
      copy(configuration.firstChild);
      await frames(2);
      configuration.physics = 'auto';
      await until(() => !configuration.querySelector('[data-scrollwork]'));
    });

    it("gives the browser's scrollbar back when a drawn one goes", async () => {
      const { parentNode: root } = await mount(`<scroll-bar>${BOX}</scroll-bar>`);
      copy(root);
      await frames(2);
      const box = root.querySelector('.box');
      root.firstChild.replaceWith(box);
      await mouse.move(box);
      expect(box.getAttributeNames()).to.deep.equal(['class', 'style']);
    });

    it('snaps again, if it was copied during a scripted scroll', async () => {
      const snapping = BOX.replace(
        'overflow',
        'scroll-snap-type: y mandatory !important; overflow',
      );
      const { parentNode: root } = await mount(`<auto-scroll>${snapping}</auto-scroll>`);
      afterTest(suspendSnapping(root.querySelector('.box')));
      copy(root);
      const { style } = root.querySelector('.box');
      expect([style.scrollSnapType, style.getPropertyPriority('scroll-snap-type')]).to.deep.equal([
        'y mandatory',
        'important',
      ]);
    });
  });
}

describe('what an element says it had before', () => {
  it('gives markup no style or attribute that it lacks', () => {
    for (const said of ['{"position":"fixed","data-x":"y","onclick":"go()"}', '{', 'null']) {
      const { firstChild } = insert(
        `<auto-scroll><p data-scrollwork-originals='${said}'></p></auto-scroll>`,
      );
      expect(firstChild.outerHTML).to.equal('<p></p>');
    }
  });

  it('comes back only when the last who overrode it lets go', () => {
    const box = insert('<p style="height: 1px"></p>');
    const owners = [new Overrides(box), new Overrides(box), new Overrides(box)];
    for (const owner of owners.slice(1)) owner.set({ height: '9px' });
    const heights = owners.map((owner) => (owner.set({ height: undefined }), rectOf(box).height));
    expect(heights).to.deep.equal([9, 9, 1]);
  });

  it("is the server's new value after a morph", async () => {
    const box = insert('<p style="padding-top: 1px"></p>');
    const overrides = new Overrides(box);
    overrides.set({ 'padding-top': '50px', 'padding-bottom': '5px' });
    box.removeAttribute('data-scrollwork-originals');
    box.style.paddingTop = '2px';
    await untilNear(() => rectOf(box).height, 55, 0);
    overrides.restore();
    expect(box.outerHTML).to.equal('<p style="padding-top: 2px;"></p>');
  });
});
