// Frameworks make elements in one document and put them in a frame or pop-up that lacks the tags.
import '../../src/index.ts';
import { schedule } from '../../src/core/page/frame.ts';
import { SizeWatcher } from '../../src/core/page/size-watcher.ts';
import { box, configured, glowIn, partsIn, TALL } from '../scroll-configuration/harness.js';
import { evenRows, headerOf, headers, sectionsOf, startOf } from '../sticky-list/harness.js';
import { engine, mouse } from '../support/input.js';
import { afterTest, expect, frames, insert, openPage, until } from '../support/page.js';

async function moved(markup) {
  const page = await openPage('/test/sticky-list/pages/blank.html');
  const element = page.body.appendChild(insert(markup));
  await frames(2);
  return element;
}

async function hideAndShow(list) {
  for (const hidden of [true, false]) {
    list.ownerDocument.defaultView.frameElement.hidden = hidden;
    await frames(3);
  }
  await list.layoutComplete;
}

describe('in a document that does not define the tags', () => {
  it('a detector and a bar have their states', async () => {
    const detector = await moved(`<detect-scroll><appbar-connection style="height: 300px">
      <app-bar max-extent="100"></app-bar>${TALL}</appbar-connection></detect-scroll>`);
    await until(() => detector.matches(':state(can-scroll)'));
    detector.scroller.scrollTop = 300;
    await until(() => detector.querySelector('app-bar:state(collapsed)'));
  });

  it("a list's stuck header has its state", async () => {
    const list = await moved('<sticky-infinite-list style="height: 300px"></sticky-infinite-list>');
    Object.assign(list, { count: 1000, ...evenRows(), ...headers(), ...sectionsOf(100) });
    await list.scrollToIndex(550);
    expect(headerOf(list, 500).matches(':state(sticky)')).to.equal(true);
  });

  it('a configuration draws its glow', async () => {
    const configuration = await moved(configured('overscroll="glow" drag-devices="mouse"'));
    await mouse.drag({ x: 50, y: 50 }, { x: 50, y: 250 });
    await until(() => glowIn(configuration));
  });

  it('a configuration shows a scrollbar', async () => {
    const configuration = await moved(configured('scrollbars="always"', box()));
    const scroller = configuration.firstElementChild;
    await until(
      () => scroller.clientWidth < scroller.offsetWidth || partsIn(configuration, 'thumb').length,
    );
  });

  it("a resize causes no loop error in the script's own page", async () => {
    const [there, here] = [await moved(box()), insert(box())];
    const narrow = { write: () => (here.style.width = '200px') };
    // The first has no news, so its page goes on observing while the work waits for a frame.
    const watchers = [
      new SizeWatcher(() => (schedule(narrow), false)),
      new SizeWatcher(() => true),
    ];
    [here, there].forEach((element, at) => watchers[at].observe(element));
    afterTest(() => watchers.forEach((watcher) => watcher.disconnect()));
    await until(() => here.offsetWidth === 200);
  });

  it('a list in the page keeps its place while the frame is hidden', async () => {
    const list = await moved('<sticky-infinite-list></sticky-infinite-list>');
    Object.assign(list, { count: 1000, ...evenRows() });
    await list.scrollToIndex(550, { offset: 7 });
    await list.layoutComplete;
    await hideAndShow(list);
    expect(startOf(list, 550)).to.be.closeTo(-7, 1);
  });
});

// Chromium drops the offset of a hidden frame, which is a scroll to the top like any other.
(engine === 'chromium' ? describe.skip : describe)('in a frame that is hidden and shown', () => {
  it('a bar stays open over a list', async () => {
    const connection = await moved(`<appbar-connection>
      <app-bar floating min-extent="20" max-extent="70"></app-bar>
      <sticky-infinite-list></sticky-infinite-list></appbar-connection>`);
    const [bar, list] = connection.children;
    Object.assign(list, { count: 1000, ...evenRows() });
    await list.scrollToIndex(550);
    await bar.expand();
    await list.layoutComplete;
    await hideAndShow(list);
    expect(bar.position.extent).to.equal(70);
  });
});
