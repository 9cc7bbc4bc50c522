// Fetched only for a detector that a button names with `commandfor`.
import { warn } from '../core/element/report.js';
import { commandOf, isButtonFor, watchCommandButtons } from '../core/gestures/command-buttons.js';
import { flatContains, prefersReducedMotion, styleOf } from '../core/page/dom.js';
import { NAMES, type Axis } from '../core/scroll/axis.js';
import {
  coveredStart,
  mainAxisOf,
  scrollPaddingOf,
  spanInView,
} from '../core/scroll/reading-area.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { hidesOverflow, styledBoxOf } from '../core/scroll/scroller-boxes.js';
import { watchMetrics } from './metrics.js';

/** Which way each command goes, and how many views at most. */
const VIEWS: Record<string, number> = {
  next: 1,
  previous: -1,
  'to-start': -Infinity,
  'to-end': Infinity,
};

const ALIGNMENTS: Record<string, number> = { start: 0, center: 0.5, end: 1 };

/** A gap between cards may put the next one a little more than a view away. */
const LONGEST_STEP = 1.25;

/** The px of one view towards `way`, or else to the furthest snap point that skips no item. */
function stepOf(position: ScrollPosition, axis: Axis, way: number, covered: number): number {
  const { scroller } = position;
  const view = position[axis].viewport - covered - scrollPaddingOf(position, axis, 'end');
  if (styleOf(styledBoxOf(scroller)).scrollSnapType === 'none') return view;
  let unseen = Infinity;
  const points: number[] = [];
  for (const item of scroller.querySelectorAll('*')) {
    const [block, inline = block] = styleOf(item).scrollSnapAlign.split(' ');
    const alignment = ALIGNMENTS[axis === 'vertical' ? block : inline];
    if (alignment === undefined) continue;
    const [start, end] = spanInView(position, axis, item).map((px) => px - covered);
    const [near, far] = way > 0 ? [start, end] : [view - end, view - start];
    if (near > 1 && far > view + 1) unseen = Math.min(unseen, near);
    points.push(way * (start + alignment * (end - start - view)));
  }
  if (unseen > view * LONGEST_STEP) return view;
  const ahead = points.filter((px) => px > 1).sort((a, b) => a - b);
  return ahead.findLast((px) => px <= unseen + 1) ?? ahead[0] ?? view;
}

/** Runs the commands of the buttons that name the host, until `signal` aborts. */
export function start(position: ScrollPosition, signal: AbortSignal, host: Element): void {
  const { scroller } = position;
  const root = host.getRootNode() as ParentNode;

  function isSpent(views: number): boolean {
    const axis = mainAxisOf(position);
    return position[axis].at(views > 0 ? 'end' : 'start') || hidesOverflow(scroller, axis);
  }

  function run(button: Element): void {
    const views = VIEWS[commandOf(button)];
    if (!views)
      return warn(
        host,
        `command cannot be "${button.getAttribute('command')}". It accepts --${Object.keys(VIEWS).join(', --')}.`,
      );
    position.measure();
    if (isSpent(views)) return;
    const axis = mainAxisOf(position);
    const { max, sign } = position[axis];
    const way = Math.sign(views);
    const covered = coveredStart(position, axis, flatContains(scroller, host) ? host : scroller);
    const distance = views === way ? stepOf(position, axis, way, covered) : max;
    scroller.scrollTo({
      [NAMES[axis].near]: scroller[NAMES[axis].offset] + way * sign * distance,
      behavior: prefersReducedMotion() ? 'instant' : 'smooth',
    });
  }

  // Not `disabled`, which would take the focus from a button that has just reached the end.
  function mark(): void {
    for (const button of root.querySelectorAll('button[commandfor]')) {
      const views = isButtonFor(host, button) && VIEWS[commandOf(button)];
      const state = !signal.aborted && views && isSpent(views) ? 'true' : null;
      if (views && button.ariaDisabled !== state) button.ariaDisabled = state;
    }
  }

  const mutations = new MutationObserver(mark);
  mutations.observe(root, {
    childList: true,
    subtree: true,
    attributeFilter: ['command', 'commandfor', 'aria-disabled'],
  });
  const unwatch = watchMetrics(position, mark);
  watchCommandButtons(host, run, signal);
  signal.addEventListener('abort', () => {
    mutations.disconnect();
    unwatch();
    mark();
  });
}
