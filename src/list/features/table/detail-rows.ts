// `<template data-detail>` and `renderDetail`: content under a row, which a button in its first cell opens.
import { css } from 'lit';
import { guard } from '../../../core/element/report.js';
import { adoptSheet } from '../../../core/page/adopt-sheet.js';
import { focusedIn } from '../../../core/page/dom.js';
import { adoptLightStyles } from '../../../core/page/light-styles.js';
import { say } from '../../../core/words/say.js';
import { arrange } from '../../dom/arrange.js';
import { createPart } from '../../dom/create-part.js';
import type { ListFeature } from '../../dom/list-handle.js';
import type { Row } from '../../dom/row.js';
import { cellRoleOf, updateAttribute } from '../../dom/semantics.js';
import { cellsIn, type TableToolContext } from './tool-context.js';

const headStyles = css`
  :host(:not([data-stacked])) [role='columnheader'][data-has-detail] {
    padding-inline-start: 2.5em;
  }
`;

const styles = css`
  @layer scrollwork {
    :where([data-table-row]) {
      & > [data-has-detail][data-has-detail] {
        padding-inline-start: 2.5em;

        &:not([data-pinned]) {
          position: relative;
        }
      }
      & [data-detail-toggle] {
        position: absolute;
        inset-block-start: 0.25em;
        inset-inline-start: 0.3em;
        width: 2em;
        height: max(24px, 1lh + 0.5em);
        margin: 0;
        padding: 0;
        border: 0;
        background: none;
        color: inherit;
        font: inherit;
        cursor: pointer;

        &::after {
          content: '';
          display: block;
          width: 0.4em;
          height: 0.4em;
          margin: auto;
          border: solid;
          border-width: 0 2px 2px 0;
          rotate: -45deg;
        }
        &:dir(rtl)::after {
          rotate: 135deg;
        }
        &[aria-expanded='true']::after {
          rotate: 45deg;
        }
        @media print {
          display: none;
        }
      }
      /* It stays in view as the table scrolls sideways, and has no say in the columns' widths. */
      & > [data-detail][data-detail] {
        position: sticky;
        inset-inline-start: 0;
        grid-column: 1 / -1;
        max-width: var(--_view-width);
        outline: none;
        contain: inline-size;
      }
    }
    /* A card has the button at its other end. */
    [data-stacked] [data-table-row] {
      & > [data-has-detail][data-has-detail] {
        padding-inline: calc(32% + 0.75em) 2.5em;
      }
      & [data-detail-toggle] {
        inset-block-start: 0;
        inset-inline: auto 0.3em;
      }
    }
  }
`;

/** What has been added to one row. `shown` is what its detail was rendered with. */
interface Addition {
  button: HTMLButtonElement;
  detail?: HTMLElement;
  shown?: unknown[];
}

export function detailRows({ host, list, store, looks }: TableToolContext): ListFeature {
  const additions = new Map<Row, Addition>();
  /** Just after the data changes, a framework's elements still show the old rows. */
  let isHostBehind = false;
  /** Goes up whenever the list renders rows again whose items are the same objects. */
  let refreshes = 0;
  /** A cell that is filled again loses its button, and with that the focus. */
  let focused: HTMLElement | null = null;

  const rendererOf = (): unknown => host.renderDetail ?? store.content.detail;

  function close(addition: Addition): void {
    if (addition.detail) list.contents.release(addition.detail);
    addition.detail?.remove();
    addition.detail = addition.shown = undefined;
  }

  function open(addition: Addition, lastCell: Element, { item, index }: Row): void {
    const detail = (addition.detail ??= Object.assign(createPart(host, ''), {
      id: `scrollwork-${Math.random().toString(36).slice(2)}`,
      // With a `tabindex`, `<list-selection>` ignores clicks within the detail.
      tabIndex: -1,
    }));
    detail.toggleAttribute('data-detail', true);
    updateAttribute(detail, 'role', cellRoleOf(host));
    arrange(lastCell.parentElement!, [lastCell, detail], lastCell);
    const { renderDetail } = host;
    // If the function takes no index, do not call it again when the index changes, so its Node keeps its state.
    const now = [item, renderDetail?.length === 1 || index, rendererOf(), refreshes];
    if (now.every((part, at) => part === addition.shown?.[at])) return;
    addition.shown = now;
    if (!renderDetail) return store.content.detail!.render(detail, item, index);
    const content = guard(host, 'renderDetail', () => renderDetail(item as never, index, detail));
    list.contents.set(detail, content);
  }

  function addTo(row: Row, cells: HTMLElement[]): void {
    const first = cells.find(({ hidden }) => !hidden) ?? cells[0];
    const addition = additions.get(row) ?? { button: host.ownerDocument.createElement('button') };
    const { button } = addition;
    const isOpen = host.openDetails.has(row.key);
    additions.set(row, addition);
    for (const cell of cells) cell.toggleAttribute('data-has-detail', cell === first);
    if (isOpen) open(addition, cells.at(-1)!, row);
    else close(addition);
    const attributes = {
      type: 'button',
      'data-detail-toggle': '',
      'aria-label': say(host, 'Details'),
      'aria-expanded': isOpen,
      'aria-controls': addition.detail?.id,
    };
    for (const [name, value] of Object.entries(attributes)) updateAttribute(button, name, value);
    button.onclick = () => host.toggleDetail(row.index);
    if (button.parentNode !== first) {
      first.append(button);
      if (button === focused) button.focus({ preventScroll: true });
    }
  }

  function arranged(rows: readonly Row[]): void {
    const kept = new Set(rendererOf() ? rows : []);
    for (const [row, addition] of additions) {
      if (kept.has(row)) continue;
      additions.delete(row);
      // Other columns make new rows. An open detail moves over, with whatever was typed in it.
      const successor =
        addition.detail &&
        [...kept].find((other) => other.key === row.key && !additions.has(other));
      if (successor) {
        additions.set(successor, addition);
        continue;
      }
      close(addition);
      addition.button.parentElement?.removeAttribute('data-has-detail');
      addition.button.remove();
    }
    for (const row of isHostBehind ? [] : kept) {
      const cells = cellsIn(row);
      if (cells.length) addTo(row, cells);
    }
    const first = rendererOf() ? looks().findIndex(({ isHidden }) => !isHidden) : -1;
    list.parts
      .head!.querySelectorAll('[role=columnheader]')
      .forEach((cell, at) => cell.toggleAttribute('data-has-detail', at === first));
  }

  return {
    connect(signal) {
      adoptSheet(host.shadowRoot!, headStyles.cssText, signal);
      adoptLightStyles(host, styles, signal);
    },
    updated(_, revised) {
      if (revised?.onlyRefresh && revised.refresh?.length) refreshes++;
      const isOther = revised && revised.source.items !== list.layout.content.source.items;
      isHostBehind = Boolean(isOther && store.host.controlled && additions.size);
    },
    afterLayout() {
      if (isHostBehind) list.requestLayout();
      isHostBehind = false;
    },
    beforeLayout() {
      focused = focusedIn(host.getRootNode() as Document);
      // A framework puts a new cell last, and the table finds a cell's column by its place.
      for (const { detail } of additions.values())
        while (detail?.nextElementSibling) detail.before(detail.nextElementSibling);
      if (!host.openDetails.size) return;
      const { content } = list.parts;
      content.style.setProperty('--_view-width', `${content.clientWidth}px`);
    },
    arranged,
  };
}
