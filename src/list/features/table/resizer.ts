import { styleOf } from '../../../core/page/dom.js';
import { clamp } from '../../../physics/clamp.js';
import { createPart } from '../../dom/create-part.js';

const [MIN_PX, MAX_PX] = [40, 2000];
const KEY_STEP_PX = 16;

export interface ResizerOwner {
  /** With no width, the column follows its content again. */
  resize(at: number, width?: number): void;
  /** The user has finished a change. */
  resized(at: number): void;
}

/** The author's width may lie beyond the user's range, and a value must lie within its own. */
export function showWidth(handle: Element, px: number): void {
  handle.ariaValueMin = String(Math.min(px, MIN_PX));
  handle.ariaValueMax = String(Math.max(px, MAX_PX));
  handle.ariaValueNow = String(px);
  handle.ariaValueText = `${px} px`;
}

/** The handle at a column's edge, for a pointer or the arrow keys. */
export function createResizer(host: Element, at: number, owner: ResizerOwner): HTMLElement {
  const handle = Object.assign(createPart(host, 'resizer'), {
    part: 'resizer',
    role: 'separator',
    tabIndex: 0,
    ariaOrientation: 'vertical',
  });
  const width = (): number => Number(handle.ariaValueNow);
  const resize = (px?: number): void =>
    owner.resize(at, px === undefined ? px : clamp(Math.round(px), MIN_PX, MAX_PX));
  /** The px that the column gains as the handle moves one to the right. */
  const gain = (): number =>
    (styleOf(handle).direction === 'rtl') === (handle.parentElement!.dataset.pinned === 'end')
      ? 1
      : -1;
  let drag: { pointerId: number; x: number; width: number; gain: number } | undefined;

  handle.onpointerdown = (event) => {
    if (event.button) return;
    const cell = handle.parentElement!;
    const scale = cell.getBoundingClientRect().width / cell.offsetWidth;
    drag = { pointerId: event.pointerId, x: event.clientX, width: width(), gain: gain() / scale };
    handle.setPointerCapture(event.pointerId);
  };
  // WebKit would scroll the table as the pointer nears its edge, as it does for a selection.
  handle.onmousedown = (event) => event.preventDefault();
  handle.onpointermove = ({ pointerId, clientX }) => {
    if (pointerId === drag?.pointerId) resize(drag.width + (clientX - drag.x) * drag.gain);
  };
  handle.onlostpointercapture = () => {
    if (drag && drag.width !== width()) owner.resized(at);
    drag = undefined;
  };
  handle.ondblclick = () => {
    resize();
    owner.resized(at);
  };
  handle.onkeydown = (event) => {
    const { key, shiftKey, altKey, metaKey } = event;
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if ((!direction && key !== 'Enter') || altKey || metaKey) return;
    event.preventDefault();
    resize(direction && width() + direction * gain() * (shiftKey ? 1 : KEY_STEP_PX));
    owner.resized(at);
  };
  return handle;
}
