// As in its guide for dynamic sizes: rows placed by transform and measured by `measureElement`.
import {
  elementScroll,
  observeElementOffset,
  observeElementRect,
  Virtualizer,
} from '@tanstack/virtual-core';

export function mountRows(stage, items, rowElement, estimate) {
  stage.innerHTML =
    '<div style="height: 100%; overflow: auto; overflow-anchor: none; contain: strict"><div style="position: relative"></div></div>';
  const scroller = stage.firstChild;
  const sizer = scroller.firstChild;
  const rows = new Map();
  let rendering = false;
  let stale = false;

  const optionsFor = (all) => ({
    count: all.length,
    getItemKey: (index) => all[index],
    getScrollElement: () => scroller,
    estimateSize: () => estimate,
    overscan: 5,
    scrollToFn: elementScroll,
    observeElementRect,
    observeElementOffset,
    onChange: render,
  });
  const virtualizer = new Virtualizer(optionsFor(items));

  function place() {
    const wanted = new Map(virtualizer.getVirtualItems().map((item) => [item.key, item]));
    const added = [];
    sizer.style.height = `${virtualizer.getTotalSize()}px`;
    for (const [key, row] of rows) if (!wanted.has(key) && rows.delete(key)) row.remove();
    for (const { key, index, start } of wanted.values()) {
      if (!rows.has(key)) {
        const row = sizer.appendChild(rowElement(key));
        Object.assign(row.style, { position: 'absolute', top: 0 });
        rows.set(key, row);
        added.push(row);
      }
      const row = rows.get(key);
      if (row.start !== start) row.style.transform = `translateY(${(row.start = start)}px)`;
      if (row.index !== index) row.dataset.index = row.index = index;
    }
    for (const row of added) virtualizer.measureElement(row);
    virtualizer.measureElement(null);
    virtualizer._willUpdate();
  }

  /** Measuring a row asks for another render, which a framework would batch too. */
  function render() {
    stale = true;
    if (rendering) return;
    for (rendering = true; stale;) {
      stale = false;
      place();
    }
    rendering = false;
  }

  virtualizer._didMount();
  virtualizer._willUpdate();
  render();
  return {
    scroller: () => scroller,
    scrollToIndex: (index) => virtualizer.scrollToIndex(index, { align: 'start' }),
    prepend(all) {
      virtualizer.setOptions({ ...optionsFor(all), anchorTo: 'end' });
      render();
    },
  };
}
