import { mouse, pointOf } from '../support/input.js';
import { expect, openPage, rectOf, until } from '../support/page.js';
import { partsOf } from './harness.js';

async function openOnPhone(name) {
  const page = await openPage(`/demo/${name}.html`, { width: 375 });
  const list = page.querySelector('scroll-scrubber > *');
  await until(() => list.parentElement.shadowRoot && partsOf(list).shows(), 'the scrubber shows');
  await list.layoutComplete;
  return partsOf(list);
}

describe('<scroll-scrubber> in the demos', () => {
  afterEach(() => sessionStorage.clear());

  it("shows the contacts' letters whole, from A to Z", async () => {
    const { list, label } = await openOnPhone('contacts');
    expect(rectOf(label('A')).top).to.be.at.least(rectOf(list).top);
    expect(rectOf(label('Z')).bottom).to.be.at.most(rectOf(list).bottom);
    await mouse.click(label('Z'));
    await until(() => list.items[list.position.index].letter === 'Z');
  });

  it("names the photos' month, with no script on the page", async () => {
    const { list, slider, bubble } = await openOnPhone('photos');
    const { x, y } = pointOf(slider());
    await mouse.drag({ x, y }, { x, y: y + 200 });
    await until(() => list.position.index > list.items.length / 3);
    const month = new Intl.DateTimeFormat('en', {
      month: 'long',
      year: 'numeric',
      timeZone: 'UTC',
    });
    await until(() => bubble() === month.format(new Date(list.items[list.position.index].taken)));
  });
});
