import { html } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import {
  expect,
  frames,
  insert,
  record,
  recordErrors,
  recordWarnings,
  until,
} from '../support/page.js';
import {
  box,
  createList,
  evenRows,
  expectCovered,
  headerOf,
  listIn,
  mountedRows,
  OWN,
  records,
  rowOf,
  startOf,
} from './harness.js';

const utf8 = (text) => [...new TextEncoder().encode(text)];
const utf16 = (text, littleEndian) =>
  text.split('').flatMap((unit) => {
    const bytes = [unit.charCodeAt(0) >> 8, unit.charCodeAt(0) & 255];
    return littleEndian ? bytes.reverse() : bytes;
  });
function served(content, query = {}) {
  const hex = (typeof content === 'string' ? utf8(content) : content)
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join('');
  return `/echo/items?${new URLSearchParams({ hex, ...query })}`;
}

const withTemplate = (template, attributes = '', more = '') =>
  `<sticky-infinite-list ${attributes} style="height: 400px"><template data-item>${template}</template>${more}</sticky-infinite-list>`;
const NAMES = withTemplate(
  '<p data-text="name"></p>',
  '',
  '<p slot="error">Oh no</p><p slot="loading">Wait</p><p slot="empty">None</p>',
);
const texts = (list) => mountedRows(list).map(({ textContent }) => textContent);
const showing = (list) =>
  [...list.querySelectorAll(':scope > p')].filter((p) => p.checkVisibility()).map((p) => p.slot);
const JSON_TEXT = '[{"name":"Zürich"},{"name":"Malmö"}]';

describe('src', () => {
  for (const [name, src, itemsPath] of [
    ['plain JSON', served(JSON_TEXT)],
    ['a byte order mark', served(`\ufeff${JSON_TEXT}`)],
    ['UTF-16 LE', served(utf16(`\ufeff${JSON_TEXT}`, true))],
    ['UTF-16 BE', served(utf16(`\ufeff${JSON_TEXT}`, false))],
    ['UTF-16 with no mark', served(utf16(JSON_TEXT, true))],
    [
      'a wrong content type and charset',
      served(JSON_TEXT, { type: 'text/plain; charset=iso-8859-1' }),
    ],
    [
      'a declared legacy charset',
      served(
        [...JSON_TEXT].map((c) => c.charCodeAt(0)),
        { type: 'text/plain; charset=windows-1252' },
      ),
    ],
    ['JSON Lines', served('{"name":"Zürich"}\r\n\r\n{"name":"Malmö"}\r\n')],
    ['a wrapped array', served(`{"data":{"results":${JSON_TEXT}}}`), 'data.results'],
  ]) {
    it(`reads ${name}`, async () => {
      expect(texts(await createList({ src, itemsPath }, NAMES))).to.deep.equal(['Zürich', 'Malmö']);
    });
  }

  it('shows missing and null fields, and null items, as nothing', async () => {
    const list = await createList(
      { src: served('[{"name":null},{},null,{"name":0},{"name":["a","b"]}]') },
      NAMES,
    );
    expect(texts(list)).to.deep.equal(['', '', '', '0', 'a, b']);
  });

  for (const [cause, src] of [
    ['the server answered 500', served('[]', { status: 500 })],
    ['not valid JSON', served('[{"name":"cut')],
    ['not valid JSON, from line 2', served('{"a":1}\n{"a":')],
    ['it is HTML', served('<!doctype html><title>Sign in</title>')],
    ['it is empty', served('')],
    ['try items-path="results"', served('{"results":[{}],"links":[{}]}')],
    ['not UTF-8', served([...JSON_TEXT].map((c) => c.charCodeAt(0)))],
    ['over 256 MB', served('['.padEnd(2000), { length: 300 * 2 ** 20 })],
  ]) {
    it(`keeps its rows and names the cause: ${cause}`, async () => {
      recordWarnings();
      const list = await createList({ src: served(JSON_TEXT) }, NAMES);
      const errors = record(list, 'scrollwork-error');
      await Object.assign(list, { src }).layoutComplete;
      expect(errors.map(({ source }) => source)).to.deep.equal(['src']);
      expect(errors[0].error.message).to.include(cause);
      expect([texts(list), showing(list)]).to.deep.equal([['Zürich', 'Malmö'], ['error']]);
      await Object.assign(list, { src: served('[]') }).layoutComplete;
      expect([texts(list), showing(list)]).to.deep.equal([[], ['empty']]);
    });
  }

  it('lets a newer src win over a slower older one', async () => {
    const gate = crypto.randomUUID();
    const list = Object.assign(listIn(NAMES), { src: served('[{"name":"old"}]', { gate }) });
    const loads = record(list, 'items-load');
    await frames(2);
    expect([texts(list), showing(list)]).to.deep.equal([[], ['loading']]);
    await Object.assign(list, { src: served('[{"name":"new"}]') }).layoutComplete;
    await fetch(`/echo/open?gate=${gate}`);
    await frames(5);
    expect(texts(list)).to.deep.equal(['new']);
    expect(loads).to.deep.equal([{ items: [{ name: 'new' }] }]);
  });

  it('reloads on request, also from an element around it', async () => {
    const list = await createList({ src: served(JSON_TEXT) }, NAMES);
    const loads = record(list, 'items-load');
    expect(await list.reload()).to.equal(true);
    const waits = [];
    list.parentElement.dispatchEvent(
      new CustomEvent('reload-request', {
        bubbles: true,
        detail: { waitUntil: (p) => waits.push(p) },
      }),
    );
    await Promise.all(waits);
    expect(loads).to.have.length(2);
  });

  it('names the fault in a JSON script, and binds a style once it is mended', async () => {
    const warnings = recordWarnings();
    const children = `><template data-item><div data-bind-style="css"></div></template>
      <script type="application/json">[{ "css": "height: 70px" }</script><`;
    const list = await createList({}, OWN.replace('><', children));
    expect(warnings.join()).to.contain('Could not load the JSON script: it is not valid JSON');
    expect(list.matches(':state(error)')).to.equal(true);
    list.querySelector('script').textContent += ']';
    await until(() => rowOf(list, 0));
    expect(rowOf(list, 0).offsetHeight).to.equal(70);
  });

  it('reads a JSON script, also one that comes or changes later', async () => {
    const list = await createList({ count: 0 }, NAMES);
    list.insertAdjacentHTML('beforeend', `<script type="application/json">${JSON_TEXT}</script>`);
    await until(() => texts(list).join() === 'Zürich,Malmö');
    list.querySelector('script').firstChild.data = '[{"name":"Oslo"}]';
    await until(() => texts(list).join() === 'Oslo');
  });
});

