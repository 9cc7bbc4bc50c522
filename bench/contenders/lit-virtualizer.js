import '@lit-labs/virtualizer';
import { html } from 'lit';
import { heightOf, phrasesOf } from '../page/rows.js';

const plainRow = (id) =>
  html`<div class="row" data-id=${id} style="height: ${heightOf(id)}px">Row ${id}</div>`;
const heavyRow = (id) =>
  html`<div class="row" data-id=${id}>
    ${phrasesOf(id).map((phrase) => html`<span><b>${phrase} </b></span>`)}
  </div>`;

export function mount(stage, { items, heavy }) {
  const list = document.createElement('lit-virtualizer');
  Object.assign(list, {
    scroller: true,
    items,
    renderItem: heavy ? heavyRow : plainRow,
    keyFunction: (id) => id,
  });
  list.style.height = '100%';
  stage.append(list);
  return {
    scroller: () => list,
    scrollToIndex: (index) => list.element(index).scrollIntoView({ block: 'start' }),
    prepend: (all) => (list.items = all),
  };
}
