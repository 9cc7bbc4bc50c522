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
    client: 'clientHeight',
    outer: 'offsetHeight',
    content: 'scrollHeight',
    offset: 'scrollTop',
    overflow: 'overflowY',
    overscroll: 'overscrollBehaviorY',
    logical: 'block',
  },
  horizontal: {
    size: 'width',
    near: 'left',
    far: 'right',
    point: 'clientX',
    client: 'clientWidth',
    outer: 'offsetWidth',
    content: 'scrollWidth',
    offset: 'scrollLeft',
    overflow: 'overflowX',
    overscroll: 'overscrollBehaviorX',
    logical: 'inline',
  },
} as const;
