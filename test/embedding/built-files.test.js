// Each built file has short property names of its own, and some fetch a part of their code later.
import { mouse, type } from '../support/input.js';
import { expect, until, untilNear, rectOf } from '../support/page.js';
import { ITEMS, pageOf } from './snippet.js';

const scriptsOf = (...tags) =>
  tags.map((tag) => `<script type="module" src="/cdn/plain/${tag}.js"></script>`).join('');

describe('stand-alone files of one release', () => {
  it('search, sort, select in and scrub one table', async () => {
    const page = await pageOf([
      `${scriptsOf('table-column', 'sticky-infinite-table', 'list-query', 'list-selection', 'scroll-scrubber')}
      <list-query sort-by="-name"><input type="search"><output></output>
        <list-selection mode="multiple" style="display: block"><scroll-scrubber>
          <sticky-infinite-table group-by="family" key-of="name" style="height: 300px">
            <table-column field="name" sortable></table-column>
            <script type="application/json">${ITEMS}</script>
          </sticky-infinite-table>
        </scroll-scrubber></list-selection>
      </list-query>`,
    ]);
    const find = (selector) => page.querySelector(selector);
    const firstIs = (text) => until(() => find('[data-index="0"]')?.textContent === text);
    await firstIs('Bird 99');
    await mouse.click(find('input'));
    await type('39');
    await until(() => find('output').value === '14');
    await mouse.click(
      find('sticky-infinite-table').shadowRoot.querySelector('[role=columnheader]'),
    );
    await firstIs('Bird 39');
    await mouse.click(find('[data-index="1"]'));
    await until(() => find('list-selection').selected.join() === 'Bird 139');
    expect(page.defaultView.problems).to.deep.equal([]);
  });
});

describe('the reading aids’ code', () => {
  const AIDS = `<scroll-progress></scroll-progress>
    <scroll-spy><a href="#one">One</a><a href="#two">Two</a></scroll-spy>
    <button commandfor="all" command="--to-end">End</button><detect-scroll id="all">
    <section id="one" style="height: 900px"></section><section id="two" style="height: 900px"></section>
    </detect-scroll>`;
  const lateFilesOf = (page) =>
    page.defaultView.performance
      .getEntriesByType('resource')
      .filter(({ name }) => /late\//.test(name));

  for (const [script, files] of [
    [scriptsOf('scrollwork'), 3],
    [scriptsOf('scroll-progress', 'scroll-spy', 'detect-scroll'), 1],
    ['<script src="/dist/cdn/scrollwork.iife.js"></script>', 0],
    ['<script src="/cdn/plain/loader.js"></script>', 0],
  ])
    it(`runs from ${script.match(/[\w.-]+\.js/g)}, with ${files} more files`, async () => {
      const page = await pageOf([script + AIDS]);
      await until(() => page.querySelector('detect-scroll').scroller);
      await until(() => page.querySelector('scroll-progress').scroller);
      page.querySelector('button').setAttribute('command', '--to-start');
      await until(() => page.querySelector('button').ariaDisabled);
      page.querySelector('button').setAttribute('command', '--to-end');
      await mouse.click(page.querySelector('button'));
      const progress = page.querySelector('scroll-progress');
      await untilNear(
        () => rectOf(progress.shadowRoot.firstElementChild).width,
        rectOf(progress).width,
      );
      await until(() => page.querySelector('[aria-current]')?.hash === '#two');
      expect([lateFilesOf(page).length, page.defaultView.problems]).to.deep.equal([files, []]);
    });

  it('is not fetched by the whole suite for a page without them', async () => {
    const page = await pageOf([`${scriptsOf('scrollwork')}<detect-scroll></detect-scroll>`]);
    await until(() => page.querySelector('detect-scroll').scroller);
    expect(lateFilesOf(page)).to.have.length(0);
  });

  it('is reported as missing if its folder was not copied', async () => {
    const script = scriptsOf('scrollwork').replace('plain', 'without-late');
    const { defaultView } = await pageOf([`${script}<scroll-spy></scroll-spy>`]);
    await until(() => defaultView.problems.length);
    expect(defaultView.problems.join()).to.include('could not load the code');
  });
});
