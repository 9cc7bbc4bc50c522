// The least a virtual list can do: add and drop contained blocks, downward only.
import { ESTIMATE, rowElement } from '../page/rows.js';

const BLOCK = 16;
const MARGIN = 300;

export function mount(stage, { items, heavy }) {
  stage.innerHTML = `<div style="height: 100%; overflow: auto; overflow-anchor: none">
    <div style="height: ${Math.min(items.length * ESTIMATE, 1e6)}px"><div style="position: relative"></div></div></div>`;
  const scroller = stage.firstChild;
  const blocks = scroller.firstElementChild.firstChild;
  const heights = [];
  let [next, top, bottom] = [0, 0, 0];

  function fill() {
    const offset = scroller.scrollTop;
    while (bottom < offset + 600 + MARGIN) {
      while (top + heights[0] < offset - MARGIN) {
        top += heights.shift();
        blocks.firstChild.remove();
      }
      blocks.style.top = `${top}px`;
      const block = document.createElement('div');
      block.style.contain = 'content';
      block.append(...items.slice(next, (next += BLOCK)).map((id) => rowElement(id, heavy)));
      blocks.append(block);
      heights.push(block.offsetHeight);
      bottom += heights.at(-1);
    }
  }
  scroller.addEventListener('scroll', fill);
  fill();
  return { scroller: () => scroller };
}
