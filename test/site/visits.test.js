// The demos as a visitor uses them: on a phone held sideways, after a reload, and after Back.
import { mouse, press, type, wheel } from '../support/input.js';
import { expect, frames, openPage, rectOf, steady, until, untilNear } from '../support/page.js';

/** `$` finds an element in whichever page the frame shows at the time. */
async function visit(name, size) {
  const frame = (await openPage(`/demo/${name}.html`, size)).defaultView.frameElement;
  const $ = (selector) => frame.contentDocument?.querySelector(selector);

  async function navigate(action) {
    const before = frame.contentDocument;
    await action(frame.contentWindow);
    await until(
      () => frame.contentDocument !== before && frame.contentDocument?.readyState === 'complete',
    );
    await frames(3);
  }
  const back = () => navigate(({ history }) => history.back());
  async function leaveAndReturn() {
    await navigate(({ location }) => location.assign('/test/sticky-list/pages/blank.html'));
    await back();
  }
  return { $, navigate, back, leaveAndReturn };
}

async function retype(field, text) {
  await mouse.click(field);
  await press('Control', 'a');
  await type(text);
}

afterEach(() => sessionStorage.clear());

describe('the selection demo', () => {
  const sent = ($, name) => new FormData($('form')).getAll(name);

  async function chooseHome($) {
    await retype($('[role=combobox]'), 'reykjav');
    await until(() => $('#home [data-index]')?.textContent.includes('Reykjav'));
    await $('#home sticky-infinite-list').layoutComplete;
    await press('ArrowDown');
    await press('Enter');
    expect($('[role=combobox]').value).to.equal('Reykjavík');
    expect(sent($, 'home')).to.have.length(1);
  }

  it('finds Madrid, gives each city its own key, and forgets a home that is retyped', async () => {
    const { $ } = await visit('selection');
    const table = $('sticky-infinite-table');
    await table.layoutComplete;
    const keys = new Set(table.items.map((city) => city[table.keyOf]));
    expect(keys.size).to.equal(table.items.length);
    await retype($('[aria-label="Search the cities"]'), 'madrid spain');
    await until(() => table.shownItems.length < 500 && $('[data-table-row]'));
    await table.layoutComplete;
    await press('Tab');
    await press('ArrowDown');
    await press(' ');
    expect(table.querySelectorAll('[data-selected]')).to.have.length(1);
    expect(sent($, 'visit')).to.have.length(1);

    await chooseHome($);
    await type('x');
    expect(sent($, 'home')).to.deep.equal([]);
  });

  it('shows after Back what its form holds', async () => {
    const { $, leaveAndReturn } = await visit('selection');
    await $('sticky-infinite-table').layoutComplete;
    await chooseHome($);
    await mouse.click($('[data-table-row]'));
    await press('Shift', 'ArrowDown');
    await leaveAndReturn();
    await until(() => sent($, 'visit').length === 2);
    expect($('.controls output').value).to.equal('2 selected');
    await until(() => $('[role=combobox]').value === 'Reykjavík');
  });
});

describe('the blog demo', () => {
  it('opens a post from a later page, and Back returns to it', async () => {
    const { $, navigate, back } = await visit('blog');
    await until(() => ($('html').scrollTo(0, 9000), $('#may')));
    $('#may').scrollIntoView({ block: 'center' });
    const top = await steady(() => rectOf($('#may')).top);
    expect($('#may a'), 'a link').not.to.equal(null);
    await navigate(() => mouse.click($('#may a')));
    expect($('main').innerText).to.include('Reed bed voices').and.not.include('Elvers');
    await back();
    await untilNear(() => ($('#may') ? rectOf($('#may')).top : NaN), top);
  });
});

describe('the table demo', () => {
  it('keeps the search, the order and the place through a reload', async () => {
    const { $, navigate } = await visit('table');
    const table = () => $('sticky-infinite-table');
    const firstRow = () => $(`[data-index="${table().position?.index}"]`)?.textContent;
    await table().layoutComplete;
    await retype($('input'), 'norway');
    await until(() => table().shownItems.length < 1000);
    await table().layoutComplete;
    await mouse.click(table().shadowRoot.querySelectorAll('[part~=label]')[1]);
    await until(() => table().shadowRoot.querySelector('[aria-sort=ascending]'));
    await $('list-query').queryComplete;
    await wheel(table(), 400);
    await until(() => table().position.index > 3);
    const row = await steady(firstRow);
    await navigate(({ location }) => location.reload());
    expect($('input').value).to.equal('norway');
    await until(() => firstRow() === row);
    expect(table().shadowRoot.querySelector('[aria-sort=ascending]').textContent).to.include(
      'Region',
    );
  });
});

