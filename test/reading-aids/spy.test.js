import '../../src/index.ts';
import { mouse, press, wheel } from '../support/input.js';
import {
  afterTest,
  expect,
  frames,
  mount,
  record,
  rectOf,
  steady,
  until,
} from '../support/page.js';

const sections = (...heights) =>
  heights.map((px, at) => `<section id="s${at}" style="height: ${px}px"></section>`).join('');
const links = (count) =>
  Array.from(
    { length: count },
    (_, at) => `<a href="#s${at}" style="flex: none; width: 90px; height: 30px">${at}</a>`,
  ).join('');
const spyOf = (content, style = 'flex-direction: column') =>
  `<scroll-spy><nav style="position: fixed; top: 0; right: 30px; display: flex; overflow: auto; ${style}">${content}</nav></scroll-spy>`;
const box = (content, style = '') =>
  `<div style="width: 400px; height: 400px; overflow: auto; ${style}">${content}</div>`;

async function setUp(markup) {
  afterTest(() => history.replaceState(null, '', location.pathname + location.search));
  const root = await mount(`<div>${markup}</div>`);
  const spy = root.querySelector('scroll-spy');
  const marked = () =>
    [...spy.querySelectorAll('[aria-current=location]')]
      .map(({ textContent }) => textContent)
      .join();
  async function markedAt(top) {
    spy.scroller.scrollTo({ top, behavior: 'instant' });
    await frames(2);
    return marked();
  }
  await until(() => spy.scroller);
  await frames(2);
  return { spy, marked, markedAt, $: (selector) => root.querySelector(selector) };
}

describe('<scroll-spy>', () => {
  it('marks the section being read, none above the first, and tells of each change once', async () => {
    const { spy, $, marked, markedAt } = await setUp(
      spyOf(links(3)) + box(`<div style="height: 300px"></div>${sections(600, 600, 900)}`),
    );
    const changes = record(spy, 'section-change');
    expect(marked()).to.equal('');
    const seen = [];
    for (const top of [300, 700, 850, 1500, 0]) seen.push(await markedAt(top));
    expect(seen).to.deep.equal(['0', '0', '1', '2', '']);
    expect(changes.map(({ section }) => section?.id)).to.deep.equal(['s0', 's1', 's2', undefined]);
    expect(changes[0].link).to.equal($('a'));
  });

  it('gives each short section its turn, first and last ones too, under the wheel', async () => {
    const { spy, marked } = await setUp(
      spyOf(links(6)) + sections(60, 60, innerHeight + 200, 60, 60, 60),
    );
    const seen = new Set([marked()]);
    while (marked() !== '5') {
      const before = scrollY;
      await wheel({ x: 200, y: 200 }, 20);
      await until(() => scrollY > before);
      await frames(2);
      seen.add(marked());
    }
    expect([...seen].join('')).to.equal('012345');
    expect(spy.scroller).to.equal(document.scrollingElement);
  });

  it('marks the link that was followed, however short or late its section', async () => {
    const { $, marked } = await setUp(spyOf(links(6)) + sections(900, 40, 900, 60, 60, 60));
    for (const at of [1, 4, 3, 5, 0]) {
      $(`[href="#s${at}"]`).focus();
      await press('Enter');
      await steady(() => scrollY, 4);
      expect(marked()).to.equal(String(at));
    }
    await mouse.click($('[href="#s3"]'));
    await until(() => marked() === '3');
    await wheel({ x: 200, y: 200 }, -300);
    await until(() => marked() === '2');
    await steady(() => scrollY);
    await wheel({ x: 200, y: 200 }, 600);
    await until(() => marked() === '5');
  });

  it('reads from below a bar, or below --scroll-inset-start', async () => {
    const content = sections(600, 600, 900);
    const inset = await setUp(spyOf(links(3)) + box(content, '--scroll-inset-start: 12.5rem'));
    expect([await inset.markedAt(330), await inset.markedAt(370)]).to.deep.equal(['0', '1']);
    inset.spy.parentElement.remove();

    const { markedAt } =
      await setUp(`${spyOf(links(3))}<appbar-connection style="width: 400px; height: 400px">
      <app-bar min-extent="200" max-extent="200"></app-bar><div>${content}</div></appbar-connection>`);
    expect([await markedAt(530), await markedAt(570)]).to.deep.equal(['0', '1']);
  });

  for (const [name, style] of [
    ['a column', 'flex-direction: column; height: 100px'],
    ['a row', 'width: 200px'],
  ]) {
    it(`keeps its link in view in ${name}, without moving the page`, async () => {
      const { $, markedAt } = await setUp(
        spyOf(links(12), style) + sections(...Array(12).fill(700)),
      );
      for (const at of [9, 2]) {
        expect(await markedAt(700 * at)).to.equal(String(at));
        await frames(2);
        const [link, nav] = [rectOf($('[aria-current]')), rectOf($('nav'))];
        expect(link.top >= nav.top && link.bottom <= nav.bottom).to.equal(true);
        expect(link.left >= nav.left && link.right <= nav.right).to.equal(true);
        expect(scrollY).to.equal(700 * at);
      }
    });
  }

  it('leaves the page alone when its links have scrolled away with it', async () => {
    const { markedAt } = await setUp(spyOf(links(3), 'position: static') + sections(900, 900, 900));
    expect(await markedAt(1000)).to.equal('1');
    expect(await steady(() => scrollY)).to.equal(1000);
  });

  it('follows links and sections that come later, and ids that are escaped', async () => {
    const { spy, $, marked, markedAt } = await setUp(
      spyOf(
        `${links(1)}<a href="#caf%C3%A9">café</a><a href="#100%">all</a><a href="/other#s0" aria-current="page">other</a>`,
      ) + box(sections(900)),
    );
    $('#s0').insertAdjacentHTML(
      'afterend',
      '<div id="café" style="height: 900px"></div><div id="100%" style="height: 900px"></div>',
    );
    expect([await markedAt(0), await markedAt(900), await markedAt(1800)]).to.deep.equal([
      '0',
      'café',
      'all',
    ]);
    $('[href="#s0"]').href = '#100%';
    await until(() => marked() === '0,all');
    spy.remove();
    expect(
      [...spy.querySelectorAll('[aria-current]')].map((link) => link.ariaCurrent),
    ).to.deep.equal(['page']);
  });
});
