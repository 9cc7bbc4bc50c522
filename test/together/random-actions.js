// What can happen to any subject of the random test. Each function returns actions by name.
import { middle } from '../auto-scroll/middle-button.js';
import { viewportOf } from '../sticky-list/harness.js';
import { engine, mouse, press, touch, wheel } from '../support/input.js';
import { frames, rectOf } from '../support/page.js';

/** Changes that must leave the row being read where it is. */
export function anyStillChanges({ list, root, frame, configuration, between, pick }) {
  const hideUntilShown = async (hide, show) => (hide(), await frames(between(0, 2)), show());
  const { parentNode } = root;
  return {
    resize: () =>
      Object.assign(frame.style, {
        width: `${between(80, 125)}px`,
        height: `${between(200, 290)}px`,
      }),
    refresh: () => list.refresh(),
    scrollbars: () => (configuration.scrollbars = pick('auto', 'thin', 'none', 'always')),
    overscroll: () => (configuration.overscroll = pick('auto', 'none', 'glow', 'stretch')),
    physics: () => (configuration.physics = pick('auto', 'clamping', 'bouncing')),
    dragDevices: () => (configuration.dragDevices = pick('touch pen', 'touch pen mouse')),
    role: () => list.setAttribute('role', pick('list', 'feed')),
    dir: () => ((frame.contentDocument ?? root).dir = pick('ltr', 'rtl')),
    hide: () =>
      hideUntilShown(
        () => (frame.hidden = true),
        () => (frame.hidden = false),
      ),
    detach: () =>
      hideUntilShown(
        () => root.remove(),
        () => parentNode.append(root),
      ),
  };
}

export function anyMoves(subject) {
  const { list, root, between, pick } = subject;
  const { scroller } = list;
  const sideways = list.axis === 'horizontal';
  const offset = sideways ? 'scrollLeft' : 'scrollTop';
  const far = sideways
    ? scroller.scrollWidth * (root.matches(':dir(rtl)') ? -1 : 1)
    : scroller.scrollHeight;
  return {
    step: () => (scroller[offset] += between(-400, 400)),
    leap: () => (scroller[offset] = Math.sign(far) * between(0, Math.abs(far))),
    edge: () => (scroller[offset] = pick(0, far)),
    jump: () =>
      list.scrollToIndex(subject.someIndex(), {
        align: pick('start', 'center', 'end', 'nearest'),
      }),
    smoothJump: () => void list.scrollToIndex(subject.someIndex(), { behavior: 'smooth' }),
    position: () => (list.position = { index: subject.someIndex(), offset: between(0, 9) }),
    detachList: async () => {
      const { parentNode } = list;
      list.remove();
      await frames(between(0, 2));
      parentNode.append(list);
    },
    copy: () => subject.copy(),
    reverse: () => (list.reverse = !list.reverse),
  };
}

/** Where the scrollbar's thumb is, and some other point of its track. */
function thumbPath({ list, root, frame, between }) {
  const { left, top, right, bottom } = rectOf(frame);
  const { scrollTop, scrollHeight, clientHeight, scrollLeft, scrollWidth, clientWidth } =
    list.scroller;
  const along = (offset, content, view) => 24 + ((view - 48) * offset) / (content - view || 1);
  const rtl = root.matches(':dir(rtl)');
  if (list.axis === 'horizontal') {
    const y = viewportOf(list).top + list.scroller.offsetHeight - 4;
    const distance = along(Math.abs(scrollLeft), scrollWidth, clientWidth);
    return [rtl ? right - distance : left + distance, between(left, right)].map((x) => ({ x, y }));
  }
  const x = rtl ? left + 4 : right - 4;
  const ys = [top + along(scrollTop, scrollHeight, clientHeight), between(top, bottom)];
  return ys.map((y) => ({ x, y }));
}

export function anyInputs(subject) {
  const { list, frame, between, pick } = subject;
  const { left, top, right, bottom } = rectOf(frame);
  const sideways = list.axis === 'horizontal';
  const at = { x: (left + right) / 2, y: sideways ? top + 15 : (top + bottom) / 2 + 30 };
  const [dx, dy] = sideways ? [0.5, 0] : [0, 1];
  const away = (px) => ({ x: at.x + px * dx, y: at.y + px * dy });
  const keys = sideways ? ['ArrowLeft', 'ArrowRight'] : ['ArrowDown', 'ArrowUp'];
  return {
    wheel: () => ((px) => wheel(at, px * dy, px * dx))(pick(-600, -120, 120, 600)),
    key: async () => (
      await mouse.click(at),
      press(pick('PageDown', 'PageUp', ...keys, 'Home', 'End'))
    ),
    thumb: async () => {
      await mouse.drag(...thumbPath(subject));
      await mouse.up();
      getSelection().removeAllRanges();
    },
    middleClick: async () => {
      await middle.click(at);
      await mouse.move(away(pick(-70, 70)));
      await frames(between(2, 10));
      await press('Escape');
    },
    mouseDrag: async () => {
      await mouse.drag(at, away(pick(-80, 80)));
      await mouse.up();
      getSelection().removeAllRanges();
    },
    ...(engine === 'chromium' && {
      fling: () => ((px) => touch.fling(at, px * dx, px * dy, 120))(pick(-100, 90)),
    }),
  };
}
