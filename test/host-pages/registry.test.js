import { html } from 'lit';
import * as classes from '../../src/classes.ts';
import { mouse } from '../support/input.js';
import { expect, frames, insert, rectOf, until } from '../support/page.js';

const BOX = '<div style="height: 200px; overflow: auto"><p style="height: 900px"></p></div>';

/** No tag is defined globally here. */
async function scoped(markup, ...elements) {
  const customElementRegistry = new CustomElementRegistry();
  for (const element of elements) element.define(undefined, customElementRegistry);
  const root = insert('<div></div>').attachShadow({ mode: 'open', customElementRegistry });
  root.innerHTML = markup;
  await frames(2);
  return root.firstElementChild;
}

('customElementRegistry' in document ? describe : describe.skip)('a scoped registry', () => {
  it("upgrades a list's headers, and the items in its templates and renderers", async () => {
    const list = await scoped(
      `<sticky-infinite-list count="100" style="height: 200px">
        <template data-header><b>Header</b></template>
        <template data-item><sticky-list-item style="height: 300px"></sticky-list-item></template>
      </sticky-infinite-list>`,
      classes.StickyInfiniteList,
    );
    list.scrollTop = 50;
    await until(() => list.querySelector('[data-header-index]:state(sticky)'));
    expect(list.querySelector('sticky-list-item').scroller === list).to.equal(true);
    list.renderItem = () => html`<sticky-list-item id="rendered">Row</sticky-list-item>`;
    await until(() => list.querySelector('#rendered')?.scroller === list);
    expect(customElements.get('sticky-list-item')).to.equal(undefined);
  });

  it('gives a configuration its auto-scroll', async () => {
    const configuration = await scoped(
      `<scroll-configuration auto-scroll>${BOX}</scroll-configuration>`,
      classes.ScrollConfiguration,
    );
    await mouse.click(configuration.firstChild, 'middle');
    await mouse.move({ x: 400, y: 400 });
    await until(() => configuration.firstChild.scrollTop > 0);
  });

  it('gives it its edge effect', async () => {
    const configuration = await scoped(
      `<scroll-configuration overscroll="glow" drag-devices="mouse">${BOX}</scroll-configuration>`,
      classes.ScrollConfiguration,
    );
    await mouse.drag({ x: 100, y: 30 }, { x: 100, y: 150 });
    await until(() => configuration.shadowRoot.querySelector('[part=glow]'));
  });

  it("makes a behaviour's scrollbar, and what a cursor renders", async () => {
    const configuration = await scoped(
      `<scroll-configuration><auto-scroll>${BOX}</auto-scroll></scroll-configuration>`,
      classes.ScrollConfiguration,
    );
    // As on a platform whose scrollbars take no room.
    insert('<style>div::-webkit-scrollbar { display: none }</style>');
    configuration.scrollbars = 'always';
    await until(() => configuration.shadowRoot.querySelector('scroll-bar')?.scroller);
    const autoScroll = configuration.firstChild;
    autoScroll.renderCursor = () => html`<overscroll-indicator></overscroll-indicator>`;
    await mouse.click(autoScroll.firstChild, 'middle');
    await until(() => autoScroll.shadowRoot.querySelector('overscroll-indicator:defined'));
  });

  it('lets a detector see a component that it defines late', async () => {
    const detector = await scoped(
      '<detect-scroll><div style="height: 200px; overflow: auto"><p style="height: 9px"><late-box></late-box></p></div></detect-scroll>',
      classes.DetectScroll,
    );
    detector.customElementRegistry.define(
      'late-box',
      class extends HTMLElement {
        constructor() {
          super();
          this.attachShadow({ mode: 'open' }).innerHTML = '<div style="height: 900px"></div>';
        }
      },
    );
    expect(rectOf(detector.firstChild.firstChild).height).to.equal(9);
    await until(() => detector.canScroll);
  });
});
