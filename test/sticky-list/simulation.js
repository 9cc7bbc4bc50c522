// The engine on a page that is only numbers, beside a list that lays out every item.
import { Engine } from '../../src/list/engine/engine.ts';
import { naturalOrder, nearestPlace } from '../../src/list/model/order.ts';
import { Sections } from '../../src/list/model/sections.ts';

// Frames come when a test says.
globalThis.requestAnimationFrame = globalThis.cancelAnimationFrame = () => {};

const clamp = (value, min, max) => Math.max(min, Math.min(max, value));
const HEADERS = [31, 17];

/**
 * `count` items of `sizeAt(index)` px, `columns` to a line. `groups` gives each level's number of
 * items to a section; each section starts a line and has a header.
 */
export class Simulation {
  offset = 0;
  total = 0;
  windowStart = 0;
  /** The px of each write to the offset. */
  writes = [];
  activity = { input: 'script', phase: 'idle', atRest: true };
  travelled = 0;
  hidden = false;
  #change;

  constructor({ count, sizeAt, size, columns = 1, groups = [], overscan }) {
    Object.assign(this, { size, columns, groups, overscan });
    this.revise(count, sizeAt);
    const self = this;
    const stage = {
      batchSize: 16,
      get outdated() {
        return Boolean(self.#change);
      },
      adopt: () => [this.#change, (this.#change = undefined)][0],
      show: (range) => this.#show(range),
      track: (place) => () => place,
    };
    const read = () => this.#read();
    const viewport = {
      read,
      peek: read,
      placeWindow: (start) => (this.windowStart = start),
      resize: (total) => this.total !== (this.total = total),
      scrollBy: (px) => (this.writes.push(px), this.#move(px)),
    };
    const hooks = { held: () => [], pin() {}, overfull() {}, afterLayout() {} };
    this.engine = new Engine(stage, viewport, hooks);
    this.engine.layOut();
  }

  /** Scrolls as `input` would, and returns the px that the offset moved. */
  scroll(px, input) {
    this.activity = { input, phase: input === 'script' ? 'programmatic' : 'drag', atRest: false };
    const moved = this.#move(px);
    this.travelled += Math.abs(moved);
    this.engine.scrolled();
    return moved;
  }

  rest() {
    this.activity = { input: 'script', phase: 'idle', atRest: true };
    this.engine.scrolled();
  }

  /** Queues new data, in which each old item is `shift` places further on. */
  revise(count, sizeAt, shift = 0) {
    const range = { start: 0, end: count };
    const order = naturalOrder(range);
    const levels = this.groups.map((items) => ({ keyAt: (index) => Math.floor(index / items) }));
    const sections = new Sections(range, levels);
    const lineAt = (place) => {
      const section = sections.pathAt(place).at(-1) ?? range;
      const start = place - ((place - section.start) % this.columns);
      return { start, end: Math.min(start + this.columns, section.end) };
    };
    const sectionsAt = (place) => sections.pathAt(place);
    const { start = 0, end = 0 } = this.engine?.position.window ?? {};
    const oldOrder = this.shape?.order ?? order;
    const { overscan } = this;
    this.sizeAt = sizeAt;
    this.shape = { order, lineAt, sectionsAt, anchor: 0, reverse: false, overscan };
    this.#change = {
      shape: this.shape,
      oldOrder,
      survivors: Array.from({ length: end - start }, (_, at) => ({
        from: start + at,
        to: start + at + shift,
      })),
      locate: (places) => places.map((place) => place + shift),
      sameIndex: (place) => nearestPlace(order, place),
      isReorder: () => false,
    };
  }

  /** Where the items lie if these lines are laid out alone. */
  layOut({ start, end }) {
    const { lineAt, sectionsAt } = this.shape;
    const window = { start, end, rows: [], size: 0, sections: this.groups.map(() => []) };
    for (let place = start; place < end;) {
      sectionsAt(place).forEach((section, level) => {
        if (place !== start && place !== section.start) return;
        window.size += HEADERS[level];
        window.sections[level].push({ ...section, size: HEADERS[level] });
      });
      const sizes = Array.from({ length: lineAt(place).end - place }, (_, at) =>
        this.sizeAt(place + at),
      );
      const line = { start: window.size, end: (window.size += Math.max(...sizes)) };
      sizes.forEach((_, at) => {
        const stride = at === sizes.length - 1 ? line.end - line.start : 0;
        window.rows.push({ start: line.start, end: line.end, stride, coverStart: 0, coverEnd: 0 });
      });
      place += sizes.length;
    }
    return window;
  }

  /** The px from the viewport's start to this mounted item's. */
  depthOf(place) {
    const { rows, start } = this.engine.position.window;
    return this.windowStart + rows[place - start].start - this.offset;
  }

  #show(range) {
    const { order } = this.shape;
    const ends = { hasFirst: range.start === order.min, hasLast: range.end === order.max };
    return { ...this.layOut(range), ...ends, divider: 0 };
  }

  #move(px) {
    const from = this.offset;
    this.offset = Math.round(clamp(from + px, 0, this.total - this.size));
    return this.offset - from;
  }

  #read() {
    if (this.hidden) return undefined;
    this.#move(0);
    const { offset, size, travelled } = this;
    const constant = { inset: 0, pushed: 0, inputCount: 0, announcesEnd: true, scroller: 'own' };
    return { start: offset, offset, size, travelled, ...constant, ...this.activity };
  }
}
