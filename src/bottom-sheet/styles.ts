import { css } from 'lit';

export const sheetStyles = /* @__PURE__ */ css`
  dialog {
    position: fixed;
    inset: 0;
    width: auto;
    max-width: none;
    height: 100%;
    max-height: none;
    margin: 0;
    padding: 0;
    border: 0;
    overflow: clip;
    background: none;
    color: inherit;
  }
  dialog::backdrop,
  [popover] .backdrop {
    display: none;
  }
  [popover] {
    pointer-events: none;
  }
  .backdrop {
    position: absolute;
    inset: 0;
    background: var(--sheet-backdrop, #0007);
  }
  .sheet {
    position: absolute;
    inset: auto 0 0;
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    max-width: var(--sheet-max-width, 640px);
    margin: auto;
    padding-bottom: env(safe-area-inset-bottom);
    border-radius: var(--sheet-radius, 16px) var(--sheet-radius, 16px) 0 0;
    /* Drawn in forced colours, where the shadow is not. */
    outline: 1px solid transparent;
    overflow: clip;
    background: var(--sheet-background, var(--scroll-background, var(--_page-background, Canvas)));
    color: var(--scroll-color);
    box-shadow: 0 0 24px #0004;
    pointer-events: auto;
  }
  .sheet > * {
    flex: none;
  }
  .backdrop,
  .handle,
  .header,
  .footer {
    display: flow-root;
    touch-action: pinch-zoom;
  }
  .handle {
    padding: 10px;
    outline: 0;
    cursor: grab;
    -webkit-user-select: none;
    user-select: none;
  }
  .handle::before {
    content: '';
    display: block;
    width: 36px;
    margin: auto;
    border: 2px solid GrayText;
    border-radius: 2px;
  }
  .handle:focus-visible::before {
    outline: 2px solid;
    outline-offset: 3px;
  }
  .sheet > .body {
    --scroll-inset-start: 0px;
    position: relative;
    flex: 1 1 0;
    min-height: 0;
    outline-offset: -2px;
    overflow: auto;
    overscroll-behavior: var(--scrollwork-overscroll-behavior, contain);
    scrollbar-width: var(--scrollwork-scrollbar-width, auto);
  }
  .end {
    clear: both;
  }
  button {
    position: absolute;
    z-index: 9;
    top: 8px;
    inset-inline-end: 8px;
  }
  .closable .handle {
    padding-block: 20px;
  }
  .closable button {
    top: 2px;
    width: 40px;
    height: 40px;
    padding: 10px;
    border: 0;
    border-radius: 50%;
    background: none;
    color: inherit;
  }
  svg {
    display: block;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
  }
`;
