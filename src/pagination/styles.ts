import { css } from 'lit';

export const paginationStyles = /* @__PURE__ */ css`
  .edge {
    position: relative;
    grid-column: 1 / -1;
    flex: none;
    clear: both;
    width: 100%;
    outline: 0;
    overflow-anchor: none;
  }
  /* The room is kept while idle, so that nothing moves when a load begins. */
  .status {
    display: flex;
    flex-wrap: wrap;
    gap: 0 12px;
    align-items: center;
    justify-content: center;
    min-height: 56px;
  }
  .done {
    min-height: 0;
  }
  /* Nothing can be put into the author's scroller, so the status lies over its edge. */
  .over .status {
    position: absolute;
    z-index: 2;
    inset: auto 0 0;
    pointer-events: none;
  }
  .over.start .status {
    inset: 0 0 auto;
  }
  .over .status:not(.near) {
    visibility: hidden;
  }
  .over slot {
    pointer-events: auto;
  }
  .over .text {
    padding: 6px 12px;
    border-radius: 18px;
    background: var(--scroll-background, var(--_page-background, Canvas));
    color: var(--scroll-color, currentColor);
  }
  @media print {
    .edge {
      display: none;
    }
  }
`;
