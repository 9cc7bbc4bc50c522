// `animate-changes`. The list lays a change out at once, as ever. Each row in view is then drawn where
// it was, and slides to where it is.
import { duration } from '../../../core/element/converters.js';
import { prefersReducedMotion, styleOf } from '../../../core/page/dom.js';
import { viewportOf } from '../../../core/scroll/viewport.js';
import type { ListFeature } from '../../dom/list-handle.js';
import type { ListPort } from '../../dom/list-port.js';
import type { Mounted } from '../../dom/row.js';
import { locate, MISSING, type ItemSource } from '../../model/item-source.js';
import { leavingRows } from './leaving-rows.js';

const DEFAULT_MS = 200;

/** How a row or a header was last painted. */
interface Look extends Pick<Mounted, 'key' | 'level'> {
  rect: DOMRect;
  opacity: number;
  /** Only one that is in view has this. */
  copy?: HTMLElement;
}

/** A change that is yet to be painted. */
interface Change {
  looks: Look[];
  source: ItemSource;
  travelled: number;
  timing: KeyframeAnimationOptions;
}

type Shown = Mounted & { element: HTMLElement };

const isSame = (a: Look | Mounted, b: Look | Mounted): boolean =>
  a.level === b.level && Object.is(a.key, b.key);

export function changeAnimation(
  host: HTMLElement & { animateChanges: boolean },
  list: ListPort,
): ListFeature {
  const { runway } = list.parts;
  const leaving = leavingRows(host, runway);
  const running = new Map<Animation, HTMLElement>();
  let change: Change | undefined;
  let hasHadRows = false;
  /** The scroll offset at which the leaving rows were placed. */
  let placedAt: { offset: number; travelled: number } | undefined;

  const shown = (): Shown[] =>
    list.mounted.filter(
      (each): each is Shown => Boolean(each.element) && !each.parked && each.item !== MISSING,
    );

  function viewTest(): (rect: DOMRect) => boolean {
    const view = viewportOf(list.layout.scroll!.scroller);
    return ({ top, bottom, left, right }) =>
      bottom > view.top && top < view.bottom && right > view.left && left < view.right;
  }

  /** The list measures rows by their rectangles, so it must not see them on their way. */
  function showAnimations(isOn: boolean): void {
    for (const [{ effect }, element] of running)
      (effect as KeyframeEffect).target = isOn ? element : null;
  }

  function stop(): void {
    for (const animation of running.keys()) animation.cancel();
    running.clear();
  }

  function begin(source: ItemSource): void {
    const ms = duration.read(styleOf(host).getPropertyValue('--list-change-duration') || undefined);
    if (ms === 0 || prefersReducedMotion()) return;
    const isInView = viewTest();
    const looks = shown().map(({ element, key, level }): Look => {
      const rect = element.getBoundingClientRect();
      const copy = isInView(rect) ? leaving.copy(element) : undefined;
      return { key, level, rect, copy, opacity: Number(styleOf(element).opacity) };
    });
    const { travelled } = list.layout.position.reading;
    const timing = { duration: ms ?? DEFAULT_MS, easing: 'ease-out' };
    const current = (change = { looks, source, travelled, timing });
    // A framework renders its rows a moment later, so every layout pass before the paint restarts the animations.
    requestAnimationFrame(() => setTimeout(() => change === current && (change = undefined)));
  }

  function play({ looks, source, timing }: Change): void {
    stop();
    const isInView = viewTest();
    const all = shown()
      .sort((a, b) => a.place - b.place)
      .map((each) => ({
        ...each,
        rect: each.element.getBoundingClientRect(),
        look: looks.find((look) => isSame(look, each)),
      }));
    const unseen = all.filter(({ look, level }) => !look && !level);
    const oldIndices = locate(source, unseen);
    const [first, last] = [all.find(({ look }) => look), all.findLast(({ look }) => look)];
    const isNew = (each: (typeof all)[0]): boolean =>
      oldIndices[unseen.indexOf(each)] === undefined;

    for (const each of all) {
      const { element, rect, look, place, index, level } = each;
      // A row that existed before but was not mounted slides in along with its neighbour.
      const row = level ? all.find((other) => !other.level && other.index === index) : each;
      const edge = first && (place < first.place ? first : place > last!.place && last);
      const leader = look ? each : edge && row && (row.look || !isNew(row)) && edge;
      const [x, y] = (['left', 'top'] as const).map((side) =>
        leader ? leader.look!.rect[side] - leader.rect[side] : 0,
      );
      const opacity = look?.opacity ?? (leader ? 1 : 0);
      const moves = Math.hypot(x, y) >= 1;
      const fades = opacity < Number(styleOf(element).opacity) - 0.01;
      const from = new DOMRect(rect.x + x, rect.y + y, rect.width, rect.height);
      if (!(moves || fades) || !(isInView(rect) || isInView(from))) continue;
      const start = { ...(moves && { translate: `${x}px ${y}px` }), ...(fades && { opacity }) };
      const animation = element.animate([{ ...start, offset: 0 }], timing);
      animation.onfinish = () => running.delete(animation);
      running.set(animation, element);
    }

    for (const look of looks)
      if (all.some((each) => isSame(look, each))) look.copy?.remove();
      else if (look.copy) leaving.place(look.copy, look.rect, timing);
    placedAt = list.layout.position.reading;
    // Sliding rows must not bring a scrollbar to a list whose content fits.
    if (list.layout.scroll!.scroller === host && list.parts.total <= host.clientHeight)
      runway.animate({ overflow: ['clip', 'clip'] }, timing);
  }

  return {
    connect: (signal) =>
      signal.addEventListener('abort', () => {
        stop();
        leaving.clear();
      }),
    updated(_, revised) {
      const { content, position, rows } = list.layout;
      const { source } = content;
      hasHadRows ||= rows.length > 0;
      const isOther = revised?.source.items && revised.source.items !== source.items;
      const isKeyed = source.items && revised?.supplier === content.supplier;
      const isSeen = hasHadRows && position.state !== 'hidden';
      if (host.animateChanges && isOther && isKeyed && isSeen && !change) begin(source);
    },
    beforeLayout: () => showAnimations(false),
    afterLayout() {
      if (!change && !placedAt) return;
      const { reading, reason } = list.layout.position;
      if (change && (reason === 'target' || reading.travelled > change.travelled + 1))
        change = undefined;
      if (change) return play(change);
      showAnimations(true);
      // A correction of the offset moves the rows on the runway, and would leave the copies behind.
      const moved = Math.abs(reading.offset - placedAt!.offset);
      if (moved > reading.travelled - placedAt!.travelled + 1) leaving.clear();
      if (!running.size) placedAt = undefined;
    },
  };
}
