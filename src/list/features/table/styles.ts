import { css } from 'lit';

/** The same for the head's cells and the rows'. */
const cell = css`
  box-sizing: border-box;
  min-width: 0;
  padding: var(--table-cell-padding, 0.5em 0.75em);

  &[data-align='center'] {
    text-align: center;
  }
  &[data-align='end'] {
    text-align: end;

    /* The resize handle is wider for a finger, and must not cover the label. */
    @media (pointer: coarse) {
      padding-inline-end: 22px;
    }
  }
  &[hidden] {
    display: none;
  }
`;

export const tableStyles = css`
  :host {
    --_paper: var(--scroll-background, var(--_page-background, Canvas));
    --_rule: var(--table-rule-color, color-mix(in srgb, currentColor 16%, transparent));
    --_head: var(--table-head-background, color-mix(in srgb, currentColor 8%, var(--_paper)));
  }
  .content {
    /* The head lies over the headers, and all of it below the page's bars. */
    isolation: isolate;
    /* Headers lie over pinned cells. */
    --_layer: 2;
    --_pinned: static;
    --_pinned-paper: transparent;
    --_pinned-rule: transparent;
  }
  .pinning {
    --_pinned: sticky;
    --_pinned-paper: var(--_paper);
    --_pinned-rule: var(--_rule);
  }
  .head,
  .runway,
  .panned :is(.columns, .window, .bar > *) {
    min-width: var(--_width);
  }
  .head {
    position: sticky;
    z-index: 19;
    background: var(--_head);
    font-weight: 600;
  }
  .view {
    z-index: 20;
  }
  .columns {
    display: grid;
    grid-template-columns: var(--_tracks);
    border-bottom: 1px solid color-mix(in srgb, currentColor 35%, transparent);
  }
  [role='columnheader'] {
    position: relative;
    align-content: end;
    overflow: clip;
    ${cell}

    &[data-pinned] {
      z-index: 1;
      background: var(--_head);
    }
    :not(.pinning) > .head &[data-pinned] {
      inset: auto !important;
    }
    .pinning &[data-pinned] {
      position: sticky;
    }
  }
  [part='label'] {
    /* A label is cut short rather than have the head fill the screen. */
    display: inline-block;
    max-height: 4lh;
    overflow: clip;
    vertical-align: bottom;
  }
  .head button {
    display: inline-flex;
    gap: 0.4em;
    align-items: center;
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    text-align: inherit;
    cursor: pointer;

    /* The whole cell takes the click. */
    &::before {
      content: '';
      position: absolute;
      inset: 0;
    }
    &::after {
      content: '';
      flex: none;
      width: 0.6em;
      height: 0.4em;
      background: currentColor;
      clip-path: polygon(50% 0, 100% 100%, 0 100%);
      opacity: 0.3;
      forced-color-adjust: none;
    }
    :not([aria-sort]) > &::after {
      height: 0.8em;
      clip-path: polygon(50% 0, 100% 40%, 0 40%, 0 60%, 100% 60%, 50% 100%, 0 60%, 0 40%);
    }
    &:is(:hover, :focus-visible)::after {
      opacity: 0.6;
    }
    [aria-sort] > &::after {
      opacity: 1 !important;
    }
    [aria-sort='descending'] > &::after {
      scale: 1 -1;
    }
    [data-align='end'] > & {
      flex-direction: row-reverse;
    }
  }
  .resizer {
    position: absolute;
    inset-block: 0;
    inset-inline: auto 0;
    box-sizing: border-box;
    width: 10px;
    margin-block: 0.4em;
    border-inline-end: 1px solid var(--_rule);
    cursor: col-resize;
    touch-action: none;
    user-select: none;
    -webkit-user-select: none;

    [data-pinned='end'] > & {
      inset-inline: 0 auto;
      scale: -1 1;
    }
    &:is(:hover, :active, :focus-visible) {
      border-inline-end: 2px solid;
      outline-offset: -2px;
    }
  }
  @media (pointer: coarse) {
    .resizer {
      width: 20px;
    }
  }

  .bar {
    display: none;
    position: sticky;
    bottom: 0;
    z-index: 19;
  }
  .bar > * {
    height: 1px;
  }
  .panned > :is(.head, .runway, .bar) {
    display: flow-root;
    min-width: 0;
    overflow: auto hidden;
  }
  .panned > :is(.head, .runway) {
    scrollbar-width: none;
  }
  /* Where a box can scroll along one axis alone, headers then still stick by themselves. */
  .panned > .runway {
    overflow: auto clip;
  }
  .panned.pinning > :is(.head, .runway) {
    scroll-padding-inline: var(--_pinned-widths);
  }

  @media print {
    .content {
      --_tracks: var(--_shares) !important;
      --_width: 0px !important;
      --_pinned: static !important;
      --_figures: normal;
    }
    .head,
    [role='columnheader'] {
      position: static !important;
    }
    .bar,
    .resizer {
      display: none !important;
    }
  }
`;

/** Rows and headers are in the author's tree, and any rule of theirs wins over these. */
export const rowStyles = css`
  [data-table-row] {
    display: grid !important;
    grid-template-columns: var(--_tracks) !important;
  }
  @layer scrollwork {
    :where([data-table-row]) {
      /* Chromium then keeps each row's painting, and does not redo it as others come. */
      position: relative;
      border-bottom: 1px solid var(--_rule);
    }
    :where([data-table-row] > *) {
      overflow-wrap: anywhere;
      ${cell}

      &[data-kind] {
        overflow: clip;
        font-variant-numeric: tabular-nums;
        text-overflow: ellipsis;
        white-space: var(--_figures, nowrap);
      }
      &[data-long] {
        white-space: pre-line;
      }
      /* Each value has its own direction, and lines up as the table does. */
      &:dir(rtl) {
        unicode-bidi: plaintext;

        &:not([data-align]) {
          text-align: right;
        }
        &[data-align='end'] {
          text-align: left;
        }
      }
      /* A menu in the cell must not be cut off, or covered by the next row. */
      &[data-kind]:focus-within,
      &[data-pinned]:is(:hover, :focus-within, :has([open], [aria-expanded='true'])) {
        z-index: 2;
        overflow: visible;
      }
      &[data-pinned] {
        position: var(--_pinned);
        /* Above all rows, which can then share one compositor layer. */
        z-index: 1;
        background: var(--_pinned-paper);
      }
      &[data-pinned='start'] {
        border-inline-end: 1px solid var(--_pinned-rule);
      }
      &[data-pinned='end'] {
        border-inline-start: 1px solid var(--_pinned-rule);
      }
    }
    :where([data-table-row][aria-busy] > *) {
      grid-column: 1 / -1;
    }
    :where([role='rowheader'][data-header-index]) {
      padding: var(--table-cell-padding, 0.5em 0.75em);
      border-bottom: 1px solid var(--_rule);
      background: color-mix(in srgb, currentColor 4%, var(--_paper));
      font-weight: 600;

      /* It stays readable as the table scrolls sideways. */
      & > * {
        position: sticky;
        inset-inline-start: 0.75em;
        width: fit-content;
      }
      &[data-header-level]:not([data-header-level='1']) {
        font-weight: 500;
      }
    }
  }
`;
