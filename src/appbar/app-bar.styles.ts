import { css } from 'lit';

// The host keeps its full height and slides out of view, so its room in the flow never changes.
// The rules for that are `!important`, to withstand page resets.
export const barStyles = /* @__PURE__ */ css`
  :host {
    display: block;
    flex: none;
    position: sticky !important;
    top: var(--_top, 0px) !important;
    z-index: calc(var(--appbar-z-index, 2) + var(--_layer, 0));
    box-sizing: border-box !important;
    margin-block: var(--_margin, 0px) !important;
    overflow-anchor: none;
    background-color: var(--scroll-background, var(--_page-background, Canvas));
    color: var(--scroll-color);
  }
  :host([hidden]) {
    display: none !important;
  }
  :host(:state(outside)) {
    position: relative !important;
    touch-action: pan-x pinch-zoom;
    clip-path: inset(var(--appbar-pixels) -100vmax -100vmax);
  }
  /* Chromium moves a touch to the nearest element that reacts to a press, such as a focusable
     body, and then scrolls neither. Any rule for :active makes the bar such an element. */
  :host(:state(outside):active) {
    overflow-anchor: none;
  }
  :host(:state(cropped)) {
    overflow-y: clip;
  }

  /* Lays the children out as the author asked the bar to. */
  slot {
    display: inherit;
    flex: 1;
    flex-flow: inherit;
    grid: inherit;
    grid-area: 1 / 1 / -1 / -1;
    gap: inherit;
    place-content: inherit;
    place-items: inherit;
    place-self: stretch;
    box-sizing: border-box;
    width: 100%;
    min-width: 0;
    padding-top: calc(var(--appbar-stretch) * var(--_bouncing-alignment));
    padding-bottom: calc(var(--appbar-stretch) * (1 - var(--_bouncing-alignment)));
  }
  .aligned {
    translate: 0 calc(var(--appbar-pixels) - var(--_carried));
  }
  .sized {
    /* A backdrop's own clip waits for the main thread, so only this box keeps it from spilling. */
    --_clipped-rise: scrollwork-rise;
    position: absolute;
    inset: var(--appbar-pixels, 0) 0 0;
    grid-area: auto;
    padding: inherit;
    border-radius: inherit;
    overflow-y: clip;
  }

  @media (forced-colors: active) {
    :host {
      outline: 1px solid CanvasText;
    }
  }
  @media print {
    :host {
      position: relative !important;
      top: 0 !important;
      translate: none !important;
    }
  }
`;
