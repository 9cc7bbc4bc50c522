import { css } from 'lit';
import { childBoxes } from './dom.js';
import { CHROME } from './find-scroller.js';
import type { ScrollPosition } from './scroll-position.js';

/** Where a scroller's viewport starts, on screen. */
export const viewTop = ({ scroller, isPage }: ScrollPosition): number =>
  isPage ? 0 : scroller.getBoundingClientRect().top + scroller.clientTop;

/** The boxes that show within `parent`, without bars and the like. */
export const contentBoxes = (parent: Element): Element[] =>
  childBoxes(parent).filter((box) => !(CHROME in box) && box.getClientRects().length);

/** Whether an event's path passes a dialog or popover before it gets to `area`, and so is not for it. */
export const isInLayerAbove = (path: Element[], area: Element): boolean =>
  path.slice(0, path.indexOf(area)).some((element) => element.matches('dialog, [popover]'));

/** Buttons, and `.unseen` for what only screen readers get until it has the focus. */
export const controlStyles = /* @__PURE__ */ css`
  button {
    padding: 6px 16px;
    border: 1px solid GrayText;
    border-radius: 18px;
    background: Canvas;
    color: CanvasText;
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
