import { listen } from '../../core/element/events.js';
import { languageOf } from '../../core/page/language.js';
import type { Scrubber } from './scrubber.js';
import type { Stop } from './stops.js';
import type { Look } from './view.js';

/** Letters typed within this many ms of each other are one word. */
const TYPING_MS = 700;
const PAGE_SHARE = 0.1;

function stopForKey(key: string, { scale, current }: Look, isRtl: boolean): Stop | undefined {
  const step = (way: number): Stop => scale.at(way > 0 ? current.end : current.start - 1);
  const page = (way: number): Stop => {
    const stop = scale.atShare(scale.shareOf(current) + way * PAGE_SHARE);
    return (stop.start - current.start) * way > 0 ? stop : step(way);
  };
  if (/^(Home|End)$/.test(key)) return scale.atShare(Number(key === 'End'));
  if (/^Page/.test(key)) return page(key === 'PageUp' ? -1 : 1);
  if (!/^Arrow/.test(key)) return undefined;
  return step(key === 'ArrowDown' || key === (isRtl ? 'ArrowLeft' : 'ArrowRight') ? 1 : -1);
}

/** Lets a slider's keys and typing choose a section, until `signal` aborts. */
export function watchKeys(scrubber: Scrubber, signal: AbortSignal): void {
  const { view } = scrubber;
  let typed = '';
  let typedAt = -Infinity;

  function stopForLetter({ key, timeStamp }: KeyboardEvent, { scale, current }: Look) {
    const lang = languageOf(view.slider);
    const word = timeStamp - typedAt < TYPING_MS && typed !== key ? typed + key : '';
    const stop = word ? scale.search(word, current.start, lang) : undefined;
    // A letter that goes on with no label begins a new word. The same letter again finds the next.
    typed = stop ? word : key;
    typedAt = timeStamp;
    return stop ?? scale.search(key, current.end, lang);
  }

  const onKey = (event: KeyboardEvent): void => {
    const { key, ctrlKey, altKey, metaKey } = event;
    const look = scrubber.lookNow();
    if (!look || ((ctrlKey || altKey || metaKey) && !event.getModifierState('AltGraph'))) return;
    const stop =
      key.length === 1
        ? stopForLetter(event, look)
        : stopForKey(key, look, view.frame.style.direction === 'rtl');
    if (!stop) return;
    event.preventDefault();
    scrubber.goTo(stop);
  };
  listen(view.slider, 'keydown', onKey, signal, { passive: false });
}
