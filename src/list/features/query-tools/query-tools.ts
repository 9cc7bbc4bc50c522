// The parts of a `<list-query>` beyond search, plain filters and order. Each is fetched once it is used.
import { lateCode } from '../../../core/element/late-code.js';
import type { Controls, StoreQuery } from '../../data/query/store-query.js';
import { STORE, type QueryInput } from '../../data/steps.js';
import { LIST_PORT, type ListPort } from '../../dom/list-port.js';
import type { QueryElement, Tool, ToolContext } from './context.js';
import { keptQuery } from './kept-query.js';

export type Extend = (controls: Controls) => void;

interface ToolEntry {
  isWanted(context: ToolContext): unknown;
  load(): Promise<(context: ToolContext) => Tool>;
}

const has =
  (selector: string) =>
  ({ element }: ToolContext): unknown =>
    element.querySelector(selector);

const orControls =
  (selector: string) =>
  (context: ToolContext): unknown =>
    context.element.controls || has(selector)(context);

/** They run in this order. */
const TOOLS: ToolEntry[] = [
  {
    isWanted: ({ element }) => element.controls,
    load: () => import('./control-bar.js').then(({ controlBar }) => controlBar),
  },
  {
    isWanted: orControls('[data-min], [data-max], [data-separator], input[data-filter]'),
    load: () => import('./typed-filters.js').then(({ typedFilters }) => typedFilters),
  },
  {
    isWanted: orControls('[data-options]'),
    load: () => import('./options.js').then(({ options }) => options),
  },
  {
    isWanted: has('[data-total]'),
    load: () => import('./total-outputs.js').then(({ totalOutputs }) => totalOutputs),
  },
  {
    isWanted: orControls('[data-export]'),
    load: () => import('./downloads.js').then(({ downloads }) => downloads),
  },
  {
    isWanted: ({ query }) => query.value.search && globalThis.Highlight,
    load: () => import('./highlights.js').then(({ highlights }) => highlights),
  },
];

/** Resolves once the tools that the page names are there. */
export async function startTools(
  element: Element,
  host: Element,
  read: (isTyped?: boolean) => void,
  signal: AbortSignal,
): Promise<Extend> {
  const { [STORE]: store, [LIST_PORT]: list } = host as Element & {
    [STORE]: QueryInput;
    [LIST_PORT]: ListPort;
  };
  const context: ToolContext = {
    ...{ element: element as QueryElement, host: host as HTMLElement },
    ...{ list, store, query: store.query as StoreQuery, read, signal },
  };
  const tools: (Tool | undefined)[] = TOOLS.map(() => undefined);
  const asked = new Set<ToolEntry>();

  async function startWanted(): Promise<void> {
    const wanted = TOOLS.filter((entry) => !asked.has(entry) && entry.isWanted(context));
    for (const entry of wanted) asked.add(entry);
    const made = await Promise.all(
      wanted.map(({ load }) => lateCode(element, 'its controls', load())),
    );
    if (!made.length || signal.aborted) return;
    made.forEach((create, at) => (tools[TOOLS.indexOf(wanted[at])] = create?.(context)));
    read();
  }

  if (!signal.aborted) tools.push(keptQuery(context));
  const extend: Extend = (controls) => {
    queueMicrotask(startWanted);
    for (const tool of tools) tool?.extend?.(controls);
  };
  await startWanted();
  if (!signal.aborted)
    list.plugIn({ updated: () => tools.forEach((tool) => tool?.update?.()) }, signal);
  return extend;
}
