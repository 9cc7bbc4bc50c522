import { clamp } from '../../physics/clamp.js';

/** How far a section has scrolled, and whether its header is stuck. */
export interface StickyState<Index = unknown> {
  /** The item's `index` option; in a list, the index of the section's first row. */
  index: Index;
  /** `offset / contentSize`, from 0 to 1. */
  position: number;
  /** The px scrolled past the start edge; with `header-align="end"`, the px yet to come in. */
  offset: number;
  sticky: boolean;
  /** The size of header and content together, without padding. */
  contentSize: number;
}

export interface StickyGeometry {
  /** The item's leading edge, from the viewport's, after insets. */
  top: number;
  viewport: number;
  header: number;
  size: number;
  atEnd: boolean;
}

/** Where the header lies within its item, when `minOffset` px of the item must remain for it. */
export function headerPlace(geometry: StickyGeometry, minOffset: number): number {
  const { top, viewport, header, size, atEnd } = geometry;
  return atEnd
    ? Math.min(size, Math.max(viewport - top, minOffset)) - header
    : clamp(-top, 0, size - minOffset);
}

export function stickyState(
  index: unknown,
  geometry: StickyGeometry,
  minOffset: number,
): StickyState {
  const { top, viewport, header, size, atEnd } = geometry;
  const offset = atEnd ? size - clamp(viewport - top, 0, size) : clamp(-top, 0, size);
  const position = size ? offset / size : 0;
  const inPlace = Math.abs(headerPlace(geometry, minOffset) - headerPlace(geometry, header)) < 0.01;
  return {
    index,
    position,
    offset,
    sticky: position > 0 && position < 1 && inPlace,
    contentSize: size,
  };
}
