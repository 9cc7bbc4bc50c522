// `<table-column lines>`: a cell shows that many lines, and has a button that opens the rest.
import { css } from 'lit';
import { styleOf } from '../../../core/page/dom.js';
import { adoptLightStyles } from '../../../core/page/light-styles.js';
import { say } from '../../../core/words/say.js';
import type { ListFeature } from '../../dom/list-handle.js';
import type { Row } from '../../dom/row.js';
import { updateAttribute } from '../../dom/semantics.js';
import { cellsIn, type TableToolContext } from './tool-context.js';

const styles = css`
  @layer scrollwork {
    :where([data-table-row]) > :where([data-lines]) {
      position: relative;

      /* Paper has no button to press. */
      @media screen {
        &[data-lines='closed'] {
          display: -webkit-box;
          align-self: start;
          /* The next line would show in the padding. */
          margin-bottom: var(--_padding);
          padding-bottom: 0 !important;
          overflow: clip;
          -webkit-box-orient: vertical;
          -webkit-line-clamp: var(--_lines);
        }
      }
      &[hidden][hidden] {
        display: none;
      }
      & > :where([data-more]) {
        padding: 0 0.1em;
        padding-inline-start: 0.5em;
        border: 0;
        background: none;
        color: inherit;
        font: inherit;
        font-weight: 600;
        cursor: pointer;

        /* Its words are no part of the cell's text. */
        &::after {
          content: attr(aria-label);
          text-decoration: underline;
        }
        &[aria-expanded='false'] {
          position: absolute;
          inset-inline-end: 0.75em;
          bottom: 0;
          padding-inline-start: 3em;
          background: linear-gradient(
            var(--_towards, 90deg),
            transparent,
            var(--_selected, var(--_paper)) 2.5em
          );

          &:dir(rtl) {
            --_towards: 270deg;
          }
        }
        @media print {
          display: none;
        }
      }
    }
  }
`;

export function clampedCells({ host, list, looks }: TableToolContext): ListFeature {
  /** For each row's key, the columns that the reader has opened. */
  const opened = new Map<unknown, Set<number>>();

  function toggle(key: unknown, at: number): void {
    const columns = opened.get(key) ?? new Set();
    if (!columns.delete(at)) columns.add(at);
    opened.set(key, columns);
    arranged(list.layout.rows);
    list.requestLayout();
  }

  const arranged = (rows: readonly Row[]): void => {
    const all = looks();
    const cells = rows.flatMap((row) =>
      cellsIn(row).map((cell, at) => ({ cell, at, key: row.key, lines: all[at]?.lines })),
    );
    for (const { cell, at, key, lines } of cells) {
      updateAttribute(
        cell,
        'data-lines',
        lines ? (opened.get(key)?.has(at) ? 'open' : 'closed') : undefined,
      );
      if (lines) cell.style.setProperty('--_lines', `${lines}`);
      else cell.querySelector(':scope > [data-more]')?.remove();
    }
    // All are read before any is written, so the page is laid out once.
    const states = cells
      .filter(({ lines }) => lines)
      .map((each) => {
        const { cell } = each;
        const isOpen = cell.dataset.lines === 'open';
        return {
          ...each,
          isOpen,
          top: styleOf(cell).paddingTop,
          hasMore: isOpen || cell.scrollHeight > cell.clientHeight + 2,
        };
      });
    for (const { cell, at, key, isOpen, hasMore, top } of states) {
      const old = cell.querySelector<HTMLButtonElement>(':scope > [data-more]');
      cell.style.setProperty('--_padding', top);
      if (!hasMore) old?.remove();
      if (!hasMore) continue;
      const button = old ?? cell.appendChild(host.ownerDocument.createElement('button'));
      const attributes = {
        type: 'button',
        'data-more': '',
        'aria-expanded': isOpen,
        'aria-label': say(host, isOpen ? 'Show less' : 'Show more'),
      };
      for (const [name, value] of Object.entries(attributes)) updateAttribute(button, name, value);
      button.onclick = () => toggle(key, at);
    }
  };

  let shown: unknown[] = [];
  return {
    connect: (signal) => adoptLightStyles(host, styles, signal),
    arranged(rows) {
      if (shown.length || looks().some(({ lines }) => lines)) arranged(rows);
    },
    // The columns have other widths, so other cells overflow.
    afterLayout() {
      const tracks = list.parts.content.style.getPropertyValue('--_tracks');
      const now = looks().some(({ lines }) => lines) ? [tracks, looks(), list.layout.restyles] : [];
      if (now.length === shown.length && now.every((part, at) => part === shown[at])) return;
      shown = now;
      arranged(list.layout.rows);
    },
  };
}
