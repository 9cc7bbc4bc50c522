// Why a list is where it is. Each pass reads the page, makes a plan here, and commits it: it
// mounts rows around the plan's anchor, and then lays out the runway as `planRunway` says.
// Nothing in this file touches the page or changes what it is given.
import { endAnchor, heldAnchor, readingAnchor, startAnchor, type Anchor } from '../model/anchor.js';
import type { ListModel } from '../model/list-model.js';
import { contains, type IndexRange } from '../model/order.js';
import { extentAt, SLIVER, visiblePlaces, type RowWindow, type View } from '../model/row-window.js';
import { anchorFrom, isCompressed, trueOffset } from '../model/runway.js';
import { chooseSurvivor } from '../model/survivor.js';
import type { DataChange, ViewportMetrics } from './ports.js';

export type State =
  /** Not rendered. What happens to the scroll offset meanwhile is no scrolling of this list. */
  | 'hidden'
  /** Rendered, with no rows in place yet. */
  | 'opening'
  /** Still, and free to make any correction. */
  | 'resting'
  /** The user, the browser or the page's script is moving the viewport. */
  | 'scrolling'
  /** The list is taking the viewport to a row. */
  | 'seeking';

/** What the viewport is anchored on, in order of precedence. */
export type Reason =
  /** The row that it was asked to go to, or to come back to. */
  | 'target'
  /** What a feature has pinned it to, such as the end of a chat. */
  | 'pin'
  /** An end of the list: it opens there, was sent there, or the viewport lies beyond it. */
  | 'edge'
  /** The row at that share of the list: the thumb or script named a place in the scroll range. */
  | 'jump'
  /** The row estimated to lie that far away: the viewport left the mounted rows far behind. */
  | 'leap'
  /** The row being read, which moves by exactly what was scrolled. */
  | 'anchor-row';

/** What a plan leaves for the next one. */
interface Course {
  state: State;
  reason: Reason;
  /** How far the scroll offset has moved the viewport in this pass. */
  scrollDelta: number;
  /** The way that the user is going, -1 or 1, which no correction may go against. Else 0. */
  heading: number;
  /** Whether the gesture under way has jumped, as the thumb does on a long list. */
  jumped: boolean;
  /** Whether `drift` comes from a change rather than from an estimate, and so must be made up. */
  owesDrift: boolean;
  coverage: 'viewport' | 'overscan';
}

/** Where a list is, as its last pass left it. Only the engine makes these. */
export interface Position extends Course {
  reading: ViewportMetrics;
  window: RowWindow;
  /** Where the window starts on the runway. Negative while a correction is owed. */
  windowStart: number;
  /** The runway's length. */
  total: number;
  /** How much further along the runway the window belongs. */
  drift: number;
  /** Whether as many rows are mounted as may be, and they do not cover the viewport. */
  overfull: boolean;
  /** The place that was anchored on. */
  place: number;
  /** An anchor that holds until the viewport moves, because its row's content is still to come. */
  kept?: Anchor;
}

/** What a pass has read. */
export interface Facts {
  reading: ViewportMetrics;
  model: ListModel;
  change?: DataChange;
  /** Whether rows or the viewport may have changed size. */
  resized: boolean;
  /** Whether the frame's resize callbacks have begun, after which only rows may be moved. */
  late: boolean;
  target?: Anchor;
  pin?: Anchor;
}

export interface Plan extends Course {
  /** Where the viewport should be. */
  anchor: Anchor;
  /** Where that is on the runway as it lies now. Undefined if it is somewhere else altogether. */
  start?: number;
  /** The places of the mounted rows, after any change of data. */
  mounted: IndexRange;
  /** What can be changed without disturbing the movement under way, besides the window's place. */
  writes: 'offset' | 'length' | 'nothing';
  /** Nobody has seen these rows yet, so they may move by this many px to where they belong. */
  leeway: number;
  late: boolean;
  revised: boolean;
}

/** No wheel or key moves this far in a frame, so script must have scrolled just after that input. */
const BEYOND_INPUT = 50_000;

export const viewOf = (windowStart: number, { start, size, inset }: ViewportMetrics): View => ({
  top: start - windowStart,
  size,
  inset,
});

