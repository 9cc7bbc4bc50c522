// The full nest, put together in its other ways.
import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { RandomNest } from './random-nest.js';
import { HEADER } from './random-subject.js';

/** The page scrolls, and the bar sticks to its top. */
export class RandomPageNest extends RandomNest {
  constructor(seed, left, top) {
    super(seed, left, top, 'iframe');
    this.configuration.root = true;
  }
}

/** The list scrolls itself, and the bar is outside it. */
export class RandomBodyNest extends RandomNest {
  constructor(seed, left, top) {
    super(seed, left, top);
    this.list.style.height = '100%';
  }

  moves() {
    const connection = this.bar.parentElement;
    return {
      ...super.moves(),
      fixedHeight: () => (connection.fixedScrollableHeight = !connection.fixedScrollableHeight),
    };
  }
}

const header = ({ index }) =>
  html`<div data-header-index=${index} style="height: ${HEADER}px"></div>`;
// No white space: the row is its box's first child.
// prettier-ignore
const row = ({ index, item: { id, size } }) =>
  html`<div data-index=${index}><div class="row" title=${id} .style=${`height: ${size}px`}></div></div>`;

/** A host renders the rows a microtask after it is asked, as frameworks do. */
export class RandomHostedNest extends RandomNest {
  constructor(seed, left, top) {
    super(seed, left, top);
    Object.assign(this.list, { controlled: true, renderItem: undefined, renderHeader: undefined });
  }

  /** A host renders afresh into a copy. */
  findElements() {
    super.findElements();
    const { list } = this;
    list.replaceChildren();
    const parent = list.appendChild(Object.assign(document.createElement('div'), { slot: 'rows' }));
    list.addEventListener('range-change', ({ detail: { rows, headers } }) =>
      queueMicrotask(() =>
        render(
          [repeat(headers, ({ index }) => index, header), repeat(rows, ({ key }) => key, row)],
          parent,
        ),
      ),
    );
  }
}
