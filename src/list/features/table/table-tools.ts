// The parts of a table that a page asks for by an attribute: cards, totals, cells of few lines, details and labels.
import { lateCode } from '../../../core/element/late-code.js';
import { STORE, type QueryInput } from '../../data/steps.js';
import type { ListFeature } from '../../dom/list-handle.js';
import { LIST_PORT } from '../../dom/list-port.js';
import { cards } from './cards.js';
import type { Look } from './cell-look.js';
import { clampedCells } from './clamped-cells.js';
import { detailRows } from './detail-rows.js';
import { renderedLabels } from './rendered-labels.js';
import type { TableToolContext } from './tool-context.js';

/** `looks` gives the columns as they show now, in another array after each change. */
export function tableTools(element: Element, looks: () => Look[]): Pick<ListFeature, 'busy'>[] {
  const host = element as TableToolContext['host'] & {
    [STORE]: QueryInput;
    [LIST_PORT]: TableToolContext['list'];
  };
  const context: TableToolContext = { host, list: host[LIST_PORT], store: host[STORE], looks };
  const foot = {
    busy: false,
    isAsked: false,
    updated(): void {
      if (foot.isAsked || !looks().some(({ total }) => total)) return;
      foot.isAsked = foot.busy = true;
      void lateCode(host, 'totals', import('./table-foot.js')).then((code) => {
        foot.busy = false;
        if (code) context.list.plugIn(code.tableFoot(context), new AbortController().signal);
      });
    },
  };
  return [
    cards(context),
    clampedCells(context),
    detailRows(context),
    renderedLabels(context),
    foot,
  ];
}
