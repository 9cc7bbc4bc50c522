import { css } from 'lit';

export const connectionStyles = /* @__PURE__ */ css`
  :host {
    display: block;
    min-height: 0;
  }
  :host([hidden]) {
    display: none !important;
  }
  :host(:state(scrolls)) {
    position: relative;
    overflow-y: auto !important;
  }
  :host(:state(frames)) {
    overflow: clip !important;
  }
  :host(:not(:state(scrolls))) .origin {
    position: relative;
  }

  /* Keeps enough scroll range for the bars to collapse, without taking any room. */
  .strut {
    position: absolute;
    top: 0;
    width: 1px;
    visibility: hidden;
  }
  .body,
  .body slot {
    display: flow-root;
  }
  .gauge {
    position: fixed;
    height: var(--scroll-inset-start, 0px);
  }
  /* Firefox prints a copy that has no custom states. */
  @media print {
    :host,
    :host(:state(scrolls)),
    :host(:state(frames)),
    .body,
    .body slot {
      height: auto !important;
      max-height: none !important;
      overflow: visible !important;
    }
    .body {
      margin-top: 0 !important;
    }
    .strut {
      display: none;
    }
  }
`;
