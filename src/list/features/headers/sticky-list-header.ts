import { ScrollworkElement } from '../../../core/element/element.js';

/** The box around a header that the list renders. It is an element so that it can have states. */
export class StickyListHeader extends ScrollworkElement {
  static override tag = 'sticky-list-header';

  setHeaderState(name: string, on: boolean): void {
    this.toggleState(name, on);
  }

  // Its content belongs to the list, so it needs no shadow root and no updates.
  override connectedCallback(): void {}

  override disconnectedCallback(): void {}
}
