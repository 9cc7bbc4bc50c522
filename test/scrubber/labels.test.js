import '../../src/list/elements/list-query.define.ts';
import '../../src/list/elements/infinite-list.define.ts';
import { box, sectionsOf } from '../sticky-list/harness.js';
import { mouse, press, type } from '../support/input.js';
import {
  afterTest,
  expect,
  frames,
  recordErrors,
  recordWarnings,
  rectOf,
  until,
} from '../support/page.js';
import { build, create, header, LETTERS, people, untilAtTop, wrapped } from './harness.js';

const BARE = { items: undefined, groupBy: undefined };

/** Answers `fetch` until the test ends. */
function serve(answer) {
  const original = window.fetch;
  window.fetch = async (url) => answer(new URL(url, location.href));
  afterTest(() => (window.fetch = original));
}

describe('the labels of <scroll-scrubber>', () => {
  it('are the keys of group-by, and mark the section being read', async () => {
    const { list, texts, part } = await create();
    expect(texts()).to.deep.equal(LETTERS);
    expect(part('current').textContent).to.equal('A');
    await list.scrollToIndex(250);
    await until(() => part('current').textContent === 'M');
  });

  it('follow group-format, and the outermost of several levels', async () => {
    const { texts } = await create(wrapped(), { groupBy: 'name, name', groupFormat: 'initial,' });
    expect(texts()).to.deep.equal(LETTERS);
  });

  it('are text, and stand for an empty key and for one that comes back', async () => {
    const items = [...people(20, ['<b>', '', 'x']), ...people(1, ['y']), ...people(20, ['x'])];
    const { texts, part } = await create(wrapped(), { items });
    expect(texts()).to.deep.equal(['<b>', '-', 'x', 'y', 'x']);
    expect(part('label').children.length).to.equal(0);
  });

  it('come from labelOf, which joins neighbours, and survive its errors', async () => {
    const { scrubber, texts } = await create(wrapped('height: 500px', 'label-of="name"'));
    expect(texts()[1]).to.equal('B0');
    scrubber.labelOf = ({ letter }) => (letter < 'N' ? 'A-M' : 'N-Z');
    await until(() => texts().join() === 'A-M,N-Z');
    const errors = recordErrors();
    scrubber.labelOf = (item) => item.no.field;
    await until(() => texts().length === 26);
    expect(errors.length).to.equal(1);
  });

  it('divide a list that has no sections by label-of', async () => {
    const markup = wrapped('height: 500px', 'label-of="letter"', 'infinite-list');
    const { list, texts, label } = await create(markup);
    expect(texts()).to.deep.equal(LETTERS);
    await mouse.click(label('K'));
    await until(() => list.position.index === 200);
  });

  it("are the first item's text for sectionOf", async () => {
    const { texts } = await create(wrapped(), sectionsOf(200));
    expect(texts()).to.deep.equal(['A0', 'K0', 'U0']);
  });

  it('are only sampled from a billion rows, where keys still go section by section', async () => {
    let calls = 0;
    const { sectionOf } = sectionsOf(1000);
    const { list, texts, slider, labels, value, scrubber } = await create(wrapped(), {
      ...BARE,
      count: 1e9,
      sectionOf: (index) => (calls++, sectionOf(index)),
    });
    expect([texts()[0], texts().at(-1)]).to.deep.equal(['0', '999999000']);
    calls = 0;
    scrubber.labelOf = (index) => `S${index / 1000}`;
    await until(() => texts()[0] === 'S0');
    expect(calls).to.be.at.most(labels().length + 8);
    const text = texts()[10];
    await mouse.click(labels()[10]);
    await until(() => list.position.index === text.slice(1) * 1000);
    slider().focus();
    await press('ArrowDown');
    await until(() => value() === `S${Number(text.slice(1)) + 1}`);
  });

  it('name a long section once among many short ones', async () => {
    const sectionOf = (index) =>
      index < 5000 ? { start: 0, end: 5000 } : { start: index, end: index + 1 };
    const { texts, labels, part } = await create(wrapped(), { ...BARE, count: 10_000, sectionOf });
    expect(texts().slice(0, 3)).to.deep.equal(['0', '·', '·']);
    expect(labels().indexOf(part('current'))).to.equal(0);
  });

  it('are found in 170,000 items without a scan, and not again while scrolling', async () => {
    const items = Array.from({ length: 170_000 }, (_, at) => ({
      name: at,
      letter: `K${Math.floor(at / 1700)}`,
    }));
    let reads = 0;
    const { list, scrubber, texts } = await create(wrapped(), {
      items,
      groupBy: ({ letter }) => (reads++, letter),
    });
    reads = 0;
    let labelled = 0;
    scrubber.labelOf = ({ letter }) => (labelled++, letter.toLowerCase());
    await until(() => texts().at(-1) === 'k99');
    expect(reads).to.be.below(4000);
    labelled = 0;
    await list.scrollToIndex(90_000, { behavior: 'smooth' });
    expect(labelled).to.equal(0);
  });

  it('are thinned to fit, and those between are reached by dragging', async () => {
    const { list, labels, texts, bubble, value } = await create(wrapped('height: 150px'));
    expect(texts()).to.deep.equal([...'AEHLOSVZ']);
    for (const label of labels()) expect(rectOf(label).height).to.be.at.least(16);
    const [a, e] = labels().map(rectOf);
    await mouse.drag(labels()[0], { x: a.x + 8, y: (a.y + e.bottom) / 2 });
    await untilAtTop(list, 'C');
    await until(() => bubble() === 'C' && value() === 'C');
    await mouse.up();
    list.style.height = '500px';
    await until(() => texts().length === 26);
  });

  it('give the rail its width, and are thinned by their font', async () => {
    const style = '<style>scroll-scrubber::part(rail) { font-size: 24px }</style>';
    const long = { labelOf: ({ letter }) => `${letter}1234` };
    const { scrubber, labels, rect } = await create(style + wrapped(), {}, long);
    expect(labels().length).to.equal(15);
    for (const label of labels()) expect(label.scrollWidth).to.be.at.most(label.clientWidth);
    scrubber.labelOf = undefined;
    await until(() => rect().width < 32);
  });

  it('follow a reversed list', async () => {
    const { list, texts, label, value } = await create(wrapped(), { reverse: true });
    expect(texts()).to.deep.equal(LETTERS.toReversed());
    await mouse.click(label('M'));
    await until(() => list.visibleRange.last === 259 && value() === 'M');
  });

  it('lead to folded sections', async () => {
    const { list, texts, label, value } = await create(wrapped(), { foldable: true });
    for (const index of [20, 40]) list.toggleSection(index, true);
    await frames(2);
    expect(texts()).to.deep.equal(LETTERS);
    await mouse.click(label('C'));
    await until(() => Math.abs(rectOf(header(list, 'C')).top - rectOf(list).top) < 1);
    await until(() => value() === 'C');
    await mouse.click(label('F'));
    await untilAtTop(list, 'F');
  });

  const SEARCH = '<input type="search" aria-label="Search">';
  const LIST = '<sticky-infinite-list style="width: 400px; height: 300px"></sticky-infinite-list>';
  for (const [where, markup] of Object.entries({
    inside: `<list-query fields="name">${SEARCH}<scroll-scrubber>${LIST}</scroll-scrubber></list-query>`,
    around: `<scroll-scrubber><list-query fields="name">${SEARCH}${LIST}</list-query></scroll-scrubber>`,
  }))
    it(`follow the rows that show, ${where} a <list-query>`, async () => {
      const items = [...people(20, ['Ax', 'B', 'Cx', 'D'])];
      const { texts, shows } = await create(markup, { items });
      await mouse.click(document.querySelector('input'));
      await type('x');
      await until(() => texts().join() === 'Ax,Cx');
      await type('q');
      await until(() => !shows());
    });

  it('keep up with a stream, but not chunk by chunk', async () => {
    let stream;
    const body = new ReadableStream({ start: (controller) => (stream = controller) });
    const send = (letter) =>
      stream.enqueue(
        new TextEncoder().encode(
          people(20, [letter])
            .map((item) => `${JSON.stringify(item)}\n`)
            .join(''),
        ),
      );
    serve(() => new Response(body, { headers: { 'content-type': 'application/x-ndjson' } }));
    let listings = 0;
    const labelOf = ({ letter }) => ((listings += letter === 'A'), letter);
    const building = build(wrapped(), { items: undefined, src: '/people.jsonl' }, { labelOf });
    const shown = () =>
      document.querySelector('scroll-scrubber').shadowRoot.querySelectorAll('[part~=label]');
    const began = performance.now();
    for (const letter of LETTERS.slice(0, 20)) {
      send(letter);
      await frames(1);
    }
    await until(() => shown().length > 10);
    expect(listings).to.be.at.most(2 * ((performance.now() - began) / 300 + 2));
    send('Z');
    stream.close();
    const { texts } = await building;
    await until(() => texts().at(-1) === 'Z');
  });

  it('grow as pages load, which the last of them brings about', async () => {
    serve(({ searchParams }) => {
      const page = Number(searchParams.get('page'));
      const rows = people(30, LETTERS.slice(page * 3, page * 3 + 3));
      return Response.json({ rows, next: page < 1 ? '/people?page=1' : null });
    });
    const paged = { items: undefined, src: '/people', itemsPath: 'rows', nextPath: 'next' };
    const { list, texts, label, slider } = await create(wrapped(), paged);
    await until(() => texts().join('') === 'ABC');
    await mouse.click(label('C'));
    await untilAtTop(list, 'C');
    slider().focus();
    await press('ArrowDown');
    await until(() => texts().join('') === 'ABCDEF');
  });
});