describe('templates', () => {
  it('bind text and attributes, of rows and headers', async () => {
    const list = await createList(
      {
        items: [
          { a: { b: 'deep' }, url: '/x', on: true, kind: 'K' },
          { on: false, kind: 'K' },
        ],
      },
      withTemplate(
        '<a data-text="a.b" data-bind-href="url" data-bind-data-n="$index"></a><input data-bind-disabled="on" data-bind-aria-busy="on">',
        'group-by="kind"',
        '<template data-header><b data-text="$item.kind"></b></template>',
      ),
    );
    const read = (index) => {
      const [link, input] = rowOf(list, index).children;
      return [
        link.textContent,
        link.getAttribute('href'),
        link.dataset.n,
        input.disabled,
        input.ariaBusy,
      ];
    };
    expect([read(0), read(1)]).to.deep.equal([
      ['deep', '/x', '0', true, 'true'],
      ['', null, '1', false, 'false'],
    ]);
    expect(headerOf(list, 0).textContent).to.equal('K');
  });

  it('never turn data into markup or script', async () => {
    const warnings = recordWarnings();
    const code = 'window.ran = true';
    const items = [
      `javascript:${code}`,
      ` \tJaVa\nScRiPt:${code}`,
      `data:text/html,<script>${code}</script>`,
    ].map((url) => ({ url, code, markup: '<img src=x>' }));
    const list = await createList(
      { items },
      withTemplate(`<a data-bind-href="url" data-bind-onclick="code" data-text="markup"></a><iframe data-bind-srcdoc="markup" data-bind-src="url"></iframe>
        <script data-text="code"></script><svg><a><set attributeName="href" data-bind-to="url"/></a></svg><form data-bind-action="url"></form>`),
    );
    expect(
      list.querySelectorAll('[href], [onclick], [srcdoc], [src], [to], [action], img'),
    ).to.have.length(0);
    expect([list.querySelector('a').textContent, window.ran]).to.deep.equal([
      '<img src=x>',
      undefined,
    ]);
    expect(warnings.join())
      .to.include('data-bind-onclick')
      .and.include('data-bind-srcdoc')
      .and.include('data-bind-href refused');
  });
});

