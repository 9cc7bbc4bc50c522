// CSS cannot inherit a background, so the elements that paint one look up the page's.
import { listen } from '../element/events.js';
import { adoptSheet } from './adopt-sheet.js';
import { flatParent, styleOf, windowOf } from './dom.js';
import { schedule, type FrameTask } from './frame.js';
import { shared } from './shared.js';

const followers = shared('background-followers', () => new Set<FrameTask>());

/** Of a computed colour, from 0 to 1. It only has to tell light from dark. */
function lightnessOf(color: string): number {
  const [first, green, blue] = color.match(/(?<=[( ])[\d.]+/g)!.map(Number);
  if (/^(ok)?l/.test(color)) return color[0] === 'l' ? first / 100 : first;
  return (0.3 * first + 0.6 * green + 0.1 * blue) / (color[0] === 'r' ? 255 : 1);
}

/** The nearest opaque background from `box` outward, if the host's text can be read on it. */
function backgroundFor(host: Element, box: Element | null): string {
  const { color, floodColor: canvas } = styleOf(host);
  while (box && /^$|^rgba|\//.test(styleOf(box).backgroundColor)) box = flatParent(box);
  const background = box ? styleOf(box).backgroundColor : canvas;
  const text = lightnessOf(color);
  // The text may stand on a picture or a gradient, which says nothing of the colour behind that.
  if (Math.abs(lightnessOf(background) - text) > 0.25) return box ? background : 'Canvas';
  return text > 0.5 ? '#121212' : '#fff';
}

/**
 * Keeps `--_page-background` on the host up to date, until `signal` aborts. The search starts at
 * `nearest`, which must not be a box that is painted with the result.
 */
export function followPageBackground(
  host: Element,
  signal: AbortSignal,
  nearest: Element | null = host,
): void {
  const { ownerDocument, shadowRoot } = host;
  const view = windowOf(host);
  if (!ownerDocument.defaultView) return;
  const sheet = adoptSheet(shadowRoot!, '', signal);
  let [found, written] = ['Canvas', ''];
  const task = {
    read() {
      // An element that is not rendered has no computed colours in some browsers.
      if (!signal.aborted && styleOf(host).color) found = backgroundFor(host, nearest);
    },
    write() {
      if (found === written) return;
      // `flood-color` paints nothing here, and tells what `Canvas` is in this colour scheme.
      sheet.replaceSync(`:host{flood-color:Canvas;--_page-background:${(written = found)}}`);
      // Another element may stand on this one.
      followers.forEach(schedule);
    },
  };
  followers.add(task);
  task.write();

  // A theme is switched by an attribute, by the system or by a style sheet, and may then fade.
  const look = (): void => schedule(task);
  const mutations = new MutationObserver(look);
  for (let box = nearest; box; box = flatParent(box)) mutations.observe(box, { attributes: true });
  listen(view.matchMedia('(prefers-color-scheme: dark)'), 'change', look, signal);
  listen(ownerDocument, 'load transitionend', look, signal, { capture: true });
  signal.addEventListener('abort', () => {
    followers.delete(task);
    mutations.disconnect();
  });
}
