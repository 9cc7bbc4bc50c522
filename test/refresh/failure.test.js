import { mouse, press, wheel } from '../support/input.js';
import { expect, frames, openPage, recordErrors, rectOf, steady, until } from '../support/page.js';
import { screenshot } from '../support/pixels.js';
import { answer, box, page, part, rows } from './harness.js';

/** Whether a press on the element would reach it. */
function isOnScreen(element) {
  const { left, top, width, height } = rectOf(element);
  const found = element.getRootNode().elementFromPoint(left + width / 2, top + height / 2);
  return width > 20 && element.contains(found);
}

describe('a refresh that has failed', () => {
  async function failed() {
    recordErrors();
    const { $ } = await page(`<refresh-indicator>${box(rows(60))}</refresh-indicator>`);
    const indicator = $('refresh-indicator');
    const calls = answer(indicator, 'refresh');
    const finished = indicator.refresh();
    calls[0].reject(new Error('Offline'));
    await finished;
    const button = part(indicator, 'button');
    await until(() => isOnScreen(button));
    return { $, indicator, calls, button };
  }

  it('says so at the top, until its button has tried again', async () => {
    const { indicator, calls, button } = await failed();
    const message = part(indicator, '[role=status]');
    expect([message.textContent, button.textContent.trim()]).to.deep.equal([
      'Could not refresh',
      'Try again',
    ]);
    expect(rectOf(message).width).to.be.above(60);
    expect(rectOf(message).top).to.be.within(0, 40);
    const { left, top } = rectOf(part(indicator, '[part=error]'));
    expect((await screenshot())(left + 40, top - 0.5), 'its outline').to.be.below(230);

    button.focus();
    await press('Enter');
    await until(() => calls.length === 2);
    calls[1].resolve();
    await until(() => message.textContent === 'Refreshed');
    expect(rectOf(message).width).to.be.at.most(1);
    expect(indicator.shadowRoot.activeElement).to.equal(button);
  });

  it('gets out of the way further down, and goes with a click on the content', async () => {
    const { $, button } = await failed();
    await wheel($('#box'), 600);
    await until(() => !isOnScreen(button));
    await steady(() => $('#box').scrollTop);
    await wheel($('#box'), -900);
    await until(() => isOnScreen(button));
    await mouse.click({ x: 100, y: 300 });
    await until(() => !isOnScreen(button));
  });
});

describe('the feed demo, when a refresh fails', () => {
  it('keeps its pages, goes on paging, and repeats the request of each retry', async () => {
    const demo = await openPage('/demo/feed.html');
    demo.defaultView.reportError = () => {};
    const [list, indicator, pagination, stage] = [
      'sticky-infinite-list',
      'refresh-indicator',
      'infinite-scroll-pagination',
      '.stage',
    ].map((selector) => demo.querySelector(selector));
    const { delay, fail } = demo.forms[0].elements;
    const toEnd = (done) => until(() => ((stage.scrollTop = stage.scrollHeight), done()));
    delay.value = '0';
    await toEnd(() => list.items.length >= 60);
    await list.scrollToIndex(0);
    await until(() => pagination.state === 'idle');
    const { length, 0: first } = list.items;

    fail.checked = true;
    await indicator.refresh();
    await until(() => isOnScreen(part(indicator, 'button')));
    expect([pagination.state, list.items.length]).to.deep.equal(['idle', length]);
    await toEnd(() => pagination.state === 'error');

    await indicator.refresh();
    expect(pagination.state).to.equal('error');
    fail.checked = false;
    await frames(3);
    await mouse.click(part(pagination, 'button'));
    await until(() => list.items.length > length);
    expect(list.items[0]).to.equal(first);

    await list.scrollToIndex(0);
    await until(() => isOnScreen(part(indicator, 'button')));
    await mouse.click(part(indicator, 'button'));
    await until(() => list.items[0].id === first.id + 3);
  });
});
