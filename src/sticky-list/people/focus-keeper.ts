import { NAMES, type Axis } from '../../core/scroll/axis.js';
import { elementsOf, flatChildren, isEditable } from '../../core/page/dom.js';
import { listen } from '../../core/element/events.js';
import { animate } from '../../core/page/frame.js';
import type { ListDriver } from '../list-driver.js';
import type { Row, Section } from '../rows/row.js';

const TABBABLE =
  ':is(a[href], button, input, select, textarea, summary, iframe, [contenteditable], [tabindex]):not(:disabled, [tabindex^="-"])';
/** Tab looks for the next control this many rows away, in steps. */
const TAB_REACH = [1, 8, 64, 512];

const hasTabbable = (element?: Element): boolean =>
  Boolean(element && (element.matches(TABBABLE) || flatChildren(element).some(hasTabbable)));

/** Makes the keyboard work as if every row were mounted. The stage keeps the focused row itself. */
export class FocusKeeper {
  /** Places to keep mounted until the browser has moved the focus. */
  held: number[] = [];
  #host: HTMLElement & { axis: Axis };
  #driver: ListDriver;

  constructor(host: HTMLElement & { axis: Axis }, driver: ListDriver) {
    this.#host = host;
    this.#driver = driver;
  }

  connect(signal: AbortSignal): void {
    const host = this.#host;
    const { stage } = this.#driver;
    listen<KeyboardEvent>(host, 'keydown', (event) => this.#keyPressed(event), signal);
    listen(host.ownerDocument, 'mousedown', (event) => this.#pressed(elementsOf(event)), signal, {
      capture: true,
    });
    listen(host, 'beforeinput', () => this.#bringBack(), signal);
    listen(host, 'focusin', (event) => this.#uncoverSoon(elementsOf(event)[0]), signal);
    listen(host, 'focusout', () => stage.hasParked && this.#driver.remeasure(), signal);
  }

  /** With nothing focused, WebKit sends keys to the scroller around what was last clicked, if that is still there. */
  #pressed(path: HTMLElement[]): void {
    const { stage, viewport } = this.#driver;
    const matters = !viewport.isOwn && !viewport.position?.isPage;
    stage.clicked = matters
      ? stage.mounted.holding(path.find((node) => this.#host.contains(node)) ?? null)
      : undefined;
  }

  #keyPressed(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const editing = isEditable(elementsOf(event)[0]) && !/^(Shift|Control|Alt|Meta|Page)/.test(key);
    if (key === 'Tab' || editing) this.#bringBack();
    if (key === 'Tab') this.#mountNextControl(shiftKey ? -1 : 1);
  }

  /** Scrolls back to the focused row, as the browser would if it were still in its place. */
  #bringBack(evenIfMounted = false): void {
    const driver = this.#driver;
    const { focused, mounted } = driver.stage;
    if (!focused || !(evenIfMounted || mounted.isParked(focused))) return;
    void driver.seek(driver.goals.aligned(() => focused.index, 'nearest'));
    driver.pass();
    driver.seeker.release();
  }

  #mountNextControl(direction: number): void {
    const driver = this.#driver;
    const { focused, mounted } = driver.stage;
    if (!focused) return;
    const inOrder = (): (Row | Section)[] =>
      mounted.sections.flatMap((section) => [section, ...section.rows]);
    const place = mounted.order.placeOf(
      ('rows' in focused ? focused.rows[0] : focused)?.index ?? focused.index,
    );

    for (const reach of TAB_REACH) {
      const all = direction > 0 ? inOrder() : inOrder().reverse();
      // The first header may belong above rows that are not mounted yet.
      const isMisplaced = (next: Row | Section): boolean =>
        'frame' in next && direction < 0 && next.frame.hiddenBefore > 0;
      const ahead = all.slice(all.indexOf(focused) + 1);
      const found = ahead.some((next) => hasTabbable(next.element) && !isMisplaced(next));
      if (found || (direction > 0 ? driver.layout.hasLast : driver.layout.hasFirst)) break;
      this.held = [place + direction * reach];
      driver.pass();
    }
  }

  /** The browser scrolls the focus into view, but knows nothing of stuck headers. */
  #uncoverSoon(target: HTMLElement): void {
    animate(() => {
      // WebKit scrolls to the focus only later, when the rows held for Tab are gone again.
      if (this.held.length) {
        this.#bringBack(true);
        this.held = [];
        this.#driver.remeasure();
      }
      const { stage, viewport } = this.#driver;
      const { focused } = stage;
      const section = focused && 'box' in focused ? focused.section : undefined;
      if (!section?.element || !viewport.position || !target.matches(':focus-visible'))
        return false;

      const { axis } = this.#host;
      const { near, far } = NAMES[axis];
      const { frame } = section;
      if (!frame.inFlow || viewport.position.touching || !section.rows.includes(focused!))
        return false;
      const [header, control] = [frame.holder, target].map((element) =>
        element.getBoundingClientRect(),
      );
      const isNear = frame.atEnd === viewport.position[axis].sign < 0;
      const covered = isNear ? header[far] - control[near] : control[far] - header[near];
      if (covered > 1) viewport.position.scrollBy(axis, frame.atEnd ? covered : -covered, 'key');
      return false;
    });
  }
}
