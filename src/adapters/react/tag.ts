import {
  createElement,
  forwardRef,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useReducer,
  useRef,
  type ForwardedRef,
  type ReactNode,
  type RefObject,
} from 'react';
import { flushSync } from 'react-dom';
import type { ScrollworkElement } from '../../core/element/element.js';
import { assignerFor, DEFERRED, start, upgrade, type Props } from '../settings.js';

type TagClass = Pick<typeof ScrollworkElement, 'tag' | 'elementProperties'>;

/** Each handler's prop, and the event that it hears. */
export type Events = Record<string, string>;

/** React 18 warns of a layout effect on the server. */
export const useCommit = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/**
 * A plain update would come after the paint. The caller may be inside an effect, where React cannot
 * flush, hence the microtask. A flush would cancel a view transition, so none is made during one.
 */
export const beforePaint = (update: () => void): void =>
  queueMicrotask(() =>
    globalThis.CSS?.supports?.('selector(:active-view-transition)') &&
    document.documentElement.matches(':active-view-transition')
      ? update()
      : flushSync(update),
  );

/** Returns a function that has the component render again. */
export const useRenderAgain = (): (() => void) => useReducer((count: number) => count + 1, 0)[1];

/** Divides a component's props into the element's settings and what React writes itself. */
export function sortProps(
  type: TagClass,
  events: Events,
  props: Props,
): { settings: Props; attributes: Props } {
  const settings: Props = {};
  // A tag that was started by other means may have given itself attributes.
  const attributes: Props = { ...DEFERRED, suppressHydrationWarning: true };
  for (const [name, value] of Object.entries(props)) {
    if (type.elementProperties.has(name)) settings[name] = value;
    // On a custom element, React 18 writes `className` and a false `hidden` or `inert` as they are.
    else if (name === 'className') attributes.class = value;
    else if (!(name in events) && (value || !/^(hidden|inert)$/.test(name)))
      attributes[name] = value;
  }
  return { settings, attributes };
}

/** Starts the element once it has its settings and its handlers, and keeps both current. */
export function useTag<Tag extends HTMLElement>(
  ref: ForwardedRef<Tag>,
  settings: Props,
  events: Events,
  handlers: Props,
  prepare?: (element: Tag) => void,
): RefObject<Tag | null> {
  const element = useRef<Tag>(null);
  const bound = useRef<{ handlers: Props; assign(settings: Props): void } | null>(null);

  useCommit(() => {
    const tag = element.current!;
    if (!bound.current) {
      upgrade(tag);
      prepare?.(tag);
      bound.current = { handlers, assign: assignerFor(tag) };
      for (const [name, type] of Object.entries(events))
        tag.addEventListener(type, (event) =>
          (bound.current!.handlers[name] as EventListener | undefined)?.(event),
        );
    }
    bound.current.handlers = handlers;
    bound.current.assign(settings);
    start(tag);
  }, [handlers]);
  useImperativeHandle(ref, () => element.current!, []);
  return element;
}

/** React 18 passes a ref only through `forwardRef`. */
export const component = <Tag>(
  name: string,
  render: (props: Props, ref: ForwardedRef<Tag>) => ReactNode,
): unknown => Object.assign(forwardRef<Tag, Props>(render), { name, displayName: name });

/** As with an input's `value`, a change that the parent does not take on is undone. */
function useOwnedSelection(element: RefObject<HTMLElement | null>, selected: unknown): void {
  const renderAgain = useRenderAgain();
  const hasChanged = useRef(false);
  useCommit(() => {
    const tag = element.current!;
    if (!selected) return undefined;
    if (hasChanged.current) Object.assign(tag, { selected });
    hasChanged.current = false;
    const onChange = ({ target }: Event): void => {
      if (target !== tag) return;
      hasChanged.current = true;
      renderAgain();
    };
    tag.addEventListener('selection-change', onChange);
    return () => tag.removeEventListener('selection-change', onChange);
  });
}

export const tagComponent = (name: string, type: TagClass, events: Events): unknown =>
  component<HTMLElement>(name, (props, ref) => {
    const { settings, attributes } = sortProps(type, events, props);
    // For the server's markup, which the stylesheet reads before there is any script.
    for (const [setting, value] of Object.entries(settings)) {
      const { attribute } = type.elementProperties.get(setting)!;
      if (typeof attribute !== 'string') continue;
      if (value === true) attributes[attribute] = '';
      else if (/^(string|number)$/.test(typeof value)) attributes[attribute] = String(value);
    }
    const element = useTag(ref, settings, events, props);
    useOwnedSelection(element, props.onSelectionChange ? settings.selected : undefined);
    return createElement(type.tag, { ...attributes, ref: element });
  });
