// The least a virtual list can do: add and drop contained blocks, downward only.
const MARGIN = 300;

/** A block is `size` elements from `render`, in a box of that class. */
export function mountBlocks(stage, items, { render, size, className = '', width = '' }) {
  stage.innerHTML = `<div style="height: 100%; overflow: auto; overflow-anchor: none">
    <div style="height: 1000000px"><div style="position: relative"></div></div></div>`;
  const scroller = stage.firstChild;
  const blocks = scroller.firstElementChild.firstChild;
  const heights = [];
  let [next, top, bottom] = [0, 0, 0];
  blocks.style.width = width;

  function fill() {
    const offset = scroller.scrollTop;
    while (bottom < offset + 600 + MARGIN) {
      while (top + heights[0] < offset - MARGIN) {
        top += heights.shift();
        blocks.firstChild.remove();
      }
      blocks.style.top = `${top}px`;
      const block = Object.assign(document.createElement('div'), { className });
      block.style.contain = 'content';
      block.append(...items.slice(next, (next += size)).map((id) => render(id)));
      blocks.append(block);
      heights.push(block.offsetHeight);
      bottom += heights.at(-1);
    }
  }
  scroller.addEventListener('scroll', fill);
  fill();
  return { scroller: () => scroller };
}