describe('the app bar playground', () => {
  it('reads out a bar that starts collapsed, inside the strip that stays', async () => {
    const { $ } = await visit('appbar-playground');
    await retype($('[name=max-extent]'), '250');
    await retype($('[name=initial-offset]'), '1');
    await press('Tab');
    await untilNear(() => $('app-bar').position.extent, 48);
    await frames(3);
    const [readout, stage] = [$('app-bar p'), $('.stage')];
    expect(readout.textContent).to.match(/^0% open/);
    expect(rectOf(readout).top).to.be.at.least(rectOf(stage).top);
    expect(rectOf(readout).bottom).to.be.at.most(rectOf($('app-bar')).bottom);
  });
});

describe('after Back, the controls show the settings that apply', () => {
  for (const [name, selector, isApplied] of [
    ['appbar-playground', '[name=floating]', ($) => $('app-bar').floating],
    ['header-playground', '[name=overlay]', ($) => $('.stage').overlay],
    ['timeline', 'input', ($) => $('.stage').dir === 'rtl'],
    ['feed', '[name=kind]', ($) => $('refresh-indicator').kind === 'bouncing'],
  ]) {
    it(`in ${name}.html`, async () => {
      const { $, leaveAndReturn } = await visit(name);
      const isSet = () => $(selector).checked ?? $(selector).selectedIndex > 0;
      $(selector).focus();
      await press($(selector).type === 'checkbox' ? ' ' : 'ArrowDown');
      await until(() => isSet() && isApplied($));
      await leaveAndReturn();
      expect(await steady(isSet)).to.equal(isApplied($));
    });
  }
});

describe('after a reload, the reader is at the same row', () => {
  const LIST = ':is(sticky-infinite-list, sticky-infinite-table):not([hidden] *)';

  for (const [name, prepare] of [
    ['calendar'],
    ['custom-appbar'],
    ['readings'],
    ['spending'],
    ['timeline'],
    ['profile', ($) => mouse.click($('#tab-journeys'))],
    [
      'floating-search',
      async ($) => {
        await retype($('input'), 'norway');
        await until(() => $(LIST).shownItems.length < 1000);
      },
    ],
  ]) {
    it(`in ${name}.html`, async () => {
      const { $, navigate } = await visit(name);
      const firstRow = () => $(`${LIST} [data-index="${$(LIST).position?.index}"]`)?.textContent;
      await until(() => $(LIST).position);
      await $(LIST).layoutComplete;
      await prepare?.($);
      await wheel($(LIST), ...($(LIST).axis === 'horizontal' ? [0, 1200] : [1200]));
      await until(() => $(LIST).position.index > 3);
      await $(LIST).layoutComplete;
      const row = await steady(firstRow);
      expect(row).to.be.a('string');
      await navigate(({ location }) => location.reload());
      await until(() => firstRow() === row);
    });
  }
});

describe('the sheet demo', () => {
  it('lets a mouse raise the sheet by its header, and lower it by its rows', async () => {
    const { $ } = await visit('sheet');
    await until(() => $('.city'));
    const headerTop = () => rectOf($('#places h2')).top;
    const before = await steady(headerTop);
    await mouse.drag($('#places h2'), { x: 390, y: 60 });
    await mouse.up();
    const raised = await steady(headerTop);
    expect(before - raised).to.be.above(100);
    await mouse.drag({ x: 390, y: 250 }, { x: 390, y: 400 });
    await until(() => headerTop() > raised + 100);
    expect(String($('html').ownerDocument.getSelection())).to.equal('');
  });
});

describe('the chat demo', () => {
  it('has a "Newest messages" button unlike the bubbles, which hands on the focus', async () => {
    const { $ } = await visit('chat');
    const [list, button] = [$('.stage'), $('#newest')];
    await list.layoutComplete;
    await wheel(list, -400);
    await until(() => button.checkVisibility());
    await steady(() => list.scrollTop);
    const colourOf = (element) => getComputedStyle(element).backgroundColor;
    const bubbles = [...list.querySelectorAll('.message')].map(colourOf);
    button.focus();
    await press('Enter');
    await until(() => !button.checkVisibility());
    expect([bubbles.includes(colourOf(button)), list.matches(':focus')]).to.deep.equal([
      false,
      true,
    ]);
  });
});
