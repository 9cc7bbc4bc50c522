export type Axis = 'vertical' | 'horizontal';

/** Top and bottom, or the two sides in writing order. */
export type Edge = 'start' | 'end';

export const AXES: readonly Axis[] = ['vertical', 'horizontal'];

/** The DOM's names for each axis, so that logic is written once. */
export const NAMES = {
  vertical: {
    size: 'height',
    near: 'top',
    far: 'bottom',
    point: 'clientY',
    border: 'clientTop',
    client: 'clientHeight',
    outer: 'offsetHeight',
    content: 'scrollHeight',
    offset: 'scrollTop',
    overflow: 'overflowY',
    overscroll: 'overscrollBehaviorY',
    logical: 'block',
    flex: 'column',
  },
  horizontal: {
    size: 'width',
    near: 'left',
    far: 'right',
    point: 'clientX',
    border: 'clientLeft',
    client: 'clientWidth',
    outer: 'offsetWidth',
    content: 'scrollWidth',
    offset: 'scrollLeft',
    overflow: 'overflowX',
    overscroll: 'overscrollBehaviorX',
    logical: 'inline',
    flex: 'row',
  },
} as const;
