// The features that a table adds to the sticky list's.
import { onDemand, PHASE, type FeatureEntry } from '../../dom/feature-set.js';
import { TableHead } from './table-head.js';
import { emit } from '../../../core/element/events.js';
import { adoptLightStyles } from '../../../core/page/light-styles.js';
import { followPageBackground } from '../../../core/page/page-background.js';
import { TableSorting } from './table-sorting.js';
import { queryOf } from '../query-of.js';
import { copying } from './copying.js';
import { keyHeaders } from './key-headers.js';
import { ColumnLayout } from './column-layout.js';
import { columnElementsOf } from './find-columns.js';
import { fitToPaper } from './paper.js';
import { panning } from './panning.js';
import { Cells } from './cells.js';
import { rowStyles } from './styles.js';
import { TableRows } from './table-rows.js';
import { TableColumns } from './table-columns.js';
import { IS_SPLIT } from '../../../core/page/split.js';
import { isUsed } from '../first-use.js';
import type { BasicContext, StickyContext } from '../context.js';

type Host = ConstructorParameters<typeof TableSorting>[0] &
  ConstructorParameters<typeof TableHead>[0] &
  ConstructorParameters<typeof TableRows>[0] &
  ConstructorParameters<typeof TableColumns>[0] & { renderDetail?: unknown };

export interface TableContext extends BasicContext<Host> {
  rows: TableRows;
}

export function addTableFeatures(context: StickyContext<Host>): void {
  const { host, list, store, templates, slots } = context;
  const { parts, contents } = list;
  const sorting = new TableSorting(host, store, queryOf(store, list));
  const headerFor = keyHeaders(store);
  const rows = new TableRows(host, list, headerFor);
  const head = new TableHead(host, list, parts, {
    sortBy: (sort, adds) => {
      list.dropTarget();
      sorting.press(sort, adds);
    },
    resize: (column, width) => layout.resize(column, width),
    resized: (column) => {
      const { field } = rows.cells.columns[column];
      emit(host, 'column-resize', { column, field, width: layout.widths[column] });
    },
  });
  const layout: ColumnLayout = new ColumnLayout(host, { list, parts, data: store, head, rows });
  const columns = new TableColumns(host, list, store, {
    canSort: () => sorting.isPossible,
    createCells: (all) =>
      new Cells(host, all, {
        contents,
        templates,
        values: store.fields,
        addCells: (row) => rows.addCells(row),
      }),
    changed(cells) {
      // The columns stand in for a template.
      templates.defaults = { item: (rows.cells = cells), headerFor };
      layout.use(cells);
    },
  });
  slots.before.after(head.box);
  const look = {
    connect(signal: AbortSignal): void {
      adoptLightStyles(host, rowStyles, signal);
      followPageBackground(host, signal);
      fitToPaper(host, signal);
    },
    willUpdate: () => head.showSort(sorting.keys),
  };

  const entries: FeatureEntry<TableContext>[] = [
    { phase: PHASE.input, create: () => sorting },
    {
      phase: PHASE.input,
      isWanted: IS_SPLIT ? isUsed : undefined,
      isBackground: true,
      create: onDemand(copying),
    },
    { phase: PHASE.columns, create: () => columns },
    {
      phase: PHASE.plugged,
      isWanted: () =>
        host.narrow === 'stack' ||
        host.renderDetail ||
        host.querySelector(':scope > [data-detail]') ||
        columnElementsOf(host).some(
          ({ total, lines, renderLabel }) => total || lines || renderLabel,
        ),
      create: () =>
        import('./table-tools.js').then(
          ({ tableTools }) =>
            () =>
              tableTools(host, () => layout.looks),
        ),
    },
    {
      phase: PHASE.plugged,
      isWanted: () => layout.mayHaveLinks,
      isBackground: true,
      create: () =>
        import('./cell-links.js').then(
          ({ linkCells }) =>
            () =>
              linkCells(host),
          () => () => [],
        ),
    },
    { phase: PHASE.layout, create: () => [rows, layout] },
    {
      phase: PHASE.chrome,
      create: () => [look, head, panning(host, list, parts, () => layout.overflows)],
    },
  ];
  list.featureSet.use(entries, { host, list, rows });
}
