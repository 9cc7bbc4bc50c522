import { middle } from '../auto-scroll/middle-button.js';
import { violationsIn } from '../support/axe.js';
import { devtools, engine, mouse, press, type, wheel } from '../support/input.js';
import {
  afterTest,
  expect,
  frames,
  openPage,
  rectOf,
  steady,
  until,
  untilNear,
} from '../support/page.js';

const demos = (await (await fetch('/demo/files.json')).json()).filter((name) =>
  name.endsWith('.html'),
);

async function openDemo(name, size) {
  const page = await openPage(`/demo/${name}`, size);
  const lists = [
    ...page.querySelectorAll('sticky-infinite-list, sticky-infinite-grid, sticky-infinite-table'),
  ];
  await until(
    () => lists.every((list) => !list.checkVisibility() || list.querySelector('[data-index]')),
    `rows in ${name}`,
    30_000,
  );
  await Promise.all(lists.map((list) => list.layoutComplete));
  for (const detector of page.querySelectorAll('detect-scroll[focusable]:state(can-scroll)'))
    await until(() => detector.scroller.hasAttribute('tabindex'));
  return page;
}

afterEach(() => sessionStorage.clear());

describe('every demo', () => {
  for (const name of demos) {
    it(`${name} fits a phone both ways, and has no axe violation`, async () => {
      // Only Chromium can be told to prefer dark, so the engines share the two schemes.
      if (engine === 'chromium') {
        await devtools('Emulation.setEmulatedMedia', {
          features: [{ name: 'prefers-color-scheme', value: 'dark' }],
        });
        afterTest(() => devtools('Emulation.setEmulatedMedia', { features: [] }));
      }
      const page = await openDemo(name, { width: 375 });
      expect(page.documentElement.scrollWidth).to.be.at.most(375);
      expect((await violationsIn(page)).join('\n')).to.equal('');

      Object.assign(page.defaultView.frameElement, { width: 667, height: 320 });
      await frames(2);
      expect(page.documentElement.scrollWidth).to.be.at.most(667);
      const least = page.querySelector('.controls') ? 280 : 150;
      for (const stage of page.querySelectorAll('.stage:not([hidden])')) {
        const { top, bottom } = rectOf(stage);
        expect(Math.min(bottom, 320) - top, 'the height of the scroller').to.be.above(least);
      }
    });
  }
});

describe('the gallery', () => {
  it('links to every demo, and shows its source', async () => {
    const page = await openDemo('index.html');
    const linked = [...page.querySelectorAll('li a')].map((link) => link.getAttribute('href'));
    expect([...linked, 'index.html'].sort()).to.deep.equal(demos.toSorted());
    page.querySelector('li button').scrollIntoView({ block: 'center' });
    await frames(2);
    await mouse.click(page.querySelector('li button'));
    await until(() => page.querySelector('dialog').open);
    expect(page.querySelector('pre').textContent).to.include('<sticky-infinite-list');
  });

  it('has a small picture of every demo, of the size that it states', async () => {
    const page = await openDemo('index.html');
    for (const link of page.querySelectorAll('li a')) {
      const path = `thumbnails/${link.getAttribute('href').replace('.html', '.webp')}`;
      const image = link.parentElement.querySelector('img[loading=lazy]');
      expect(image?.getAttribute('src')).to.equal(path);
      const response = await fetch(image.src);
      expect(response.ok, `${path}, which \`npm run pictures\` takes`).to.equal(true);
      const file = await response.blob();
      expect(file.size, path).to.be.at.most(15_000);
      const { width, height } = await createImageBitmap(file);
      const stated = ['width', 'height'].map((name) => Number(image.getAttribute(name)));
      expect(stated, path).to.deep.equal([width, height]);
    }
  });
});

