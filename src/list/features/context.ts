// What a feature is made with.
import type { ListStore } from '../data/store.js';
import type { Contents } from '../dom/content.js';
import type { FeatureSet } from '../dom/feature-set.js';
import type { RowStage } from '../dom/stage.js';
import type { ListPort } from '../dom/list-port.js';
import type { RenderedRows, RenderingHost } from '../dom/rendered-rows.js';
import type { SectionSupplier } from './headers/section.js';
import type { StickyHeaders } from './headers/sticky-headers.js';
import type { Slots } from './slots.js';
import type { Templates } from './templates/templates.js';

export interface BasicContext<
  Host = HTMLElement & { axis: 'vertical' | 'horizontal'; reverse: boolean },
> {
  host: Host;
  list: ListPort & {
    contents: Contents;
    stage: RowStage;
    featureSet: FeatureSet;
    pauseSnappingBy(pause: () => () => void): void;
  };
}

/** `Host` is what the feature needs of the list's element. */
export interface StickyContext<Host = HTMLElement> extends BasicContext<Host> {
  store: ListStore;
  templates: Templates;
  headers: StickyHeaders;
  slots: Slots;
  toggleState(name: string, on: boolean): void;
  /** These are set by the features that supply rows in another way. */
  createHostRows?(): SectionSupplier;
  DividedRows?: typeof RenderedRows<RenderingHost>;
}
