// The features of every list. `index.ts` has those that the sticky list adds.
import { flatClosest } from '../../core/page/closest.js';
import { styleOf } from '../../core/page/dom.js';
import { IS_SPLIT } from '../../core/page/split.js';
import { onDemand, PHASE, type FeatureEntry } from '../dom/feature-set.js';
import { keyboardFocus } from '../dom/focus.js';
import { liveRegion } from '../dom/live-region.js';
import { draggedRow } from './dragged-row.js';
import { enteredValues } from './entered-values.js';
import { litTemplates } from './lit-templates.js';
import { printing } from './printing.js';
import { topAfterRefresh } from './refreshing.js';
import { snapPauses } from './snap-pauses.js';
import type { BasicContext } from './context.js';

const RENDERERS = [
  'Item',
  'Header',
  'HeaderState',
  'Divider',
  'Placeholder',
  'Cell',
  'Detail',
  'Label',
];

const hasRenderer = (element: Element): boolean =>
  RENDERERS.some((name) => Reflect.get(element, `render${name}`));

const snaps = (box: Element): boolean => /x|y|block|inline|both/.test(styleOf(box).scrollSnapType);
const isRefresher = (box: Element): boolean => box.localName === 'refresh-indicator';

export const BASIC_FEATURES: FeatureEntry<BasicContext>[] = [
  {
    phase: PHASE.input,
    create: ({ host, list }) => [
      keyboardFocus(host, list),
      liveRegion(host, list, list.parts.windowBox),
      enteredValues(host, list),
      draggedRow(host, list),
      printing(host, list, (isPrinting) =>
        list.parts.content.classList.toggle('printing', isPrinting),
      ),
    ],
  },
  {
    phase: PHASE.input,
    isWanted: IS_SPLIT ? ({ host }) => flatClosest(host, isRefresher) : undefined,
    create: onDemand(topAfterRefresh),
  },
  {
    phase: PHASE.content,
    isWanted: IS_SPLIT
      ? ({ host }) => [host, ...host.querySelectorAll(':scope > table-column')].some(hasRenderer)
      : undefined,
    create: onDemand(litTemplates),
  },
  {
    phase: PHASE.position,
    isWanted: IS_SPLIT ? ({ host }) => flatClosest(host, snaps) : undefined,
    create: onDemand(snapPauses),
  },
];
