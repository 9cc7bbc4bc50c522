// Carries out a plan: mounts rows around its anchor, and makes the scroller show them.
import { ANCHOR_REACH, readingAnchor, type Anchor } from '../model/anchor.js';
import { nextRange, rangeAround } from '../model/fill.js';
import type { ListModel } from '../model/list-model.js';
import { contains, sameRange, type IndexRange } from '../model/order.js';
import { extentAt, measuredLines, type RowWindow } from '../model/row-window.js';
import { idealRoom } from '../model/runway.js';
import { planRunway } from './plan-runway.js';
import { travel, viewOf, type Facts, type Plan, type Position } from './plan.js';
import type { Stage, Viewport } from './ports.js';

/** Each step mounts or drops something; the bound is for rows that change as they are measured. */
const MAX_FILL_STEPS = 40;
/** The scroller may refuse part of a write, which shows other rows, which may be the last. */
const MAX_ROUNDS = 4;

interface Context {
  stage: Stage;
  viewport: Viewport;
  held: number[];
  /** What a move that the plan asks for is to those who watch the scroller. */
  move: 'scroll' | 'correction';
}

function show(stage: Stage, { order, sizes, lineAt }: ListModel, range: IndexRange): RowWindow {
  const window = stage.show(range);
  sizes.record([measuredLines(window, lineAt), ...window.sections], order.max - order.min);
  return window;
}

export function commit(last: Position, facts: Facts, plan: Plan, context: Context): Position {
  const { stage, viewport, held } = context;
  const { model } = facts;
  const fill = { ...plan, held, batchSize: stage.batchSize };
  let { reading } = facts;
  let { window, windowStart, total } = last;
  let { anchor, mounted } = plan;
  let mustMeasure = plan.revised || facts.resized;
  let overfull = false;
  let drift = 0;
  let kept: Anchor | undefined;

  for (let round = 0, goal = plan; round < MAX_ROUNDS; round++) {
    const view = viewOf(0, reading);
    let range = rangeAround(model, anchor, view.size, mounted);
    for (let step = 0; step < MAX_FILL_STEPS; step++) {
      const shows = mustMeasure || !sameRange(range, window);
      if (shows) window = show(stage, model, range);
      mustMeasure = false;
      const row = extentAt(window, anchor.place);
      view.top = anchor.top?.(window, view) ?? row.start - anchor.depth;
      anchor = { ...anchor, depth: row.start - view.top };
      // Keep the anchor while its row is near. Otherwise anchor on the row being read, so that the old row can unmount.
      if (
        Math.abs(anchor.depth) > ANCHOR_REACH * view.size ||
        !(anchor.top || row.unmeasuredReason)
      )
        anchor = readingAnchor(window, view, anchor.place);
      if (shows && window.sizeless) break;
      const next = (range = nextRange(model, window, view, anchor.place, fill));
      if (sameRange(next, window)) {
        overfull = next.short;
        break;
      }
      // If the window is where it will belong, the layout that measures the rows also serves the paint.
      if (contains(window, next.start) && goal.start !== undefined)
        viewport.placeWindow(
          goal.start - view.top + extentAt(window, next.start).start - window.rows[0].start,
        );
    }
    if (!round && extentAt(window, anchor.place).unmeasuredReason === 'blank') kept = anchor;

    // A new estimate for the rows before would move the offset, although those rows are as they were.
    const isPlacedAnew = !last.window.rows.length || /target|jump|leap/.test(plan.reason);
    model.sizes.reestimate(isPlacedAnew || model.sizes.isMeasured(model.order.min, window.start));
    const room = idealRoom(model, window, view);
    const runway = planRunway(goal, { reading, total }, window, view, room);
    ({ windowStart, total } = runway);
    viewport.placeWindow(windowStart);
    if (viewport.resize(total)) reading = viewport.read() ?? reading;
    if (goal.writes === 'offset' && Math.abs(runway.start - reading.start) >= 0.5) {
      const moves = goal.start === undefined || Math.abs(goal.start - facts.reading.start) >= 0.5;
      viewport.scrollBy(
        runway.start - reading.start,
        moves && !round ? context.move : 'correction',
      );
      reading = viewport.read() ?? reading;
    }
    // Offsets are rounded, but rows can take the fraction, unless they are flush with an end.
    const refused = reading.start - runway.start;
    if (Math.abs(refused) < 1 && !window.hasFirst && !window.hasLast) windowStart += refused;
    drift = room.before - windowStart;
    const shown = viewOf(windowStart, reading);
    if (Math.abs(shown.top - view.top) < 1 && shown.size === view.size) break;

    const { start } = reading;
    anchor = travel(model, readingAnchor(window, shown, anchor.place), window, shown, {
      start,
      total,
    });
    mounted = window;
    goal = { ...plan, start, scrollDelta: 0, leeway: 0 };
  }
  viewport.placeWindow(windowStart);

  // Until a host has caught up with new data, its rows' sizes mean nothing.
  const awaitsHost =
    plan.anchor === last.kept &&
    (!facts.resized || window.rows.some(({ unmeasuredReason }) => unmeasuredReason === 'pending'));
  if (facts.change?.deferred || awaitsHost)
    kept = plan.reason === 'anchor-row' ? plan.anchor : kept;
  const { state, reason, scrollDelta, heading, jumped, coverage } = plan;
  const paid = Math.abs(drift) < 1 || (plan.writes === 'offset' && state === 'resting');
  return {
    state,
    reason,
    scrollDelta,
    heading,
    jumped,
    coverage,
    owesDrift: plan.owesDrift && !paid,
    reading,
    window,
    windowStart,
    total,
    drift,
    overfull,
    place: anchor.place,
    kept: kept && contains(window, kept.place) ? kept : undefined,
  };
}
