// What the elements call and a DOM for unit tests lacks. Whatever the DOM or the test has provided stays.

const doNothing = (): void => {};

/** Each getter makes its value once for each object. */
function fillIn(
  target: object,
  values: Record<string, unknown>,
  getters: Record<string, (owner: never) => unknown> = {},
): void {
  const own = (owner: object, name: string, value: unknown): unknown => {
    Object.defineProperty(owner, name, { value, configurable: true, writable: true });
    return value;
  };
  for (const [name, value] of Object.entries(values))
    if (!(name in target)) own(target, name, value);
  for (const [name, create] of Object.entries(getters))
    if (!(name in target))
      Object.defineProperty(target, name, {
        configurable: true,
        get() {
          return own(this, name, create(this as never));
        },
        set(value) {
          own(this, name, value);
        },
      });
}

class SilentObserver {
  observe = doNothing;
  unobserve = doNothing;
  disconnect = doNothing;
}

function finishedAnimation(): object {
  const animation = Object.assign(new EventTarget(), {
    finished: Promise.resolve(),
    effect: {},
    cancel: doNothing,
    finish: doNothing,
    onfinish: doNothing,
  });
  queueMicrotask(() => animation.onfinish());
  return animation;
}

function fillInInternals(): void {
  const { attachInternals } = HTMLElement.prototype as Partial<HTMLElement>;
  if (attachInternals?.name === 'withStates') return;
  HTMLElement.prototype.attachInternals = function withStates(this: HTMLElement) {
    const internals = attachInternals?.call(this) ?? {};
    fillIn(internals, {
      states: new Set(),
      labels: [],
      form: null,
      validity: { valid: true },
      setFormValue: doNothing,
      setValidity: doNothing,
    });
    return internals as ElementInternals;
  };
}

/** Testing Library finds an element by its attributes, so these properties have to write them. */
function reflectAriaProperties(): void {
  for (const name of ['Label', 'Hidden', 'Live', 'Sort', 'Expanded', 'RowIndex', 'ColSpan']) {
    const attribute = `aria-${name.toLowerCase()}`;
    if (`aria${name}` in HTMLElement.prototype) continue;
    Object.defineProperty(Element.prototype, `aria${name}`, {
      configurable: true,
      get() {
        return this.getAttribute(attribute);
      },
      set(value) {
        if (value === null) this.removeAttribute(attribute);
        else this.setAttribute(attribute, value);
      },
    });
  }
}

/** Nothing that a test waits for is then animated. */
function askForReducedMotion(): void {
  const original = matchMedia;
  globalThis.matchMedia = (media) =>
    media === '(prefers-reduced-motion: reduce)'
      ? Object.defineProperty(original(media), 'matches', { value: true })
      : original(media);
}

export function fillInBrowserApis(): void {
  const globals = {
    ResizeObserver: SilentObserver,
    IntersectionObserver: SilentObserver,
    CSS: { supports: () => false, escape: String },
    matchMedia: (media: string) => Object.assign(new EventTarget(), { media, matches: false }),
    requestAnimationFrame: (callback: FrameRequestCallback) =>
      setTimeout(() => callback(performance.now())),
    cancelAnimationFrame: clearTimeout,
    reportError: (error: unknown) =>
      queueMicrotask(() => {
        throw error;
      }),
  };
  // A test runner copies the DOM's globals, so the document's own window is another object.
  for (const scope of [globalThis, document.defaultView!])
    for (const [name, value] of Object.entries(globals))
      if (!Reflect.get(scope, name)) Reflect.set(scope, name, value);
  fillIn(
    HTMLElement.prototype,
    {
      animate: finishedAnimation,
      getAnimations: () => [],
      checkVisibility: () => true,
      scrollIntoView: doNothing,
      scrollTo: doNothing,
      scrollBy: doNothing,
      setPointerCapture: doNothing,
      showPopover: doNothing,
      hidePopover: doNothing,
    },
    { part: () => document.createElement('div').classList },
  );
  fillIn(document, { scrollingElement: document.documentElement, fonts: new EventTarget() });
  for (const root of [document, ShadowRoot.prototype])
    fillIn(root, {}, { adoptedStyleSheets: () => [] });
  askForReducedMotion();
  fillInInternals();
  reflectAriaProperties();
}
