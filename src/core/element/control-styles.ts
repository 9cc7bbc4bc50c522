import { css } from 'lit';

/** Buttons, and `.unseen` for what only screen readers get until it has the focus. */
export const controlStyles = /* @__PURE__ */ css`
  button {
    padding: 6px 16px;
    border: 1px solid GrayText;
    border-radius: 18px;
    background: var(--scroll-background, var(--_page-background, Canvas));
    color: var(--scroll-color, currentColor);
    font: inherit;
    cursor: pointer;
    pointer-events: auto;
  }
  .unseen:not(:focus-visible) {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: clip;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  [hidden] {
    display: none !important;
  }
`;
