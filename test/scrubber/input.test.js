import '../../src/bottom-sheet/scroll-bottom-sheet.define.ts';
import '../../src/list/elements/sticky-infinite-grid.define.ts';
import '../../src/refresh/refresh-indicator.define.ts';
import '../../src/scroll-configuration/scroll-configuration.define.ts';
import { sectionsOf, viewportOf } from '../sticky-list/harness.js';
import { violations } from '../support/axe.js';
import { describeTouch, mouse, pointOf, press, touch, type, wheel } from '../support/input.js';
import { expect, record, rectOf, steady, until, untilNear } from '../support/page.js';
import { build, create, LETTERS, people, untilAtTop, wrapped } from './harness.js';

const placements = (own = '') => ({
  'its own scroller': wrapped('height: 500px', own),
  'a scroller around it': `<div style="width: 420px; height: 500px; overflow: auto">${wrapped('', own)}<p style="height: 900px"></p></div>`,
  'the page': `<main>${wrapped('', own)}<p style="height: 900px"></p></main>`,
});

describe('<scroll-scrubber> under the mouse', () => {
  for (const [where, markup] of Object.entries(placements())) {
    it(`goes to the label that is pressed or dragged to, in ${where}`, async () => {
      const { list, scrubber, label, bubble, part } = await create(markup);
      await mouse.drag(label('D'), label('P'));
      await untilAtTop(list, 'P');
      await until(() => bubble() === 'P');
      expect(pointOf(part('bubble')).y).to.be.closeTo(pointOf(label('P')).y, 2);
      expect(rectOf(part('bubble')).right).to.be.below(rectOf(label('P')).left);
      expect(scrubber.matches(':state(active)')).to.equal(true);
      await mouse.up();
      await until(() => !bubble() && !scrubber.matches(':state(active)'));
      expect(getSelection().toString()).to.equal('');
      await mouse.click(label('B'));
      await untilAtTop(list, 'B');
    });

    it(`passes the wheel on, in ${where}`, async () => {
      const { list, slider } = await create(markup);
      await wheel(slider(), 120);
      await until(() => list.position.index > 0);
      await steady(() => list.position);
    });
  }

  for (const [where, markup] of Object.entries(placements('kind="thumb"')))
    it(`keeps the thumb under the pointer from end to end, in ${where}`, async () => {
      const { list, slider, rect, bubble } = await create(markup);
      const { x, y } = pointOf(slider());
      const room = viewportOf(list).bottom - 4 - rect().bottom;
      const middle = Math.round(y + room * 0.52);
      await mouse.drag({ x, y }, { x, y: middle });
      await untilNear(() => pointOf(slider()).y, middle, 3);
      await until(() => bubble() === 'N');
      expect(list.position.index).to.be.within(260, 279);
      await mouse.move({ x, y: y + room + 10 });
      await until(() => list.visibleRange.last === 519);
      await untilNear(() => rect().bottom, viewportOf(list).bottom - 4);
      await mouse.move({ x, y: y - 10 });
      await untilAtTop(list, 'A');
    });

  it('drags the thumb through a billion rows', async () => {
    const { list, slider } = await create(wrapped('height: 456px', 'kind="thumb"'), {
      items: undefined,
      groupBy: undefined,
      count: 1e9,
      ...sectionsOf(1000),
    });
    const { x, y } = pointOf(slider());
    await mouse.drag({ x, y }, { x, y: y + 300 });
    await untilNear(() => list.position.index / 1e9, 0.75, 0.01);
    await mouse.up();
    expect(await steady(() => pointOf(slider()).y)).to.be.closeTo(y + 300, 2);
  });

  it('keeps its drag from a configuration that lets the mouse drag content', async () => {
    const markup = `<scroll-configuration drag-devices="mouse">${placements()['a scroller around it']}</scroll-configuration>`;
    const { list, label } = await create(markup);
    await mouse.drag(label('T'), label('F'));
    await mouse.up();
    await untilAtTop(list, 'F');
    expect(await steady(() => list.position.index)).to.equal(100);
  });

  it('leaves alone other buttons, a second pointer and the wheel that zooms', async () => {
    const { list, label, slider } = await create();
    const send = (Type, type, init) =>
      slider().dispatchEvent(
        new Type(type, { clientY: 400, bubbles: true, composed: true, ...init }),
      );
    send(PointerEvent, 'pointerdown', { button: 2 });
    send(WheelEvent, 'wheel', { deltaY: 500, ctrlKey: true });
    expect(list.scrollTop).to.equal(0);
    await mouse.drag(label('A'), label('C'));
    for (const type of ['pointerdown', 'pointerup']) send(PointerEvent, type, { pointerId: 99 });
    await untilAtTop(list, 'C');
    await mouse.move(label('E'));
    await untilAtTop(list, 'E');
  });

  it('lets go when it is removed in a drag', async () => {
    const { scrubber, label } = await create();
    await mouse.drag(label('A'), label('C'));
    scrubber.remove();
    expect(scrubber.matches(':state(active)')).to.equal(false);
  });
});

