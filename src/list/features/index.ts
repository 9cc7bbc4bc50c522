// The features of the sticky list: when each is wanted, how it is made, and in which phase it runs.
// The grid and the table add theirs in their own folders.
import { usesRanges } from '../data/fetch/supply.js';
import { onDemand, type FeatureEntry } from '../dom/feature-set.js';
import { diagnostics } from './diagnostics.js';
import { dividers } from './dividers.js';
import type { Folding } from './folding/folding.js';
import { followAndHold, type ChatContext } from './follow-and-hold.js';
import { hostRows } from './host-rows.js';
import { rangeSupply } from './range-supply.js';
import { restoring } from './restore.js';
import { resultsStart } from './results-start.js';
import { searchIndex } from './search.js';
import { textSelection } from './text-selection.js';
import type { WrittenRows } from './written-rows.js';

type HostOf<Factory extends (context: never) => unknown> = Parameters<Factory>[0] extends {
  host: infer Host;
}
  ? Host
  : never;

export interface FeatureContext extends ChatContext {
  host: ChatContext['host'] &
    HostOf<typeof dividers> &
    HostOf<typeof hostRows> &
    HostOf<typeof rangeSupply> &
    HostOf<typeof restoring> &
    HostOf<typeof searchIndex> & { reverse: boolean };
  folding: Folding;
  written: WrittenRows;
  /** Set once a method has needed `follow` or `space`. */
  wantsToFollow?: boolean;
}

/** The longest that a list waits for the script of a `<list-query>` around it. */
const QUERY_WAIT_MS = 2000;

/** The first request has to carry what the query's controls already hold. */
const awaitQuery = (): Promise<() => []> =>
  new Promise((resolve) => {
    const goOn = (): void => resolve(() => []);
    void customElements.whenDefined('list-query').then(goOn);
    setTimeout(goOn, QUERY_WAIT_MS);
  });

export const STICKY_FEATURES: FeatureEntry<FeatureContext>[] = [
  {
    phase: 'input',
    isWanted: ({ host }) =>
      host.closest('list-query:not(:defined):is([search-param], [sort-param])'),
    create: awaitQuery,
  },
  { phase: 'supply', create: ({ store }) => store.loading },
  { phase: 'supply', isWanted: ({ host }) => usesRanges(host), create: onDemand(rangeSupply) },
  { phase: 'templates', create: ({ templates }) => templates },
  { phase: 'query', create: ({ store }) => store },
  { phase: 'content', create: diagnostics },
  { phase: 'content', create: ({ host, list, store }) => resultsStart(host, list, store) },
  { phase: 'content', create: ({ written, slots }) => [written, slots] },
  { phase: 'content', isWanted: ({ host }) => host.renderDivider, create: onDemand(dividers) },
  { phase: 'content', isWanted: ({ host }) => host.controlled, create: onDemand(hostRows) },
  {
    phase: 'following',
    isWanted: ({ host, wantsToFollow }) => host.follow || wantsToFollow,
    create: onDemand(followAndHold),
  },
  { phase: 'position', isWanted: ({ host }) => host.searchable, create: onDemand(searchIndex) },
  { phase: 'position', isWanted: ({ host }) => host.restoreKey, create: onDemand(restoring) },
  { phase: 'position', create: ({ host, list }) => textSelection(host, list) },
  { phase: 'sections', create: ({ folding, headers }) => [folding, headers] },
];
