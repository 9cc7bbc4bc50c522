import { pageOf } from '../embedding/snippet.js';
import { expect, until } from '../support/page.js';

const detector = (attributes) =>
  `<detect-scroll ${attributes}><div style="height: 100px; overflow: auto"><p style="height: 500px"></p></div></detect-scroll>`;
const loader = (manner = 'plain') => `<script src="/cdn/${manner}/loader.js"></script>`;

async function open(markup) {
  const page = await pageOf([markup]);
  const element = await until(() => page.querySelector('detect-scroll:state(can-scroll)'));
  const fetched = () =>
    page.defaultView.performance
      .getEntriesByType('resource')
      .flatMap(({ name }) => /chunks\/(edges|tab-stop)/.exec(name)?.[1] ?? []);
  return { page, element, fetched };
}

const working = ({ shadowRoot, scroller }) =>
  until(() => shadowRoot.querySelector('.more') && scroller.hasAttribute('tabindex'));

describe('the code for edges and focusable', () => {
  it('is fetched only once they are used', async () => {
    const { element, fetched } = await open(loader() + detector(''));
    expect(fetched()).to.eql([]);
    Object.assign(element, { edges: 'shadow', focusable: true });
    await working(element);
    expect(fetched()).to.have.members(['edges', 'tab-stop']);
  });

  it('is part of the stand-alone file', async () => {
    const script = '<script type="module" src="/cdn/plain/detect-scroll.js"></script>';
    const { element, fetched } = await open(script + detector('edges="shadow" focusable'));
    await working(element);
    expect(fetched()).to.eql([]);
  });

  it('is reported by name if it cannot be fetched, and the rest works', async () => {
    const { page, element } = await open(loader('without-edges') + detector('focusable'));
    const sources = [];
    element.addEventListener('scrollwork-error', ({ detail }) => sources.push(detail.source));
    element.edges = 'fade';
    await until(() => sources.length && element.scroller.hasAttribute('tabindex'));
    expect(sources).to.eql(['edges']);
    expect(page.defaultView.problems.join()).to.include(
      '<detect-scroll>: could not load the code for edges.',
    );
  });
});
