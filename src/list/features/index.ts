// The features of the sticky list: when each is wanted, how it is made, and in which phase it runs.
// The grid and the table add theirs in their own folders.
import { IS_SPLIT } from '../../core/page/split.js';
import { followAndHold, type ChatContext } from './follow-and-hold.js';
import { usesRanges } from '../data/fetch/supply.js';
import { onDemand, PHASE, type FeatureEntry } from '../dom/feature-set.js';
import type { dividers } from './dividers.js';
import { restoring } from './restore.js';
import type { searchIndex } from './search.js';
import { hostRows } from './host-rows.js';
import { rangeSupply } from './range-supply.js';
import { diagnostics } from './diagnostics.js';
import { isUsed, watchUse } from './first-use.js';
import { templateBinding } from './templates/template-binding.js';
import { headerMenus } from './headers/header-menus.js';
import { textSelection } from './text-selection.js';
import type { Folding } from './folding/folding.js';
import type { writtenHandover } from './written-handover.js';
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
    HostOf<typeof writtenHandover> &
    HostOf<typeof searchIndex> & { items?: unknown } & Record<
      'reverse' | 'gather' | 'animateChanges' | 'stayAtStart',
      boolean
    >;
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
    phase: PHASE.input,
    isWanted: ({ host }) =>
      host.closest('list-query:not(:defined):is([search-param], [sort-param])'),
    create: awaitQuery,
  },
  {
    phase: PHASE.input,
    isWanted: ({ host, store }) => host.gather && !store.query,
    create: () => import('./gather.js').then(({ gathering }) => gathering),
  },
  {
    phase: PHASE.input,
    isWanted: ({ host, store }) =>
      !(store.takes || host.items) && host.querySelector(':scope > :is(table, ul, ol):not([slot])'),
    create: ({ host }) =>
      import('./page-items.js').then(
        ({ pageItems }) =>
          () =>
            pageItems(host),
      ),
  },
  { phase: PHASE.supply, create: ({ store }) => store.loading },
  { phase: PHASE.supply, isWanted: ({ host }) => usesRanges(host), create: onDemand(rangeSupply) },
  {
    phase: PHASE.templates,
    isWanted: IS_SPLIT ? ({ host }) => host.querySelector('template') : undefined,
    create: onDemand(templateBinding),
  },
  { phase: PHASE.templates, create: ({ templates }) => templates },
  { phase: PHASE.query, create: ({ store }) => store },
  { phase: PHASE.content, create: diagnostics },
  { phase: PHASE.content, create: ({ written, slots }) => [written, slots] },
  {
    phase: PHASE.content,
    isWanted: ({ host }) => host.renderDivider,
    create: () => import('./dividers.js').then(({ dividers }) => dividers),
  },
  { phase: PHASE.content, isWanted: ({ host }) => host.controlled, create: onDemand(hostRows) },
  {
    phase: PHASE.following,
    isWanted: ({ written }) => written.elements.length,
    create: () => import('./written-handover.js').then(({ writtenHandover }) => writtenHandover),
  },
  {
    phase: PHASE.following,
    isWanted: ({ host, wantsToFollow }) => host.follow || wantsToFollow,
    create: onDemand(followAndHold),
  },
  {
    phase: PHASE.position,
    isWanted: ({ host }) => host.searchable,
    isBackground: true,
    create: () => import('./search.js').then(({ searchIndex }) => searchIndex),
  },
  { phase: PHASE.position, isWanted: ({ host }) => host.restoreKey, create: onDemand(restoring) },
  ...(IS_SPLIT
    ? [{ phase: PHASE.input, create: ({ host }: FeatureContext) => watchUse(host) }]
    : []),
  {
    phase: PHASE.position,
    isWanted: IS_SPLIT ? isUsed : undefined,
    isBackground: true,
    create: onDemand(textSelection),
  },
  {
    phase: PHASE.sections,
    isWanted: IS_SPLIT
      ? ({ host, list }) => isUsed({ host }) && list.content.source.sections
      : undefined,
    isBackground: true,
    create: onDemand(headerMenus),
  },
  { phase: PHASE.sections, create: ({ folding, headers }) => [folding, headers] },
  {
    phase: PHASE.plugged,
    isWanted: ({ host }) => host.animateChanges || host.stayAtStart,
    isBackground: true,
    create: ({ host }) =>
      import('./changes/changes.js').then(
        ({ changeFeatures }) =>
          () =>
            changeFeatures(host),
      ),
  },
];