export function plan(last: Position, facts: Facts): Plan {
  const { reading, model, change, resized, target, pin } = facts;
  const { input, size } = reading;
  const { window, total, reading: painted } = last;
  const { order } = model;
  const wasShown = last.state !== 'hidden';
  const opens = !window.rows.length;

  const start = reading.start + (wasShown && !opens ? pushToUndo(last, facts) : 0);
  const scrolled = wasShown && Math.abs(reading.offset - painted.offset) > 0.01;
  const scrollDelta = scrolled ? start - painted.start : 0;
  const view = viewOf(last.windowStart, { ...reading, start });
  const { stay, shift = 0, reranked } = opens ? {} : readingRow(last, facts, view);

  // These inputs name a place in the scroll range; the others name a distance.
  const distance = Math.abs(scrollDelta);
  const absolute =
    /thumb|edge-key|script/.test(input) || (distance > BEYOND_INPUT && input !== 'touch');
  const compressed = absolute && distance > 0 && isCompressed(model);
  // Keys and track clicks move less than a viewport; on a long list the thumb's least step is about this.
  const thumbStep = compressed ? (last.jumped ? 0 : Math.min(size, (0.9 * total) / size)) : size;
  const jumps = absolute && distance > (input === 'script' ? 4 * size : thumbStep);
  const beforeRows = start + size <= 0 || (absolute && scrollDelta < 0 && start < 1);
  const pastRows = total > 0 && start >= total;
  const atEnd = absolute && scrollDelta > 0 && start + size > total - 1;
  // Scrolling back lets go of a pin, unless it was the browser making room for a larger view.
  const pinned = pin && (opens || change || resized) && !(scrollDelta < 0 && size <= painted.size);

  let reason: Reason = 'edge';
  let anchor: Anchor;
  let goal: number | undefined = start;
  let leeway = 0;
  if (target) {
    reason = 'target';
    anchor = target;
    const isNear = wasShown && !change && contains(window, target.place);
    goal = isNear ? last.windowStart + target.top!(window, view) : undefined;
  } else if (pinned) {
    reason = 'pin';
    anchor = pin;
    if (opens) goal = undefined;
  } else if (!stay || (beforeRows && !order.endlessBefore)) {
    // A page that is scrolled already stays where it is.
    anchor = startAnchor(order, Math.max(0, -start));
    leeway = Infinity;
  } else if ((pastRows || atEnd) && !order.endlessAfter) {
    // Keep the content after the list still. If that content is an outer list's row, the outer list does this.
    const end = window.hasLast ? Math.min(total, last.windowStart + window.size) : total;
    anchor = endAnchor(order, end - start);
    if (pastRows && reading.scroller === 'outer-list') leeway = Infinity;
  } else {
    const forward = view.top > 0;
    const scales = jumps && !(forward ? order.endlessAfter : order.endlessBefore);
    anchor = travel(model, stay, window, view, { start, total, scales });
    reason = anchor === stay ? 'anchor-row' : scales ? 'jump' : 'leap';
    if (reason === 'jump') leeway = reading.hasNeighbour ? Infinity : size / 2;
  }

  const jumped = reading.phase !== 'idle' && (last.jumped || jumps);
  const resizedAtRest = resized && last.state !== 'scrolling' && !scrolled;
  const owesDrift = last.owesDrift || Boolean(target || reranked) || resizedAtRest;
  const far =
    opens || distance > 2 * size || (goal === undefined && !contains(window, anchor.place));
  return {
    state: target ? 'seeking' : reading.atRest ? 'resting' : 'scrolling',
    reason,
    anchor,
    start: goal,
    mounted: { start: window.start + shift, end: window.end + shift },
    scrollDelta,
    heading: owesDrift ? 0 : scrolled ? headingOf(reading, scrollDelta) : last.heading,
    jumped,
    owesDrift,
    coverage: far ? 'viewport' : scrollDelta && !target ? 'overscan' : last.coverage,
    writes: writesAllowed(facts, jumped),
    leeway,
    late: facts.late,
    revised: Boolean(change),
  };
}

/** Content that grows before the rows is made up for, unless the reader is looking at it. */
function pushToUndo(last: Position, facts: Facts): number {
  const { start, size, offset, pushed } = last.reading;
  const { reading, change } = facts;
  const push = reading.pushed - pushed;
  if (!push || start >= last.total || start <= (change ? -size : -SLIVER)) return 0;
  // A scroller at its top stays there, unless new rows have come before the row being read.
  const staysAtTop =
    offset < 1 && readingRow(last, facts, viewOf(last.windowStart, reading)).stay!.top;
  return staysAtTop ? 0 : push;
}

