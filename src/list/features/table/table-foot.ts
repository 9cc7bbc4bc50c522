// `<table-column total>`: a row of totals that sticks below the rows.
import { css } from 'lit';
import { adoptSheet } from '../../../core/page/adopt-sheet.js';
import { say } from '../../../core/words/say.js';
import type { StoreQuery } from '../../data/query/store-query.js';
import { createPart } from '../../dom/create-part.js';
import type { ListFeature } from '../../dom/list-handle.js';
import { cellRoleOf } from '../../dom/semantics.js';
import { setText } from '../../dom/set-text.js';
import { forgetTotals, totalText } from '../total-texts.js';
import { giveLook } from './cell-look.js';
import type { TableToolContext } from './tool-context.js';

const WORDS = { sum: 'Total', mean: 'Average', min: 'Lowest', max: 'Highest' } as const;

const styles = css`
  .foot {
    position: sticky;
    bottom: 0;
    z-index: 19;
    min-width: var(--_width);
    background: var(--_head);
    font-weight: 600;
  }
  .panned > .foot {
    min-width: 0;
  }
  .panned > .foot > .bar {
    display: flow-root;
    overflow: auto hidden;
  }
  .panned .totals-box {
    overflow: hidden;
  }
  .totals {
    display: grid;
    grid-template-columns: var(--_tracks);
    min-width: var(--_width);
    border-top: 1px solid color-mix(in srgb, currentColor 35%, transparent);
  }
  [part='total'] {
    display: flex;
    flex-flow: column;
    align-items: start;
    justify-content: end;
    box-sizing: border-box;
    min-width: 0;
    padding: var(--table-cell-padding, 0.5em 0.75em);
    font-variant-numeric: tabular-nums;

    /* A sum is wider than its values, and reaches into the cell beside it rather than be cut. */
    &[data-align='end'] {
      align-items: end;
      text-align: end;

      @media (pointer: coarse) {
        padding-inline-end: 22px;
      }
    }
    &[hidden] {
      display: none;
    }
    & > :first-child {
      font-size: 0.8em;
      font-weight: normal;
    }
    & > :last-child {
      unicode-bidi: plaintext;
    }
    .pinning &[data-pinned] {
      position: sticky;
      z-index: 1;
      background: var(--_head);
    }
  }
  @media screen {
    :host([data-stacked]) {
      & .totals {
        display: flex;
        flex-wrap: wrap;
        justify-content: end;
      }
      & [part='total']:not([data-total]) {
        display: none;
      }
      & [data-total] > :first-child::after {
        content: ': ' attr(data-label);
      }
    }
  }
  @media print {
    .foot {
      position: static;
      break-inside: avoid;
    }
  }
`;

export function tableFoot({ host, list, store, looks }: TableToolContext): ListFeature {
  const { runway, foot: bar, watched } = list.parts;
  const row = Object.assign(createPart(host, 'totals'), { role: 'row' });
  const box = createPart(host, 'totals-box', row);
  // The sideways scrollbar sticks to the bottom too, so the two stick as one.
  const foot = Object.assign(createPart(host, 'foot', box, bar!), { part: 'foot' });
  runway.after(foot);
  watched.push((list.parts.foot = foot));
  runway.addEventListener('scroll', () => (box.scrollLeft = runway.scrollLeft));
  adoptSheet(host.shadowRoot!, styles.cssText);
  const query = store.query as StoreQuery;
  let { forgotten } = query;
  let shown: unknown;

  function show(): void {
    if (forgotten !== (forgotten = query.forgotten)) forgetTotals(store);
    const all = looks();
    shown = all;
    box.hidden = !all.some(({ total }) => total);
    while (row.children.length > all.length) row.lastChild!.remove();
    all.forEach((look, at) => {
      const { total, field = '', format, label } = look;
      const cell =
        (row.children[at] as HTMLElement) ??
        row.appendChild(createPart(host, '', createPart(host, ''), createPart(host, '')));
      const [name, value] = cell.children as unknown as HTMLElement[];
      giveLook(Object.assign(cell, { role: cellRoleOf(host), part: 'total' }), look, at);
      cell.toggleAttribute('data-total', Boolean(total));
      name.dataset.label = label;
      setText(name, total ? say(host, WORDS[total]) : '');
      const text = total ? totalText(store, total, field, format) : '';
      if (text !== undefined) setText(value, text);
      value.style.whiteSpace = /\d/.test(value.textContent!) ? 'nowrap' : '';
    });
  }

  return { updated: show, afterLayout: () => void (shown !== looks() && show()) };
}