describe('the cities page', () => {
  it('is one script tag, and its nested tags work as one', async () => {
    const page = await openDemo('cities.html');
    const [list, bar, connection, help] = [
      'sticky-infinite-list',
      'app-bar',
      'appbar-connection',
      '.help',
    ].map((selector) => page.querySelector(selector));
    const own = [...page.scripts].filter(({ src }) => !src.includes('__web-dev-server'));
    expect(own.map(({ src }) => new URL(src).pathname)).to.deep.equal(['/dist/cdn/scrollwork.js']);
    expect(list.items.length).to.be.above(100_000);
    expect(rectOf(bar).bottom).to.equal(220);
    expect(connection.scrollWidth).to.equal(connection.clientWidth);
    expect(rectOf(help).right).to.equal(connection.clientWidth - 16);

    const stuck = () => list.querySelector('[data-sticky]');
    for (let turn = 0; turn < 5; turn++) await wheel({ x: 400, y: 400 }, 120);
    await untilNear(() => rectOf(bar).bottom, 56);
    await until(stuck);
    expect(rectOf(stuck()).top).to.be.closeTo(56, 1);
    expect(stuck().textContent).to.include('Afghanistan');

    await steady(() => list.position);
    const { index } = list.position;
    await middle.click({ x: 450, y: 200 });
    await mouse.move({ x: 450, y: 400 });
    await until(() => list.position.index > index + 30);
    await mouse.click({ x: 450, y: 400 });
    await steady(() => list.position);

    await mouse.click({ x: 450, y: 300 });
    await press('End');
    await until(() => list.visibleRange.last === list.items.length - 1);
    await frames(2);
    expect(stuck().textContent).to.include('Zimbabwe');
  });

  it('is searched from its bar, and shows the results from their top', async () => {
    const page = await openDemo('cities.html');
    const list = page.querySelector('sticky-infinite-list');
    await list.scrollToIndex(90_000);
    await mouse.click(page.querySelector('input'));
    await type('tromso');
    await until(() => page.querySelector('list-query').count < 20);
    await list.layoutComplete;
    const [bar, header] = ['app-bar', '[data-header-index="0"]'].map((name) =>
      page.querySelector(name),
    );
    expect(header.textContent).to.include('Norway');
    expect(rectOf(header).top).to.be.closeTo(rectOf(bar).bottom, 1);
    expect(list.textContent).to.include('Tromsø');
  });
});

describe('the readings', () => {
  it('come from the server wherever the list goes, and are filtered there', async () => {
    const page = await openDemo('readings.html');
    const list = page.querySelector('sticky-infinite-list');
    await list.scrollToIndex(777_776);
    expect(list.querySelector('[data-index="777776"]').textContent).to.include('777,777');
    const select = Object.assign(page.querySelector('select'), { value: 'Lundy' });
    select.dispatchEvent(new Event('change', { bubbles: true }));
    await until(() => page.querySelector('output').value === '142,857');
    await list.layoutComplete;
    expect(list.position.index).to.equal(0);
    expect(list.querySelector('[data-index="1"]').textContent).to.include('Lundy');
  });
});

describe('the chat', () => {
  it('opens at its newest message, holds a question through its answer, and offers the way back', async () => {
    const page = await openDemo('chat.html');
    const list = page.querySelector('sticky-infinite-list');
    expect(list.visibleRange.last).to.equal(list.items.length - 1);
    page.querySelector('input').value = 'Ahoy';
    await mouse.click(page.querySelector('button'));
    await until(
      () => list.items.at(-1).text.endsWith('tonight.') && list.items.at(-2).text === 'Ahoy',
    );
    await list.layoutComplete;
    const question = list.querySelector(`[data-index="${list.items.length - 2}"]`);
    expect(rectOf(question).top - rectOf(list).top).to.be.within(0, 45);
    const button = page.querySelector('#newest');
    expect(button.checkVisibility()).to.equal(false);
    await wheel(list, -400);
    await until(() => button.checkVisibility());
    await steady(() => list.scrollTop);
    await mouse.click(button);
    await until(() => list.scrollHeight - list.clientHeight - list.scrollTop < 1.5);
  });
});

describe('choosing cities', () => {
  it('sends a city from the combobox, and a range from the table', async () => {
    const page = await openDemo('selection.html');
    const field = page.querySelector('[role=combobox]');
    await mouse.click(field);
    await type('reykjav');
    await until(() => page.querySelector('#home [data-index]')?.textContent.includes('Reykjav'));
    await page.querySelector('#home sticky-infinite-list').layoutComplete;
    await press('ArrowDown');
    await press('Enter');
    expect([field.value, field.ariaExpanded]).to.deep.equal(['Reykjavík', 'false']);
    await mouse.click(page.querySelector('[data-table-row]'));
    await press('Shift', 'ArrowDown');
    const data = new FormData(page.querySelector('form'));
    expect([data.getAll('home').length, data.getAll('visit').length]).to.deep.equal([1, 2]);
  });
});