/** Touch and scripted scrolls allow corrections in either direction. */
export const headingOf = ({ input }: ViewportMetrics, scrollDelta: number): number =>
  /touch|script/.test(input) ? 0 : Math.sign(scrollDelta);

/**
 * The anchor that keeps the row being read still. New data may `shift` the mounted rows to other
 * places, and may have `reranked` them: changed the number of rows before them.
 */
function readingRow(
  { window, kept, place, windowStart, reading: painted }: Position,
  { change, model: { order, reverse } }: Facts,
  view: View,
): { stay?: Anchor; shift?: number; reranked?: boolean } {
  const moved = view.top + windowStart - painted.start;
  const holds = kept && Math.abs(moved) < SLIVER && !(change && kept.top);
  const row = holds ? kept : readingAnchor(window, view, place);
  // A first row that has no size yet may well reach into the viewport.
  const showsFirst =
    window.hasFirst && (windowStart < 1 || window.rows[0].unmeasuredReason !== 'blank');
  const atStart = !holds && showsFirst && view.top + view.inset <= SLIVER;
  if (!change) return { stay: atStart ? startAnchor(order, -view.top) : row };

  const { survivors, focused, anchor } = change;
  const { from, to } = chooseSurvivor(
    survivors,
    row.place,
    visiblePlaces(window, view),
    focused,
  ) ?? { from: row.place, to: change.sameIndex(row.place) };
  const atEnd = reverse && window.hasLast && view.top + view.size >= window.size - 1;
  const offset = extentAt(window, Math.max(from, window.start)).start;
  let stay: Anchor = { place: to, depth: row.depth + offset - extentAt(window, row.place).start };
  if (anchor) stay = heldAnchor(anchor, moved);
  else if (atStart && ((from === window.start && to === order.min) || change.isReorder()))
    stay = startAnchor(order, -view.top);
  else if (atEnd && change.isReorder()) stay = endAnchor(order, window.size - view.top);
  const shift =
    anchor || !stay.top
      ? to - from
      : stay.place - (stay.place > order.min ? window.end - 1 : window.start);
  return { stay, shift, reranked: Boolean(anchor) || shift !== order.min - change.oldOrder.min };
}

/**
 * The anchor for a viewport that may have left the window. It is `anchor` itself if the rows
 * between can be mounted, which keeps the movement exact. With `scales`, the runway stands for
 * all the rows on that side, however many there are.
 */
export function travel(
  model: ListModel,
  anchor: Anchor,
  window: RowWindow,
  { top, size }: View,
  { start, total, scales }: { start: number; total: number; scales?: boolean },
): Anchor {
  const { order, sizes } = model;
  const gap = Math.max(top - window.size, -top - size);
  const compressed = scales && isCompressed(model);
  if (!compressed && gap <= (scales ? 0 : Math.min(3 * size, 200 * sizes.estimate))) return anchor;

  const ends: [number, number] = [Math.max(0, -start), Math.min(size, total - start)];
  const whole = (): number => sizes.between(order.min, order.max);
  if (compressed) return anchorFrom(model, order.min, trueOffset(start, total, whole()), ends);
  const forward = anchor.depth < 0;
  const room = (forward ? total : 0) - start - anchor.depth;
  const scale = scales ? sizes.between(anchor.place, forward ? order.max : order.min) / room : 1;
  return anchorFrom(
    model,
    anchor.place,
    -anchor.depth * (scale >= 0 && scale < Infinity ? scale : 1),
    ends,
  );
}

function writesAllowed(
  { reading, late, target, pin, change }: Facts,
  jumped: boolean,
): Plan['writes'] {
  const { input, phase, announcesEnd } = reading;
  if (late) return 'nothing';
  // On iOS, a write to the offset ends the momentum.
  if (input === 'touch') return 'length';
  // A write would cancel the browser's own animation, and a new length would move its goal.
  // Without `scrollend`, rest comes too late for script that scrolls a step each frame.
  const animates = input === 'edge-key' || (phase === 'programmatic' && (jumped || announcesEnd));
  if (input !== 'thumb' && (target || !animates))
    return target || pin || !reading.hasNeighbour ? 'offset' : 'length';
  return change ? 'length' : 'nothing';
}
