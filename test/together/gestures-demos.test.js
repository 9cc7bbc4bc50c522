import { part } from '../refresh/harness.js';
import { mouse } from '../support/input.js';
import { expect, openPage, rectOf, until, untilNear } from '../support/page.js';

async function demo(name, ready) {
  const page = await openPage(`/demo/${name}.html`);
  const $ = (selector) => page.querySelector(selector);
  await until(() => $(ready), `${name} is ready`, 30_000);
  return { $, page };
}

describe('the refresh, pagination and sheet demos', () => {
  it('feed: pages, fails, retries without doubling, and refreshes', async () => {
    const { $, page } = await demo('feed', '.sighting');
    const errors = [];
    page.defaultView.reportError = (error) => errors.push(error.message);
    const pagination = $('infinite-scroll-pagination');
    const ids = () => $('sticky-infinite-list').items.map(({ id }) => id);
    await until(() => pagination.state === 'idle');
    await mouse.click($('[name=fail]'));
    await until(() => ($('.stage').scrollTo(0, 9000), pagination.state === 'error'));
    expect(errors).to.deep.equal(['The feed answered with status 503.']);
    await mouse.click($('[name=fail]'));
    await mouse.click(part(pagination, 'button'));
    await until(() => ids().length === 30);
    expect(ids()).to.deep.equal(Array.from({ length: 30 }, (_, index) => 180 - index));
    $('.stage').scrollTo(0, 0);
    await $('refresh-indicator').refresh();
    await until(() => $('.sighting').textContent.includes('183'));
    expect($('#offline').hidden).to.equal(true);
  });

  it('feed: stands in for a missing endpoint, and says so', async () => {
    const { $, page } = await demo('feed', '.sighting');
    page.defaultView.fetch = () => fetch('/echo/missing?status=404&type=text/html');
    await $('refresh-indicator').refresh();
    expect([$('#offline').hidden, $('sticky-infinite-list').items[0].id]).to.deep.equal([
      false,
      183,
    ]);
  });

  for (const [name, ready] of Object.entries({
    feed: '.sighting',
    blog: ':defined > .next',
    sheet: '.city',
  })) {
    it(`${name}: has no axe violations`, async () => {
      const { page } = await demo(name, ready);
      const script = Object.assign(page.createElement('script'), {
        src: '/node_modules/axe-core/axe.min.js',
      });
      page.head.append(script);
      const axe = await until(() => page.defaultView.axe);
      const { violations } = await axe.run();
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`).join('\n')).to.equal('');
    });
  }

  it('blog: loads two pages with their images, then waits for the button', async () => {
    const { $, page } = await demo('blog', 'infinite-scroll-pagination:defined');
    const button = () => part($('infinite-scroll-pagination'), 'button');
    await until(() => (page.defaultView.scrollTo(0, 9000), button()?.hidden === false));
    expect(page.querySelectorAll('.post')).to.have.length(9);
    await until(() => $('#april img').naturalWidth);
    page.defaultView.scrollTo(0, 9000);
    await mouse.click(button());
    await until(() => $('#january') && $('[slot=done]').checkVisibility());
  });

  it('sheet: shows the cities, and opens a second sheet over them', async () => {
    const { $ } = await demo('sheet', '.city');
    await untilNear(() => rectOf(part($('#places'), '.sheet')).top, 580 * 0.45);
    await mouse.click($('[commandfor=about]'));
    await until(() => part($('#about'), 'dialog').matches(':modal'));
  });
});
