// A table on paper: it is scaled to fit, has its head on each sheet, and says which rows are left out.
import { css } from 'lit';
import { listen } from '../../../core/element/events.js';
import { adoptSheet } from '../../../core/page/adopt-sheet.js';
import { windowOf } from '../../../core/page/dom.js';
import { sayCounted } from '../../../core/words/counted.js';
import { createPart } from '../../dom/create-part.js';
import { LIST_PORT, type ListPort } from '../../dom/list-port.js';
import { MISSING } from '../../model/item-source.js';

const styles = css`
  .print-note {
    display: none;
  }
  @media print {
    :host {
      container-type: inline-size;
    }
    /* Below the least scale, figures wrap instead. */
    .content {
      display: table;
      table-layout: fixed;
      width: 100%;
      zoom: clamp(0.4, tan(atan2(100cqw, var(--_least))), 1);
    }
    /* A browser repeats the head of a real table on each sheet. */
    .head {
      display: table-header-group;
      break-inside: avoid;
    }
    /* Chromium leaves a button out where it repeats the head. */
    .head button {
      display: contents;

      &::before,
      &::after {
        display: none;
      }
    }
    .print-note:not(:empty) {
      display: block;
      padding: 0.3em 0.75em;
      font-weight: normal;
    }
  }
`;

export function fitToPaper(host: Element, signal: AbortSignal): void {
  const list = (host as Element & { [LIST_PORT]: ListPort })[LIST_PORT];
  const note = createPart(host, 'print-note');
  function writeNote(): void {
    const { rows, content } = list.layout;
    const { range, growth } = content.source;
    const { min, max } = content.shape.order;
    const printed = rows.filter(({ item }) => item !== MISSING).map(({ index }) => index + 1);
    const isPart = printed.length && (growth || printed.length < max - min);
    const numbers = {
      first: Math.min(...printed),
      last: Math.max(...printed),
      total: growth ? NaN : range.end,
    };
    note.textContent = isPart
      ? sayCounted(host, 'Only rows {first} to {last} of {total} are printed.', numbers)
      : '';
    list.parts.head!.prepend(note);
  }
  adoptSheet(host.shadowRoot!, styles.cssText, signal);
  // After the listener that mounts the rows, which captures.
  listen(windowOf(host), 'beforeprint', writeNote, signal);
  listen(windowOf(host), 'afterprint', () => note.remove(), signal);
}