describe('renderers', () => {
  it('may return a template, a Node or text, which stays text', async () => {
    const results = [html`<b>template</b>`, box(20, 'node'), '<b>text</b>'];
    const list = await createList({ count: 3, renderItem: (index) => results[index] });
    expect(texts(list)).to.deep.equal(['template', 'node', '<b>text</b>']);
    results.reverse();
    list.refresh();
    expect(texts(list)).to.deep.equal(['<b>text</b>', 'node', 'template']);
  });

  it('cost one row when they throw, and are reported once', async () => {
    const reported = recordErrors();
    const events = record(document, 'scrollwork-error');
    const failure = new Error('No such city');
    const renderItem = (index) => {
      if (index === 3) throw failure;
      return box(50, index);
    };
    const list = await createList({ count: 1000, renderItem });
    await list.scrollToIndex(500);
    await list.scrollToIndex(0);
    expectCovered(list);
    expect([rowOf(list, 3).hasAttribute('data-error'), rowOf(list, 4).textContent]).to.deep.equal([
      true,
      '4',
    ]);
    expect([reported, events]).to.deep.equal([
      [failure],
      [{ error: failure, source: 'renderItem' }],
    ]);
  });

  for (const name of [
    'renderHeader',
    'renderHeaderState',
    'renderDivider',
    'groupBy',
    'keyOf',
    'sectionOf',
    'minOffsetProvider',
  ]) {
    it(`survive a ${name} that throws`, async () => {
      const reported = recordErrors();
      const fail = () => {
        throw new Error(name);
      };
      const list = await createList({
        items: records(1000),
        ...evenRows(),
        renderHeader: () => box(10, ''),
        [name]: fail,
      });
      await list.scrollToIndex(500);
      expectCovered(list, 10);
      expect(reported.map(({ message }) => message)).to.deep.equal([name]);
    });
  }

  it('tell async directives when their row is gone', async () => {
    let released = 0;
    const watch = directive(
      class extends AsyncDirective {
        render() {}
        disconnected() {
          released++;
        }
      },
    );
    const list = await createList({
      count: 1000,
      renderItem: () => html`<p style="height: 40px">${watch()}</p>`,
    });
    const { length } = mountedRows(list);
    await list.scrollToIndex(500);
    expect(released).to.equal(length);
  });

  it('show changes made in place after refresh()', async () => {
    const list = await createList({ items: [{ name: 'a' }] }, NAMES);
    list.items[0].name = 'b';
    list.items.push({ name: 'c' });
    list.refresh();
    expect(texts(list)).to.deep.equal(['b', 'c']);
  });
});

describe('settings', () => {
  it('that need items keep the list empty until those come, not endless', async () => {
    for (const properties of [{ keyOf: 'id' }, { groupBy: 'kind' }, { follow: true }]) {
      expect(texts(await createList({ ...evenRows(), ...properties }))).to.deep.equal([]);
    }
    expect(texts(await createList({}, NAMES))).to.deep.equal([]);
    const endless = await createList({}, withTemplate('<p data-text="$index"></p>'));
    expect(texts(endless).slice(0, 2)).to.deep.equal(['0', '1']);
  });

  it('are read as people type them', async () => {
    const list = await createList(
      evenRows(50),
      OWN.replace(
        'style',
        'count=" 1 000 000 " direction="MULTI" negative-count="“20”" anchor="50%" reverse="false" style',
      ),
    );
    expect([list.count, list.negativeCount, list.reverse, startOf(list, 0)]).to.deep.equal([
      1e6,
      20,
      false,
      200,
    ]);
    list.setAttribute('direction', 'single');
    expect(list.direction).to.equal('forward');
  });

  it('set before the upgrade are kept', async () => {
    const inert = document.implementation.createHTMLDocument();
    const list = Object.assign(inert.createElement('sticky-infinite-list'), {
      count: 1000,
      position: { index: 600, offset: 0 },
      ...evenRows(),
    });
    list.style.height = '400px';
    insert('<div></div>').append(list);
    await list.layoutComplete;
    expect(startOf(list, 600)).to.equal(0);
  });

  it('bring its rows back when a framework clears its children', async () => {
    const list = await createList({ count: 1000, ...evenRows() });
    list.textContent = '';
    await frames(1);
    expectCovered(list);
  });
});
