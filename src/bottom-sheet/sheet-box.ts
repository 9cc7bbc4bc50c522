import { prefersReducedMotion, styleOf, windowOf } from '../core/page/dom.js';
import { animate } from '../core/page/frame.js';
import { scaleOf, zoomOf } from '../core/scroll/viewport.js';
import { springMotion, type Spring } from '../physics/spring.js';
import type { Room } from './snap-points.js';

const SPRING: Spring = { mass: 1, stiffness: 420, dampingRatio: 1 };
/** Rectangles are off by less than this many px. */
const NOISE = 0.01;

type Part = 'backdrop' | 'sheet' | 'handle' | 'header' | 'body' | 'end' | 'footer' | 'guard';

/** The sheet's boxes: measures them, and sizes and animates the sheet. */
export class SheetBox {
  readonly dialog: HTMLDialogElement;
  room: Room = { available: 0, content: 0, chrome: 0 };
  /** How much of it shows. */
  height = 0;
  /** Below this it slides out of view rather than shrinks. */
  lowest = 0;
  /** The window's px for each of its own: the top layer escapes transforms, but not CSS zoom. */
  zoom = 1;
  /** Where the spring is taking it. */
  target?: number;

  #measured = '';
  #stopSpring?: () => void;

  constructor(dialog: HTMLDialogElement) {
    this.dialog = dialog;
  }

  part(name: Part): HTMLElement {
    return this.dialog.querySelector(`.${name}`)!;
  }

  /** The parts that drag it, the handle first. */
  get grips(): HTMLElement[] {
    return [this.part('handle'), this.part('header'), this.part('footer')];
  }

  /** Returns whether the room has changed. `scroller` keeps its offset meanwhile. */
  measure(scroller: Element): boolean {
    const { dialog } = this;
    const [sheet, body, end] = [this.part('sheet'), this.part('body'), this.part('end')];
    // An on-screen keyboard shrinks the visual viewport. So does a pinch, which is no reason to move.
    const view = windowOf(dialog).visualViewport;
    const covered = view && view.scale < 1.01;
    this.zoom = zoomOf(dialog);
    dialog.style.top = covered ? `${view.offsetTop / this.zoom}px` : '';
    dialog.style.height = covered ? `${view.height / this.zoom}px` : '';

    const available = dialog.clientHeight;
    const chrome = (): number => sheet.offsetHeight - body.clientHeight;
    const sizes = (): string => `${available} ${chrome()} ${Math.min(end.offsetTop, available)}`;
    if (this.height && sizes() === this.#measured) return false;

    // Content may stretch to fill the sheet, so measure it with the sheet at its full height.
    const { height } = sheet.style;
    const offsets = [body, scroller].map((box) => [box, box.scrollTop] as const);
    sheet.style.height = `${available}px`;
    const content = Math.min(available, Math.ceil(available - this.#spare - NOISE));
    const old = JSON.stringify(this.room);
    this.room = { available, content, chrome: chrome() };
    sheet.style.height = height;
    for (const [box, top] of offsets) {
      if (box.scrollTop !== top) box.scrollTo({ top, behavior: 'instant' });
    }
    this.#measured = sizes();
    return old !== JSON.stringify(this.room);
  }

  /** The body's room below its content. From rectangles, since other sizes are rounded. */
  get #spare(): number {
    const [sheet, body] = [this.part('sheet'), this.part('body')];
    const scale = scaleOf(sheet, sheet.getBoundingClientRect(), 'vertical');
    const gap = body.getBoundingClientRect().bottom - this.part('end').getBoundingClientRect().top;
    const edge = body.offsetHeight - body.clientHeight - body.clientTop;
    return gap / scale - edge - parseFloat(styleOf(body).paddingBottom) - body.scrollTop;
  }

  moveTo(height: number): void {
    this.#stopSpring?.();
    this.target = undefined;
    this.draw(height);
  }

  /** `velocity` is in px/s upward. It never goes past `target`. */
  springTo(target: number, velocity: number, arrived: () => void): void {
    this.#stopSpring?.();
    this.target = target;
    const from = this.height - target;
    const motion = springMotion(from, velocity, SPRING);
    const instant = prefersReducedMotion();
    this.#stopSpring = animate((elapsed) => {
      const { distance } = motion(elapsed);
      if (!instant && distance * Math.sign(from) > 0.5) this.draw(target + distance);
      else {
        this.moveTo(target);
        arrived();
      }
      return true;
    });
  }

  draw(height: number): void {
    const { lowest } = this;
    const { style } = this.part('sheet');
    this.height = height;
    style.height = `${Math.max(height, lowest)}px`;
    style.translate = height < lowest ? `0 ${lowest - height}px` : '';
    this.part('backdrop').style.opacity = String(height / lowest);
    // Setting this on the body would restyle every row.
    for (const name of ['backdrop', 'handle', 'header', 'footer'] as const) {
      this.part(name).style.setProperty('--sheet-fraction', String(height / this.room.available));
    }
  }
}
