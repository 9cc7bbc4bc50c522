import { report } from '../../core/element/report.js';
import type { ListFeature } from './list-handle.js';

/** The order in which the features' hooks run. Within a phase, none depends on another. */
const PHASES = [
  // The reader's focus, input and gestures, and what the query is asked.
  'input',
  'supply',
  'columns',
  'templates',
  'query',
  // What stands in for the rows, or fills them.
  'content',
  // Where the list opens and stays.
  'following',
  'position',
  'sections',
  'layout',
  // What depends on the widths that the layout has given.
  'chrome',
  // The tags around the list.
  'plugged',
] as const;

type Factory<Context> = (context: Context) => ListFeature | ListFeature[];

export interface FeatureEntry<Context> {
  phase: (typeof PHASES)[number];
  /** Asked before each update until it is true. Without it, the feature is always there. */
  isWanted?(context: Context): unknown;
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

  #host: Element;
  #ranks = new WeakMap<ListFeature, number>();
  #unstarted = new Map<FeatureEntry<never>, unknown>();
  #loading = new Set<Promise<unknown>>();
  #connection?: AbortSignal;

  constructor(host: Element) {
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

  connect(signal: AbortSignal): void {
    for (const feature of this.active) feature.connect?.(signal);
    this.#connection = signal;
  }

  add(feature: ListFeature, phase: FeatureEntry<never>['phase']): void {
    const rank = PHASES.indexOf(phase);
    this.#ranks.set(feature, rank);
    const at = this.active.findLastIndex((other) => this.#ranks.get(other)! <= rank);
    this.active.splice(at + 1, 0, feature);
  }

  #start<Context>({ phase, create }: FeatureEntry<Context>, context: Context): void {
    const made = create(context);
    if (made instanceof Promise) {
      const loading: Promise<unknown> = made
        .then((factory) => this.#start({ phase, create: factory }, context))
        .catch((cause) => {
          const message = `<${this.#host.localName}>: could not load a part of its code. ${cause}`;
          report(this.#host, 'loader', new Error(message, { cause }));
        })
        .then(() => this.#loading.delete(loading));
      return void this.#loading.add(loading);
    }
    for (const feature of [made].flat()) {
      this.add(feature, phase);
      if (this.#connection?.aborted === false) feature.connect?.(this.#connection);
    }
  }
}
