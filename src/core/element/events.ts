/** The `detail` of a custom event declared in `HTMLElementEventMap`. */
type DetailOf<Type extends keyof HTMLElementEventMap> =
  HTMLElementEventMap[Type] extends CustomEvent<infer Detail> ? Detail : never;

/** Fires a bubbling, composed event. Returns false if a listener cancelled it. */
export function emit<Type extends keyof HTMLElementEventMap>(
  target: EventTarget,
  type: Type,
  detail: DetailOf<Type>,
  init?: EventInit,
): boolean {
  return target.dispatchEvent(
    new CustomEvent(type, { bubbles: true, composed: true, detail, ...init }),
  );
}

/** Adds a passive listener for each of the space-separated types, until `signal` aborts. */
export function listen<E extends Event = Event>(
  target: EventTarget,
  types: string,
  listener: (event: E) => void,
  signal: AbortSignal,
  options?: AddEventListenerOptions,
): void {
  for (const type of types.split(' ')) {
    target.addEventListener(type, listener as EventListener, { passive: true, signal, ...options });
  }
}