describe('<scroll-scrubber> by keyboard', () => {
  it('is one named slider after the list, and has no axe violation', async () => {
    const markup = `<main>${wrapped('height: 500px', 'label="Letters"')}<button>After</button></main>`;
    const { list, scrubber, slider, bubble } = await create(markup);
    list.focus();
    await press('Tab');
    expect(scrubber.shadowRoot.activeElement).to.equal(slider());
    expect([slider().ariaLabel, slider().ariaOrientation]).to.deep.equal(['Letters', 'vertical']);
    await until(() => bubble() === 'A');
    await press('Tab');
    expect(document.activeElement.localName).to.equal('button');
    expect(await violations(scrubber)).to.deep.equal([]);
  });

  for (const [where, markup] of Object.entries({
    'a rail with the page': placements()['the page'],
    'a thumb': wrapped('height: 500px', 'kind="thumb"'),
  }))
    it(`takes arrows, page keys, Home, End and letters: ${where}`, async () => {
      const { list, slider, value } = await create(markup);
      slider().focus();
      const steps = {
        ArrowDown: 'B',
        ArrowRight: 'C',
        PageDown: 'F',
        ArrowUp: 'E',
        End: 'Z',
        PageUp: 'X',
        m: 'M',
        ArrowLeft: 'L',
        Home: 'A',
      };
      for (const [key, letter] of Object.entries(steps)) {
        await press(key);
        await untilAtTop(list, letter);
        expect(value(), key).to.equal(letter);
      }
      await press('Alt', 'ArrowDown');
      expect(value()).to.equal('A');
    });

  it('names last sections that cannot reach the top, and keeps the rows in view', async () => {
    const items = [...people(20, ['A', 'B']), ...people(1, ['X', 'Y', 'Z'])];
    const { list, slider, value, shows } = await create(placements()['the page'], { items });
    slider().focus();
    await press('End');
    await untilNear(() => rectOf(list).bottom, viewportOf(list).bottom);
    await list.layoutComplete;
    expect([value(), slider().ariaValueNow, shows()]).to.deep.equal(['Z', '100', true]);
    await press('PageUp');
    await until(() => value() === 'Y');
    await list.layoutComplete;
    await wheel({ x: 100, y: 100 }, -120);
    await until(() => value() === 'B');
    await steady(() => list.position);
  });

  it('finds a typed word without its accents, and the next label for a repeated letter', async () => {
    const items = people(20, ['Chad', 'Égypte', 'Eire', 'Mali', 'Malta', 'Peru']);
    const { slider, value } = await create(wrapped(), { items });
    slider().focus();
    for (const [text, label] of [
      ['e', 'Égypte'],
      ['e', 'Eire'],
      ['p', 'Peru'],
    ]) {
      await type(text);
      await until(() => value() === label);
    }
    // In one task, as a busy machine might take too long between real keys.
    for (const key of 'malt') slider().dispatchEvent(new KeyboardEvent('keydown', { key }));
    await until(() => value() === 'Malta');
  });

  for (const reverse of [false, true])
    it(`finds a letter among very many ${reverse ? 'descending' : 'ascending'} labels`, async () => {
      const labelOf = (index) =>
        `${LETTERS[Math.floor(index / 1e6)]}${String(index % 1e6).padStart(6, 0)}`;
      const rows = {
        items: undefined,
        groupBy: undefined,
        count: 26e6,
        reverse,
        ...sectionsOf(100),
      };
      const { slider, value } = await create(wrapped(), rows, { labelOf });
      slider().focus();
      await type('q');
      await until(() => value() === (reverse ? 'Q999900' : 'Q000000'));
    });

  it('steps by lines in a grid that has no sections', async () => {
    const markup = wrapped('height: 300px', 'kind="thumb"', 'sticky-infinite-grid');
    const { list, slider } = await create(markup, {
      groupBy: undefined,
      renderHeader: undefined,
      columns: 4,
    });
    slider().focus();
    await press('ArrowDown');
    await until(() => list.position.index === 4);
  });
});

describeTouch('<scroll-scrubber> under a finger', () => {
  for (const [where, markup] of Object.entries(placements()))
    it(`follows a tap and a drag, in ${where}`, async () => {
      const { list, label, bubble, rect } = await create(markup);
      expect(rect().width).to.be.at.least(32);
      await touch.down(label('C'));
      await untilAtTop(list, 'C');
      await touch.moveBy(-60, pointOf(label('T')).y - pointOf(label('C')).y);
      await until(() => bubble() === 'T');
      await touch.up();
      await untilAtTop(list, 'T');
    });

  it('drags the thumb from just beside it, with the page', async () => {
    const { list, slider, rect } = await create(placements('kind="thumb"')['the page']);
    const { y } = pointOf(slider());
    await touch.down({ x: rect().right - 44, y });
    await touch.moveBy(0, 250);
    await untilNear(() => pointOf(slider()).y, y + 250, 3);
    await touch.cancel();
    expect(await steady(() => list.position.index)).to.be.above(200);
  });

  it('starts no pull to refresh', async () => {
    const { scrubber, label, list } = await create(
      `<refresh-indicator>${wrapped()}</refresh-indicator>`,
    );
    const pulls = record(scrubber.parentElement, 'scroll-edge-pull');
    expect(scrubber.parentElement.scroller).to.equal(list);
    await touch.down(label('A'));
    await touch.moveBy(0, 300);
    await touch.up();
    expect(pulls.length).to.equal(0);
  });

  for (const size of ['height: 100%', ''])
    it(`leaves a sheet where it is, ${size ? 'whose body is the list' : 'which scrolls the list'}`, async () => {
      const markup = `<scroll-bottom-sheet snap-points="0.6 0.9" aria-label="People">${wrapped(size)}</scroll-bottom-sheet>`;
      const { list, scrubber, labels, rect, shows } = await build(markup);
      const sheet = scrubber.parentElement;
      sheet.show();
      await until(shows);
      const { top } = await steady(() => viewportOf(list).toJSON());
      expect(sheet.scroller).to.equal(list.scroller);
      await untilNear(() => rect().top, top + 4);
      await touch.down(labels().at(-2));
      await touch.moveBy(0, -150);
      await touch.up();
      expect(list.position.index).to.be.above(100);
      expect(await steady(() => viewportOf(list).top)).to.equal(top);
    });
});