describe('<scroll-scrubber> where there can be no rail', () => {
  it('shows a thumb that names the row, and warns once, without sections', async () => {
    const warnings = recordWarnings();
    const { list, part, value } = await create(wrapped(), {
      groupBy: undefined,
      renderHeader: undefined,
    });
    await list.scrollToIndex(45);
    await until(() => value() === 'C5');
    expect(part('thumb')).to.not.equal(null);
    expect(warnings.length).to.equal(1);
    expect(warnings[0]).to.include('no sections');
  });

  it('does the same for ranges, with a number until the item has come', async () => {
    const warnings = recordWarnings();
    const all = people();
    let arrive;
    const late = new Promise((resolve) => (arrive = resolve));
    const loadRange = async ({ start, end }) => (
      start > 300 && (await late),
      all.slice(start, end)
    );
    const { slider, value } = await create(wrapped(), {
      items: undefined,
      count: all.length,
      loadRange,
      renderPlaceholder: () => box(40, ''),
    });
    await until(() => value() === 'A');
    slider().focus();
    await press('End');
    await until(() => Number(value()) > 400);
    arrive();
    await until(() => /^[YZ]$/.test(value()));
    expect(warnings.join()).to.include('ranges');
  });

  it('stays hidden, and warns once, beside an endless list', async () => {
    const warnings = recordWarnings();
    const { list, shows } = await build(wrapped(), { ...BARE, ...sectionsOf(10) });
    await list.scrollToIndex(500);
    expect(shows()).to.equal(false);
    expect(warnings.length).to.equal(1);
    expect(warnings[0]).to.include('endless');
  });
});
