// The ARIA grid pattern for a table: it is one tab stop, and the arrows reach its head.
import { listen } from '../../core/element/events.js';
import { CONTROLS, elementsOf } from '../../core/page/dom.js';
import { controlInLabel } from '../dom/head-controls.js';
import { LIST_PORT, type ListPort } from '../dom/list-port.js';
import { updateAttribute } from '../dom/semantics.js';

interface ActiveCell {
  column: number;
  readonly cell: HTMLElement | undefined;
}

/** The controls that the table itself puts in cells. Enter on their cell presses them. */
const OWN_CONTROLS =
  '[data-detail-toggle], :not([data-has-detail]) > :is([data-link], [data-more])';

const isTabStop = (control: HTMLElement): boolean =>
  control.tabIndex >= 0 && !control.matches(':disabled') && control.checkVisibility();

export function gridKeys(
  wrapper: HTMLElement & { activeIndex?: number },
  host: HTMLElement & { [LIST_PORT]: ListPort; reverse?: boolean },
  cursor: ActiveCell,
  signal: AbortSignal,
): void {
  const list = host[LIST_PORT];
  const { head, runway } = list.parts;
  const headCells = (): HTMLElement[] => [
    ...head!.querySelectorAll<HTMLElement>('[role=columnheader]'),
  ];
  const headControls = (): HTMLElement[] => [
    ...head!.querySelectorAll<HTMLElement>('[part=label], [role=separator]'),
  ];
  const firstIndex = (): number | undefined => {
    const { min, max, indexAt } = list.content.shape.order;
    return min < max ? indexAt(min) : undefined;
  };

  function focusHead(cell?: HTMLElement): void {
    if (!cell) return;
    wrapper.activeIndex = undefined;
    cursor.column = headCells().indexOf(cell);
    (cell.firstElementChild as HTMLElement).focus();
  }

  /** Returns whether the key was used. */
  function onHeadKey(
    { key, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent,
    cell: HTMLElement,
  ): boolean {
    const shown = headCells().filter(({ hidden }) => !hidden);
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    const box = /^( |Enter)$/.test(key) && controlInLabel(cell, '[data-select-all]');
    if (altKey || metaKey) return false;
    if (box) return (box.click(), true);
    if (step && shiftKey)
      cell.lastElementChild!.dispatchEvent(new KeyboardEvent('keydown', { key }));
    else if (step)
      focusHead(shown[shown.indexOf(cell) + (host.matches(':dir(rtl)') ? -step : step)]);
    else if (/^(Home|End)$/.test(key) && !ctrlKey) focusHead(shown.at(key === 'Home' ? 0 : -1));
    else if (/^(Arrow|Page)Down$/.test(key)) {
      wrapper.activeIndex = firstIndex();
      host.focus();
    } else if (/^(Home|End)$/.test(key)) {
      host.focus({ preventScroll: true });
      host.dispatchEvent(
        new KeyboardEvent('keydown', { key, ctrlKey, bubbles: true, composed: true }),
      );
    } else return key === 'ArrowUp';
    return true;
  }

  function onKey(event: KeyboardEvent): boolean {
    const [target] = elementsOf(event);
    if (target.matches('[part=label]') && head!.contains(target))
      return onHeadKey(event, target.parentElement!);
    if (target !== host || event.shiftKey) return false;
    const control = event.key === 'Enter' && cursor.cell?.querySelector<HTMLElement>(OWN_CONTROLS);
    if (control) return (control.click(), true);
    // Otherwise Tab would go to the first open detail, which may be another row's.
    const detail =
      event.key === 'Tab' && cursor.cell?.parentElement!.querySelector('[data-detail]');
    const field = detail && [...detail.querySelectorAll<HTMLElement>(CONTROLS)].find(isTabStop);
    if (field) return (field.focus(), true);
    const isAtTop =
      firstIndex() === undefined || (cursor.cell && wrapper.activeIndex === firstIndex());
    if (event.key !== 'ArrowUp' || !isAtTop) return false;
    focusHead(headCells().find(({ hidden }, at) => !hidden && at >= cursor.column));
    return true;
  }

  const useKey = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || !onKey(event)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  listen(wrapper, 'keydown', useKey, signal, { passive: false, capture: true });
  // The box that scrolls a wide table sideways takes the focus on a click, and with it the arrows.
  listen(runway, 'focus', () => host.focus({ preventScroll: true }), signal);

  let shown: unknown;
  function afterLayout(): void {
    for (const stop of [
      ...headControls(),
      ...headCells().flatMap((cell) => controlInLabel(cell, '[data-select-all]') ?? []),
      ...(runway.hasAttribute('tabindex') ? [runway, head!] : []),
    ])
      updateAttribute(stop, 'tabindex', -1);
    if (shown === (shown = list.layout.rows)) return;
    for (const control of host.querySelectorAll(OWN_CONTROLS))
      updateAttribute(control, 'tabindex', -1);
  }
  list.plugIn({ afterLayout, updated: () => void (shown = undefined) }, signal);
  afterLayout();
  signal.addEventListener('abort', () => {
    for (const control of headControls())
      updateAttribute(control, 'tabindex', control.matches('span') ? undefined : 0);
    if (runway.hasAttribute('tabindex')) runway.tabIndex = 0;
  });
}
