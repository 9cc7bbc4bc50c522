import fc from 'fast-check';
import '../../src/appbar/appbar-connection.define.ts';
import { setText } from '../../src/list/dom/set-text.ts';
import { mouse } from '../support/input.js';
import { afterTest, expect, frames, insert, mount, rectOf, until } from '../support/page.js';
import { createList, evenRows, headerOf, OWN, rowOf } from './harness.js';

const listOf = (children, attributes = '') =>
  `<sticky-infinite-list ${attributes} style="width: 400px; height: 400px">${children}</sticky-infinite-list>`;

describe('text that changes under a selection', () => {
  const kinds = {
    'a template': [
      listOf('<template data-item><p data-text="text" style="margin: 0"></p></template>'),
      {},
    ],
    'a renderer': [OWN, { renderItem: ({ text }) => text }],
  };
  for (const [name, [markup, settings]] of Object.entries(kinds)) {
    it(`leaves it as it is, in ${name}`, async () => {
      const list = await createList(
        { items: [{ id: 1, text: 'The lamp is lit and turning' }], keyOf: 'id', ...settings },
        markup,
      );
      afterTest(() => getSelection().removeAllRanges());
      await mouse.drag({ x: 30, y: 8 }, { x: 90, y: 8 });
      await mouse.up();
      const selected = String(getSelection());
      expect(selected.length).to.be.above(4);
      for (const text of [
        'The lamp is lit and turning well',
        'Yes! The lamp is lit and turning well',
      ]) {
        list.items = [{ id: 1, text }];
        await list.layoutComplete;
        expect([rowOf(list, 0).textContent, String(getSelection())]).to.deep.equal([
          text,
          selected,
        ]);
      }
    });
  }

  it('always ends as the new text', () => {
    const texts = fc.array(fc.string({ unit: fc.constantFrom('a', 'b', '😀', '😁') }));
    fc.assert(
      fc.property(texts, (all) => {
        const element = document.createElement('p');
        element.append('a', document.createElement('b'));
        return all.every((text) => (setText(element, text), element.innerHTML === text));
      }),
    );
  });
});

describe("a list's children", () => {
  const TEMPLATE = '<template data-item><p data-text="name"></p></template>';
  const LINKED_DATA =
    '<script type="application/LD+json">[{ "name": "For search engines" }]</script>';

  it('may include JSON-LD, which is not its data', async () => {
    const list = await createList(
      {},
      listOf(
        `${LINKED_DATA}${TEMPLATE}<script type="application/json">[{ "name": "Jay" }]</script>`,
      ),
    );
    expect(rowOf(list, 0).textContent).to.equal('Jay');
    const other = await createList({ items: [{ name: 'Rook' }] }, listOf(LINKED_DATA + TEMPLATE));
    expect(rowOf(other, 0).textContent).to.equal('Rook');
  });

  it("bind SVG's attributes, whatever their case or namespace", async () => {
    insert('<svg height="0"><rect id="square" width="5" height="5" /></svg>');
    const item = {
      box: '0 0 10 10',
      icon: '#square',
      blur: 3,
      lang: 'fr',
      tab: 2,
      unsafe: 'javascript:void 0',
    };
    const list = await createList(
      { items: [item] },
      listOf(`<template data-item>
      <svg width="100" height="100" data-bind-viewBox="box" data-bind-xml:lang="lang" data-bind-tabindex="tab">
        <use data-bind-xlink:href="icon" /><filter><feGaussianBlur data-bind-stdDeviation="blur" /></filter>
      </svg></template>`),
    );
    const [svg, use, , blur] = rowOf(list, 0).querySelectorAll('*');
    expect(rectOf(use).width).to.be.closeTo(50, 1);
    expect([blur.stdDeviationX.baseVal, svg.matches(':lang(fr)'), svg.tabIndex]).to.deep.equal([
      3,
      true,
      2,
    ]);
    list.items = [Object.assign(item, { icon: null })];
    await until(() => !use.href.baseVal);
  });
});

