import type { ReactiveElement } from 'lit';
import { lateCode } from '../../core/element/late-code.js';
import type { ListFeature } from './list-handle.js';

/** The order in which the features' hooks run. Within a phase, none depends on another. */
export const PHASE = {
  // The reader's focus, input and gestures, and what the query is asked.
  input: 0,
  supply: 1,
  columns: 2,
  templates: 3,
  query: 4,
  // What stands in for the rows, or fills them.
  content: 5,
  // Where the list opens and stays.
  following: 6,
  position: 7,
  sections: 8,
  layout: 9,
  // What depends on the widths that the layout has given.
  chrome: 10,
  // The tags around the list.
  plugged: 11,
} as const;

type Phase = (typeof PHASE)[keyof typeof PHASE];

type Factory<Context> = (context: Context) => ListFeature | ListFeature[];

export interface FeatureEntry<Context> {
  phase: Phase;
  /** Asked before each update until it is true. Without it, the feature is always there. */
  isWanted?(context: Context): unknown;
  /** Whether the list's updates go on while the feature's code is on its way. */
  isBackground?: boolean;
  /**
   * May return a promise of the real factory, and the list's update then waits. The loader's build
   * turns each `onDemand(factory)` into that.
   */
  create(context: Context): ReturnType<Factory<Context>> | Promise<Factory<Context>>;
}

/** Marks a factory whose module the loader fetches only once it is wanted. Other builds have it already. */
export const onDemand = <T>(factory: T): T => factory;

/** The features that one list has by now, in the order of their phases. */
export class FeatureSet {
  readonly active: ListFeature[] = [];

  #host: ReactiveElement;
  #phases = new WeakMap<ListFeature, Phase>();
  #unstarted = new Map<FeatureEntry<never>, unknown>();
  #loading = new Set<Promise<unknown>>();
  #connection?: AbortSignal;

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  get isLoading(): boolean {
    return this.#loading.size > 0;
  }

  use<Context>(entries: FeatureEntry<Context>[], context: Context): void {
    for (const entry of entries) {
      if (entry.isWanted) this.#unstarted.set(entry, context);
      else this.#start(entry, context);
    }
  }

  /** Starts the features that have become wanted. Returns a promise while the code of any is on its way. */
  startWanted(): Promise<unknown> | undefined {
    for (const [entry, context] of this.#unstarted) {
      if (!entry.isWanted!(context as never)) continue;
      this.#unstarted.delete(entry);
      this.#start(entry, context as never);
    }
    return this.isLoading ? Promise.all(this.#loading) : undefined;
  }

  /** Has the list's updates wait for a promise, which must not reject. */
  waitFor(promise: Promise<unknown>): void {
    const loading: Promise<unknown> = promise.then(() => this.#loading.delete(loading));
    this.#loading.add(loading);
  }

  connect(signal: AbortSignal): void {
    for (const feature of this.active) feature.connect?.(signal);
    this.#connection = signal;
  }

  add(feature: ListFeature, phase: Phase): void {
    this.#phases.set(feature, phase);
    const at = this.active.findLastIndex((other) => this.#phases.get(other)! <= phase);
    this.active.splice(at + 1, 0, feature);
  }

  #start<Context>({ phase, isBackground, create }: FeatureEntry<Context>, context: Context): void {
    const made = create(context);
    if (made instanceof Promise) {
      const started = made.then((factory) => this.#start({ phase, create: factory }, context));
      const waiting = { busy: true };
      const loading = lateCode(this.#host, 'a feature', started).then(() => {
        waiting.busy = false;
        this.#host.requestUpdate();
      });
      return isBackground ? this.add(waiting, phase) : this.waitFor(loading);
    }
    for (const feature of [made].flat()) {
      this.add(feature, phase);
      if (this.#connection?.aborted === false) feature.connect?.(this.#connection);
    }
  }
}
