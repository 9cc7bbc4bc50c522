import {
  ScrollBehavior,
  ScrollConfiguration,
} from '../../src/scroll-configuration/scroll-configuration.define.ts';
import { ScrollPosition } from '../../src/core/scroll/scroll-position.ts';
import { findScroller } from '../../src/core/scroll/find-scroller.ts';
import { describeTouch, engine, mouse, press, touch, wheel } from '../support/input.js';
import { middle } from '../auto-scroll/middle-button.js';
import * as page from '../support/page.js';
import { box, CENTRE, configured, setUp, styleOf, TALL } from './harness.js';

const { expect, frames, insert, mount, record, recordWarnings, steady, until } = page;
const barsOf = (element) => styleOf(element).scrollbarWidth;
const PAGE = '<div style="height: 3000px"></div>';

describe('<scroll-configuration> reach', () => {
  it('covers plain scrollers, later ones, and nothing outside', async () => {
    const outside = await mount(box());
    const { configuration, scroller } = await setUp('scrollbars="thin"');
    expect([barsOf(scroller), barsOf(outside)]).to.eql(['thin', 'auto']);
    const later = insert(box(), configuration);
    expect(barsOf(later)).to.equal('thin');
    configuration.setAttribute('scrollbars', ' NONE ');
    await until(() => barsOf(later) === 'none' && later.clientWidth === 300);
    expect(barsOf(document.documentElement)).to.equal('auto');
  });

  it('covers the page with root', async () => {
    const { configuration } = await setUp('root scrollbars="none" overscroll="none"', PAGE);
    const root = document.documentElement;
    expect([root.clientWidth, styleOf(root).overscrollBehaviorY]).to.eql([innerWidth, 'none']);
    configuration.root = false;
    await until(() => barsOf(root) === 'auto' && styleOf(root).overscrollBehaviorY === 'auto');
  });

  for (const rule of ['%', '@layer base { % }']) {
    it(`gives way to the author's CSS, written as ${rule}`, async () => {
      const own = ':where(.box) { scrollbar-width: auto; overscroll-behavior: auto }';
      insert(`<style>${rule.replace('%', own)}</style>`);
      const { scroller } = await setUp('scrollbars="none" chaining="contain"');
      expect([barsOf(scroller), styleOf(scroller).overscrollBehaviorY]).to.eql(['auto', 'auto']);
    });
  }

  it("leaves a component's own :host rule alone where nothing is set", async () => {
    const host = await mount('<div></div>');
    host.attachShadow({ mode: 'open' }).innerHTML = '<style>:host{scrollbar-width:none}</style>';
    await setUp('scrollbars="thin"');
    expect(barsOf(host)).to.equal('none');
  });

  it('works from a shadow root on slotted content, and on a main scroller in one', async () => {
    const host = insert(`<div>${box()}</div>`);
    host.attachShadow({ mode: 'open' }).innerHTML = configured('scrollbars=thin', '<slot></slot>');
    const component = insert(configured('scrollbars=none', '<p></p>')).firstChild;
    component.attachShadow({ mode: 'open' }).innerHTML = box();
    await until(() => barsOf(host.firstChild) === 'thin');
    await until(() => barsOf(component.shadowRoot.firstChild) === 'none');
  });

  it('leaves no trace when removed', async () => {
    const sheets = document.adoptedStyleSheets.length;
    const attributes = 'root scrollbars="thin" chaining="contain" physics="never" auto-scroll';
    const { configuration, scroller } = await setUp(attributes);
    await mouse.move(CENTRE);
    configuration.replaceWith(scroller);
    await frames(2);
    expect(document.querySelectorAll('[data-scrollwork]').length).to.equal(0);
    expect(document.adoptedStyleSheets.length).to.equal(sheets);
    await wheel(CENTRE, 100);
    await until(() => scroller.scrollTop > 0);
  });

  it('warns of a value it cannot use, and inherits instead', async () => {
    const warnings = recordWarnings();
    const { scroller } = await setUp('scrollbars=thin', configured('scrollbars=slim'));
    expect(barsOf(scroller)).to.equal('thin');
    expect(warnings.join()).to.match(/scrollbars cannot be "slim".*always, thin/);
  });
});

describe('<scroll-configuration> inheritance', () => {
  it('takes each setting from the nearest that has it, and auto resets', async () => {
    const inner = configured('chaining="auto" physics="bouncing"');
    const { configuration, scroller } = await setUp('scrollbars=thin chaining=contain', inner);
    const expected = { scrollbars: 'thin', chaining: 'auto', physics: 'bouncing' };
    expect(ScrollConfiguration.of(scroller)).to.include(expected);
    configuration.scrollbars = 'none';
    await until(() => barsOf(scroller) === 'none');
    configuration.firstChild.scrollbars = 'auto';
    await until(() => barsOf(scroller) === 'auto');
    expect(ScrollConfiguration.of(document.body).physics).to.equal('auto');
  });

  it('follows moves, and an outer one that is defined late', async () => {
    const late = await mount(`<late-config scrollbars="none">${configured('')}</late-config>`);
    const scroller = late.querySelector('.box');
    ScrollConfiguration.define('late-config');
    await until(() => barsOf(scroller) === 'none');
    const { configuration } = await setUp('scrollbars="thin"', '');
    configuration.append(late.firstChild);
    await until(() => barsOf(scroller) === 'thin');
  });

  it('lets go of a scroller that is moved out', async () => {
    const { configuration, scroller } = await setUp('physics="never"');
    configuration.after(scroller);
    await until(() => styleOf(scroller).overflowY === 'auto');
  });

  it('answers context requests, and tells subscribers of changes', async () => {
    const { configuration, scroller } = await setUp('platform="ios"');
    const answers = [];
    scroller.dispatchEvent(
      Object.assign(new Event('context-request', { bubbles: true, composed: true }), {
        context: Symbol.for('scrollwork.scroll-behavior'),
        callback: (behavior) => answers.push(behavior.resolvedPhysics),
        subscribe: true,
      }),
    );
    configuration.platform = 'android';
    await frames(1);
    expect(answers).to.eql(['bouncing', 'clamping']);
  });

  it('starts from behavior, with attributes on top', async () => {
    const { configuration, scroller } = await setUp('chaining="contain"');
    configuration.behavior = new ScrollBehavior({ scrollbars: 'thin', chaining: 'auto' });
    await until(() => barsOf(scroller) === 'thin');
    expect(styleOf(scroller).overscrollBehaviorY).to.equal('contain');
  });
});

