// `narrow="stack"`: the layout sets `data-stacked` where the columns do not fit, and each row is then a card.
import { css } from 'lit';
import { adoptSheet } from '../../../core/page/adopt-sheet.js';
import { adoptLightStyles } from '../../../core/page/light-styles.js';
import { controlInLabel } from '../../dom/head-controls.js';
import type { ListFeature } from '../../dom/list-handle.js';
import { updateAttribute } from '../../dom/semantics.js';
import { cellsIn, type TableToolContext } from './tool-context.js';

const HEAD_CONTROLS = 'button, input, select, a[href]';

/** The head becomes one line of its controls, such as the buttons that sort. Paper has room for columns. */
const headStyles = css`
  @media screen {
    :host([data-stacked]) {
      & .content {
        --_width: 0px !important;
        --_tracks: minmax(0, 1fr) !important;
        --_figures: normal;
      }
      & .columns {
        display: flex;
        gap: 0.4em;
        padding: 0.45em 0.75em;
        overflow: auto hidden;
        scrollbar-width: thin;
      }
      & .head [role='columnheader'] {
        flex: none;
        max-width: 14em;
        padding: 0.35em 0.65em;
        border: 1px solid var(--_rule);
        border-radius: 1.2em;
        font-size: 0.9em;
        white-space: nowrap;

        &[aria-sort] {
          border-color: currentColor;
        }
        & button {
          flex-direction: row;
        }
      }
      & .resizer {
        display: none;
      }
      /* Screen readers still get the labels of the columns that have no control. */
      & .head :is([role='columnheader'], .columns):not([data-has-control]) {
        position: absolute;
        width: 1px;
        height: 1px;
        padding: 0;
        border: 0;
        clip-path: inset(50%);
      }
    }
  }
`;

const cardStyles = css`
  @media screen {
    [data-stacked] [data-table-row] > * {
      grid-column: auto !important;
    }
    @layer scrollwork {
      [data-stacked] :where([data-table-row]) {
        padding-block: 0.6em;

        & > [data-label] {
          position: relative;
          min-height: 1lh;
          padding-block: 0.15em;
          padding-inline: calc(32% + 0.75em) 0.75em;
          border: 0;
          text-align: start;
          inset: auto !important;
        }
        & > [data-label]:dir(rtl) {
          text-align: right;
        }
        & > [data-label]:empty {
          display: none;
        }
        & > [data-label]::before {
          /* The column's header names the cell already. */
          content: attr(data-label);
          content: attr(data-label) / '';
          position: absolute;
          inset-inline-start: 0.75em;
          width: calc(32% - 0.5em);
          overflow: clip;
          opacity: 0.75;
          text-overflow: ellipsis;
          white-space: nowrap;
        }
      }
    }
  }
`;

export const cards = ({ host, list, looks }: TableToolContext): ListFeature => ({
  connect(signal) {
    adoptSheet(host.shadowRoot!, headStyles.cssText, signal);
    adoptLightStyles(host, cardStyles, signal);
  },
  arranged(rows) {
    if (!host.hasAttribute('data-stacked')) return;
    const labels = list.parts.head!.querySelector('[role=row]')!;
    for (const cell of labels.children)
      cell.toggleAttribute('data-has-control', Boolean(controlInLabel(cell, HEAD_CONTROLS)));
    // Firefox does not update a `:has()` for this.
    labels.toggleAttribute('data-has-control', Boolean(labels.querySelector('[data-has-control]')));
    for (const row of rows)
      cellsIn(row).forEach((cell, at) =>
        updateAttribute(cell, 'data-label', looks()[at]?.label ?? ''),
      );
  },
});
