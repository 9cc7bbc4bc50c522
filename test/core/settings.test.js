import * as converters from '../../src/core/element/converters.ts';
import * as scrollwork from '../../src/index.ts';
import { expect, frames, mount, recordErrors, recordWarnings } from '../support/page.js';

describe('converters', () => {
  for (const [name, readings, refusals] of [
    [
      'length',
      {
        200: 200,
        ' 200 PX ': 200,
        '0,5': 0.5,
        '“12px”': 12,
        '1,000,000': 1e6,
        '1 000': 1000,
        '1e3': 1000,
        '.5': 0.5,
        '0,250': 0.25,
      },
      ['1,000', '-1', '2em', '“12', '', 'wide', '1.2.3', 'Infinity', '0x10'],
    ],
    ['duration', { '300ms': 300, '0.3s': 300, '0,3 S': 300, 300: 300 }, ['3min', '-1s']],
    ['fraction', { '50%': 0.5, '0,5': 0.5, 1: 1 }, ['50', '-0.1', '101%']],
    [
      'wholeNumber',
      { 9007199254740991: 2 ** 53 - 1, '1.000.000': 1e6 },
      ['1.5', '9007199254740992'],
    ],
    [
      'flag',
      { '': true, TRUE: true, ' false ': false, '"false"': false, no: false, 0: false },
      ['maybe', '2'],
    ],
    ['text', { ' Mixed Case ': 'Mixed Case', '“data.json”': 'data.json' }, ['“cut']],
  ]) {
    it(`${name} reads what people type, and refuses the unclear`, () => {
      const { read } = converters[name];
      for (const [typed, value] of Object.entries(readings))
        expect(read(typed), typed).to.equal(value);
      for (const typed of refusals) expect(read(typed), typed).to.equal(undefined);
    });
  }
});

describe('an unusable attribute', () => {
  it('keeps the default, and warns once with tag, attribute, value and what is accepted', async () => {
    const warnings = recordWarnings();
    const element = await mount('<auto-scroll dead-zone-radius="30"></auto-scroll>');
    for (let time = 0; time < 2; time++) element.setAttribute('dead-zone-radius', '1,000');
    expect(element.deadZoneRadius).to.equal(10);
    expect(warnings).to.deep.equal([
      '<auto-scroll>: dead-zone-radius cannot be "1,000". It accepts a length from 0 up, such as 200px.',
    ]);
  });
});

describe('define', () => {
  it('takes a second tag, and leaves a taken one alone', () => {
    const { DetectScroll, AutoScroll } = scrollwork;
    DetectScroll.define('my-detector');
    AutoScroll.define('my-detector');
    expect(document.createElement('my-detector') instanceof DetectScroll).to.equal(true);
  });
});

describe('every setting of every element', () => {
  /** Values that no setting can use, and how a message names them. */
  const MISTYPED = new Map([
    [NaN, 'NaN'],
    [Symbol('wrong'), 'Symbol(wrong)'],
    [Object.create(null), 'an object'],
  ]);
  const HOSTILE = [
    ...MISTYPED.keys(),
    new Map(),
    -1,
    0,
    1e308,
    2 ** 53 - 1,
    Infinity,
    '',
    '-',
    '1e999',
    '<img src=x>',
    'constructor',
    'x'.repeat(10_000),
    `"${' '.repeat(10_000)}x`,
    [],
    [[]],
    true,
    10n,
    () => undefined,
    () => NaN,
    null,
    undefined,
  ];
  const TYPED = [
    'NaN',
    '-1',
    '-1px',
    '1e308',
    '1e999',
    '99999999999999999999',
    '__proto__',
    '"><b>',
    '\0',
  ];
  const CONTENT =
    '<div style="height: 200px; overflow: auto"><p style="height: 900px">Kept</p></div>';
  const MARKUP = {
    'app-bar': `<appbar-connection style="height: 300px"><app-bar>Bar</app-bar>${CONTENT}</appbar-connection>`,
    'appbar-connection': `<appbar-connection style="height: 300px"><app-bar>Bar</app-bar>${CONTENT}</appbar-connection>`,
    'infinite-list': `<div><infinite-list count="100" style="height: 200px"></infinite-list>${CONTENT}</div>`,
    'scroll-bottom-sheet': `<scroll-bottom-sheet open non-modal>${CONTENT}</scroll-bottom-sheet>`,
    'sticky-infinite-list': `<sticky-infinite-list count="100" style="height: 200px"><template data-item><p data-text="$index"></p></template>
      <template data-header><p data-text="$index"></p></template><div slot="before">${CONTENT}</div></sticky-infinite-list>`,
    'sticky-infinite-table': `<sticky-infinite-table count="100" style="height: 200px">
      <table-column field="$index" sortable></table-column><div slot="before">${CONTENT}</div></sticky-infinite-table>`,
  };
  MARKUP['sticky-infinite-grid'] = MARKUP['sticky-infinite-list'].replaceAll('-list', '-grid');
  for (const tag of ['list-selection', 'scroll-scrubber'])
    MARKUP[tag] = `<${tag}>${MARKUP['sticky-infinite-list']}</${tag}>`;
  MARKUP['table-column'] = MARKUP['sticky-infinite-table'];

  for (const Element of Object.values(scrollwork).filter(({ tag }) => tag)) {
    it(`of <${Element.tag}> takes hostile values with a clear message, and loses nothing`, async () => {
      const { tag } = Element;
      const [warnings, errors] = [recordWarnings(), recordErrors()];
      const root = await mount(MARKUP[tag] ?? `<${tag}>${CONTENT}</${tag}>`);
      const element = root.querySelector(tag) ?? root;
      const settings = [...Element.elementProperties].filter(([, { state }]) => !state);

      for (const [name, { attribute }] of settings) {
        const original = element[name];
        for (const value of HOSTILE) {
          // An address would be fetched.
          if (name === 'src' && (typeof value === 'string' || Number.isFinite(value))) continue;
          warnings.length = 0;
          element[name] = value;
          await element.updateComplete;
          // An item's index may be any value.
          if (MISTYPED.has(value) && name !== 'index') {
            expect(warnings.join(), name).to.include(
              `<${tag}>: ${attribute || name} cannot be ${MISTYPED.get(value)}. It accepts`,
            );
          }
          if ([1e308, 2 ** 53 - 1, Infinity].includes(value) || typeof value === 'function')
            await frames(1);
        }
        for (const value of attribute && name !== 'src' ? TYPED : []) {
          element.setAttribute(attribute, value);
          await element.updateComplete;
          if (typeof element[name] === 'number')
            expect(element[name], `${attribute}="${value}"`).to.be.at.least(0);
          element.removeAttribute(attribute);
        }
        element[name] = original;
      }
      await frames(2);
      // Only the author's own nonsense from `sectionOf` is reported as an error.
      expect(
        errors.filter(({ message }) => !message.startsWith('sectionOf must')).map(String),
      ).to.deep.equal([]);
      expect(root.querySelector('[style*="900px"]').checkVisibility()).to.equal(true);
    });
  }
});
