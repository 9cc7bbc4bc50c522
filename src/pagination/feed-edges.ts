import type { Edge } from '../core/scroll/axis.js';
import { flatContains } from '../core/page/dom.js';
import { contentBoxes } from '../core/scroll/find-scroller.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { scaleAlong, viewportOf } from '../core/scroll/viewport.js';

/** With less than this of the feed in view, the user is reading what lies beyond it. */
const LEAST_IN_VIEW = 64;

/** Tells whether the ends of a feed are near, measuring only when they could be. */
export class FeedEdges {
  readonly position: ScrollPosition;
  /** Whether the feed lies within the scroller, where other content may come before and after it. */
  readonly inFlow: boolean;
  /** The element whose children are the feed. */
  readonly content: Element;

  #host: Element;
  /** How much must move or resize before an edge can be near. */
  #slack = { start: 0, end: 0 };
  #last = { offset: 0, max: 0, viewport: 0 };

  constructor(host: Element, position: ScrollPosition) {
    const { scroller } = (this.position = position);
    this.#host = host;
    this.inFlow = flatContains(scroller, host);
    this.content = this.inFlow ? host : scroller;
  }

  /** Whether the feed's scroller is within the host. */
  get wrapsScroller(): boolean {
    return !this.inFlow && flatContains(this.#host, this.content);
  }

  /** Call once a frame, before `isNear`. */
  advance(): void {
    const { offset, max, viewport } = this.position.vertical;
    const last = this.#last;
    const change =
      Math.abs(offset - last.offset) +
      Math.abs(max - last.max) +
      Math.abs(viewport - last.viewport);
    this.#slack.start -= change;
    this.#slack.end -= change;
    this.#last = { offset, max, viewport };
  }

  invalidate(): void {
    this.#slack.start = this.#slack.end = 0;
  }

  isNear(edge: Edge, preload: number): boolean {
    const { offset, max, viewport, unreached } = this.position.vertical;
    if (this.#slack[edge] > 0 || unreached[edge] || !viewport) return false;
    const [toEdge, fromOther] = edge === 'end' ? [max - offset, offset] : [offset, max - offset];
    let distance = toEdge;
    if (this.inFlow) {
      const [box] = this.#host.shadowRoot!.querySelector(`.${edge}`)?.getClientRects() ?? [];
      if (!box) return false;
      const { scroller } = this.position;
      const { top, bottom } = viewportOf(scroller);
      const onScreen = edge === 'end' ? box.top - bottom : top - box.bottom;
      distance = onScreen / scaleAlong(scroller, 'vertical');
    }
    const passed = -distance - viewport + Math.min(LEAST_IN_VIEW, fromOther);
    this.#slack[edge] = Math.max(distance - preload, passed) - 1;
    return this.#slack[edge] <= 0;
  }

  /** Differs whenever the feed has gained or lost something. */
  fingerprint(): string {
    let [parent, boxes] = [this.content, contentBoxes(this.content)];
    // A wrapper may keep its size, as a grid does while a row fills up.
    while (boxes.length === 1 && boxes[0].childElementCount) {
      parent = boxes[0];
      boxes = contentBoxes(parent);
    }
    const height = boxes.reduce((sum, box) => sum + box.scrollHeight, 0);
    return `${boxes.length} ${height} ${parent.textContent!.length}`;
  }
}
