import { listen } from '../../core/element/events.js';
import { passWheel } from '../../core/gestures/scripted-scroll.js';
import { NAMES } from '../../core/scroll/axis.js';
import { followPress } from '../../core/gestures/follow-press.js';
import { railShare } from './geometry.js';
import type { Scrubber } from './scrubber.js';

/** A press that moves less than this is a tap. */
const SLOP = 3;
const ACTIVE = { passive: false };

/** Lets a finger, a pen or the mouse work the slider, until `signal` aborts. */
export function watchPointer(scrubber: Scrubber, signal: AbortSignal): void {
  const { slider } = scrubber.view;
  const pressed = (press: PointerEvent): void => {
    // A second finger leaves the slider to the first.
    if (!press.button && !scrubber.isHeld && scrubber.view.look) drag(scrubber, press, signal);
  };
  listen(slider, 'pointerdown', pressed, signal);
  // The press selects no text, and drags nothing else.
  listen(slider, 'mousedown', (event) => event.preventDefault(), signal, ACTIVE);

  const turned = (event: WheelEvent): void => {
    const { scroll } = scrubber;
    if (scroll && !scroll.isPage) passWheel(event, scroll);
  };
  listen(slider, 'wheel', turned, signal, ACTIVE);
}

function drag(scrubber: Scrubber, press: PointerEvent, signal: AbortSignal): void {
  const { slider, lane, marks, look } = scrubber.view;
  const { axis, kind, scale, progress } = look!;
  const scroll = scrubber.scroll!;
  const { point, size, near, far } = NAMES[axis];
  const { sign } = scroll[axis];
  const rect = slider.getBoundingClientRect();
  const room = lane.getBoundingClientRect()[size] - rect[size];
  let isTap = true;
  let letGo: (() => void) | undefined;
  let reached: number | undefined;

  const release = (): void => {
    letGo?.();
    scrubber.hold(false);
  };
  const follow = (event: PointerEvent): void => {
    const travel = (event[point] - press[point]) * sign;
    isTap &&= Math.abs(travel) < SLOP;
    if (kind === 'rail') {
      const along = ((event[point] - rect[sign > 0 ? near : far]) * sign) / rect[size];
      const stop = scale.atShare(railShare(along, marks.length, isTap));
      if (reached !== (reached = stop.start)) scrubber.goTo(stop);
    } else if (!isTap) {
      // Start only now, because `touchstart` comes after `pointerdown` and would override this.
      letGo ??= scroll.hold('thumb');
      scrubber.scrollTo(progress + travel / room);
    }
  };
  followPress(press, slider.ownerDocument, signal, follow, release);
  // A press that script made may have no pointer to capture.
  if (press.isTrusted) slider.setPointerCapture(press.pointerId);
  slider.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
  scrubber.hold(true);
  follow(press);
}
