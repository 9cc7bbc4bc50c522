import '../../dist/detect-scroll/detect-scroll.define.js';

/** `count` detectors, each around a scroller of its own, within one that is scrolled. */
export function mount(stage, { count }) {
  const box =
    '<detect-scroll><div class="row" style="height: 60px; overflow: auto"><p style="height: 200px">Text</p></div></detect-scroll>';
  stage.innerHTML = `<div style="height: 100%; overflow: auto">${box.repeat(count)}</div>`;
  return { scroller: () => stage.firstChild };
}