describe('<scroll-configuration> chaining', () => {
  async function wheelAtEnd(scroller) {
    await mouse.move({ x: 140, y: 190 });
    scroller.scrollTop = 9999;
    await frames(3);
    await wheel(CENTRE, 100);
  }

  it('contain keeps the wheel from the page', async () => {
    const { scroller } = await setUp('chaining="contain"', box() + PAGE);
    await wheelAtEnd(scroller);
    expect(styleOf(scroller).overscrollBehaviorY).to.equal('contain');
    // The wheel of Firefox's driver ignores that property, whoever sets it.
    if (engine !== 'firefox') expect(await steady(() => scrollY)).to.equal(0);
  });

  it('contain does not trap the wheel on a box with nothing to scroll', async () => {
    const { scroller } = await setUp('chaining=contain', box('', 'overflow: hidden') + PAGE);
    await wheelAtEnd(scroller);
    await until(() => scrollY > 0);
  });

  it("overscroll=none removes the browser's effect, and still chains", async () => {
    const { configuration, scroller } = await setUp('overscroll="none"');
    expect(styleOf(scroller).overscrollBehaviorY).to.equal('none');
    insert(PAGE, configuration);
    await wheelAtEnd(scroller);
    await until(() => scrollY > 0);
  });
});

describe('<scroll-configuration physics="never">', () => {
  it('stops wheel, keys, middle click and mouse drag, but not script', async () => {
    const attributes = 'physics="never" auto-scroll drag-devices="mouse"';
    const { configuration } = await setUp(attributes, box('', 'height: 9px') + box());
    const scroller = configuration.lastChild;
    const starts = record(document, 'auto-scroll-start');
    await wheel(CENTRE, 100);
    await mouse.click(CENTRE);
    for (const key of ['ArrowDown', 'PageDown', 'End', ' ']) await press(key);
    await mouse.drag({ x: 100, y: 300 }, { x: 100, y: 100 });
    await mouse.up();
    await middle.click(CENTRE);
    expect([await steady(() => scroller.scrollTop), starts.length]).to.eql([0, 0]);
    expect(scroller.clientWidth).to.equal(300);
    scroller.scrollTo(0, 70);
    expect(scroller.scrollTop).to.equal(70);
  });

  it('lets the page scroll under the pointer, and stays the scroller for other elements', async () => {
    const { scroller, content } = await setUp('physics="never"', box() + PAGE);
    await wheel(CENTRE, 100);
    await until(() => scrollY > 0);
    expect(findScroller(content) === scroller).to.be.true;
  });

  it('can be undone for a part', async () => {
    const { scroller } = await setUp('physics="never"', configured('physics="auto"'));
    await wheel(CENTRE, 100);
    await until(() => scroller.scrollTop > 0);
  });
});

describeTouch('<scroll-configuration physics="never"> by touch', () => {
  it('passes the drag to the page', async () => {
    const { configuration } = await setUp('physics=never', box('', 'height: 9px') + box() + PAGE);
    await touch.down({ x: 100, y: 300 });
    await touch.moveBy(0, -200, 16);
    await touch.up();
    expect(configuration.children[1].scrollTop).to.equal(0);
    expect(scrollY).to.be.above(100);
  });
});

describe('<scroll-configuration auto-scroll>', () => {
  it('scrolls what is inside, once however many ask', async () => {
    const starts = record(document, 'auto-scroll-start');
    const { scroller } = await setUp(
      'auto-scroll',
      configured('', `<auto-scroll>${box()}</auto-scroll>`),
    );
    await middle.click(CENTRE);
    await mouse.move({ x: 150, y: 300 });
    await until(() => scroller.scrollTop > 50);
    expect([starts.length, ScrollPosition.of(scroller).input]).to.eql([1, 'pointer']);
  });

  it('is turned off by a nearer one, and reaches the page with root', async () => {
    const starts = record(document, 'auto-scroll-start');
    await setUp('root auto-scroll', configured('auto-scroll="false"', box(TALL)));
    await mount(PAGE);
    await middle.click(CENTRE);
    await press('Escape');
    expect(starts).to.eql([]);
    await middle.click({ x: 500, y: 450 });
    await mouse.move({ x: 500, y: 520 });
    await until(() => scrollY > 50);
  });
});
