// What every subject of the random test shares: its dice, its log, and the shape of a step.
import { frames, insert, rectOf, steady } from '../support/page.js';

export const HEADER = 24;

/** Mulberry32: the same seed gives the same run. */
function randomFrom(seed) {
  return () => {
    let t = (seed = (seed + 0x6d2b79f5) | 0);
    t = Math.imul(t ^ (t >>> 15), t | 1);
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
}

/**
 * A subclass fills `root`, in which `findElements()` names its `list`. `stillChanges(keep)`, `moves()` and `inputs()` return its
 * actions by name. `noteReading()` returns `keep`, which names the row being read, and `moved()`,
 * which says if that row has left its place. `fault()` says what else is wrong.
 */
export class RandomSubject {
  /** The properties that a copy starts afresh with. */
  static state = ['position', 'activeIndex'];

  log = [];

  /** `frame` is the box in the test's page. It is the `root`, unless it holds a page of its own. */
  constructor(seed, left, top, tag = 'div') {
    this.random = randomFrom(seed);
    this.frame = this.root = insert(`<${tag} style="position: fixed; left: ${left}px; top: ${top}px;
      width: 120px; height: 280px; border: 0; background: white"></${tag}>`);
    const page = this.frame.contentDocument;
    if (!page) return;
    // Every other page is in quirks mode, where the body stands for the viewport.
    page.write(seed % 2 ? '<!doctype html>' : '<html>');
    page.write('<body style="margin: 0"><div></div>');
    page.close();
    this.root = page.body.firstChild;
  }

  between = (low, high) => low + Math.floor(this.random() * (high - low + 1));
  pick = (...options) => options[this.between(0, options.length - 1)];

  /** Does one random thing, and returns what is wrong afterwards, if anything. */
  async step(byInput) {
    const { keep, moved } = this.noteReading();
    const kind = byInput ? 'input' : this.pick('still', 'still', 'still', 'move', 'move', 'burst');
    if (kind === 'burst') await this.#burst();
    else if (kind === 'still') await this.#act(this.stillChanges(keep));
    else await this.#act(byInput ? this.inputs() : this.moves());
    const { list } = this;
    if (byInput) {
      // An edge effect moves rows and leaves the offset as it is.
      const row = () => rectOf(list.querySelector('[data-index]') ?? list);
      await steady(() => [list.scroller.scrollTop, list.scroller.scrollLeft, row()], 15);
    }
    await list.layoutComplete;
    return (kind === 'still' && moved()) || this.anyFault();
  }

  async anyFault() {
    return (await this.fault()) || this.selectionFault?.();
  }

  /** Swaps its elements for copies, as Turbo does for Back. Script then gives them their properties again. */
  copy() {
    const original = this.root.firstElementChild;
    // A frame has no definitions of its own.
    const copy = document.importNode(original, true);
    const [olds, news] = [original, copy].map((top) => [top, ...top.querySelectorAll('*')]);
    const settings = olds.map((element) =>
      [...(element.constructor.elementProperties?.keys() ?? [])]
        .filter((name) => !this.constructor.state.includes(name))
        .map((name) => [name, element[name]]),
    );
    original.replaceWith(copy);
    for (const [at, element] of news.entries())
      for (const [name, value] of settings[at]) if (element[name] !== value) element[name] = value;
    this.findElements();
  }

  #act(actions) {
    const [name, act] = this.pick(...Object.entries(actions));
    this.log = [...this.log.slice(-7), name];
    return act();
  }

  /** Actions that do not wait for one another, so that each meets the last one half done. */
  async #burst() {
    this.log.push('(burst)');
    for (let left = this.between(2, 4); left--;) {
      await this.#act(this.random() < 0.5 ? this.stillChanges() : this.moves());
      await frames(this.between(0, 1));
    }
  }
}