describe('a menu that hangs out of a header', () => {
  const MENU =
    'class="menu" style="position: absolute; top: 100%; width: 200px; height: 200px; background: white"';
  const header = (content, slot = '') =>
    `<div ${slot} style="position: relative; height: 30px; background: gray">${content}</div>`;
  const KINDS = {
    'a click opens': `<details><summary>More</summary><div ${MENU}></div></details>`,
    'the pointer shows': `<style>:not(:hover) > .menu { visibility: hidden }</style><div ${MENU}></div>`,
  };
  const isOnTop = (element, y) => document.elementFromPoint(100, y) === element;
  const sections = (content) => listOf(`<template data-header>${header(content)}</template>`);

  beforeEach(() => mouse.move({ x: 600, y: 500 }));

  for (const [name, content] of Object.entries(KINDS)) {
    it(`is over the next headers when ${name} it`, async () => {
      const list = await createList({ count: 100, ...evenRows() }, sections(content));
      await mouse.click({ x: 20, y: 90 });
      await until(() => isOnTop(headerOf(list, 1).querySelector('.menu'), 175));
    });

    it(`is so among <sticky-list-item>s when ${name} it`, async () => {
      const item = `<sticky-list-item>${header(content, 'slot="header"')}<div style="height: 50px"></div></sticky-list-item>`;
      const root = await mount(`<div>${item.repeat(4)}</div>`);
      await mouse.click({ x: 20, y: 10 });
      await until(() => isOnTop(root.querySelector('.menu'), 95));
    });
  }

  it('is so when script adds it, but not over a bar that its header leaves beneath', async () => {
    const list = await createList(
      { count: 100, ...evenRows() },
      `<appbar-connection style="height: 400px">
      <app-bar behavior="absolute" style="height: 60px"></app-bar>${sections('').replace('height: 400px', '')}</appbar-connection>`,
    );
    headerOf(list, 0).firstChild.innerHTML = `<div ${MENU}></div>`;
    await until(() => isOnTop(list.querySelector('.menu'), 155));
    list.scroller.scrollTop = 70;
    await frames(3);
    expect(isOnTop(list.previousElementSibling, 50)).to.equal(true);
  });
});

describe("a selection in a shadow root, with Safari 17's getComposedRanges", () => {
  it('keeps its rows', async () => {
    const { getComposedRanges } = Selection.prototype;
    Selection.prototype.getComposedRanges = function (...shadowRoots) {
      if (!shadowRoots.every((root) => root instanceof ShadowRoot))
        throw new TypeError('Not a ShadowRoot');
      return getComposedRanges.call(this, { shadowRoots });
    };
    afterTest(() => {
      Selection.prototype.getComposedRanges = getComposedRanges;
      getSelection().removeAllRanges();
    });
    const root = insert('<div></div>').attachShadow({ mode: 'open' });
    root.innerHTML = OWN;
    const list = Object.assign(root.firstChild, { count: 1000, ...evenRows() });
    await list.layoutComplete;
    await mouse.drag({ x: 2, y: 8 }, { x: 30, y: 58 });
    await mouse.up();
    await frames(2);
    await list.scrollToIndex(200);
    expect(Boolean(rowOf(list, 0))).to.equal(true);
  });
});

describe('searchable, in a browser with no beforematch', () => {
  it('builds no copies, which could never be found', async () => {
    for (const { prototype } of [HTMLElement, Element]) {
      const descriptor = Object.getOwnPropertyDescriptor(prototype, 'onbeforematch');
      delete prototype.onbeforematch;
      if (descriptor)
        afterTest(() => Object.defineProperty(prototype, 'onbeforematch', descriptor));
    }
    const list = await createList({ count: 100, searchable: true, ...evenRows() });
    expect(list.shadowRoot.querySelectorAll('[hidden=until-found]').length).to.equal(0);
  });
});
