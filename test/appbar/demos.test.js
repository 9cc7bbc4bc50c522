import { mouse, type, wheel } from '../support/input.js';
import { expect, openPage, rectOf, steady, until, untilNear } from '../support/page.js';

const MIDDLE = { x: 300, y: 450 };

async function demo(name, ready) {
  const page = await openPage(`/demo/${name}.html`);
  const $ = (selector) => page.querySelector(selector);
  await until(() => $(ready) && $('app-bar').position?.extent, `${name} is ready`, 40_000);
  const scrollBy = (top) => $('appbar-connection').scroller.scrollBy({ top });
  return { $, scrollBy, edge: () => rectOf($('app-bar')).bottom };
}

describe('the app bar demos', () => {
  it('profile: each tab keeps its place under the collapsed cover', async () => {
    const { $, edge } = await demo('profile', '.row');
    await wheel(MIDDLE, 600);
    await untilNear(edge, 60);
    const place = await steady(() => $('#sightings sticky-infinite-list').position);
    await mouse.click($('#tab-dens'));
    await until(() => $('#dens .row'));
    await untilNear(() => rectOf($('#dens .row')).top, 109);
    await mouse.click($('#tab-sightings'));
    expect(await steady(() => $('#sightings sticky-infinite-list').position)).to.deep.equal(place);
    expect(edge()).to.equal(60);
  });

  it('floating search: the bar returns, and stays while typing filters', async () => {
    const { $, edge } = await demo('floating-search', '.city');
    const open = edge();
    await wheel(MIDDLE, 900);
    await untilNear(edge, 0);
    await steady(() => $('appbar-connection').scrollTop);
    await wheel(MIDDLE, -200);
    await untilNear(edge, open);
    await mouse.click($('input'));
    await type('oslo');
    await until(() => $('list-query').count < 200);
    expect(await steady(edge)).to.be.closeTo(open, 1);
  });

  it('site header: a link lands just below the navigation', async () => {
    const { $, edge } = await demo('site-header', 'nav');
    await mouse.click($('[href="#high"]'));
    await untilNear(edge, 56);
    await untilNear(() => rectOf($('#high')).top, 56);
  });

  it('custom behaviour: the bar ignores a short scroll back', async () => {
    const { $, scrollBy } = await demo('custom-appbar', '.row');
    const openness = () => $('app-bar').position.expandedPercent;
    for (const [top, expected] of [
      [400, 0],
      [-100, 0],
      [-60, 0],
      [-130, 1],
    ]) {
      scrollBy(top);
      expect(await steady(openness)).to.equal(expected);
    }
  });

  it('playground: a control changes the bar', async () => {
    const { $, scrollBy } = await demo('appbar-playground', '.row');
    await mouse.click($('[name=floating]'));
    scrollBy(900);
    await untilNear(() => $('app-bar').position.extent, 48);
    scrollBy(-200);
    await until(() => $('app-bar').position.expandedPercent === 1);
  });
});
