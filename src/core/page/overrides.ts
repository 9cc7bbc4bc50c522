// What we write into the author's markup. Pages get copied, as by Turbo and htmx for Back, and
// morphed to the server's markup, so each element says in an attribute what it had before.
import { shared } from './shared.js';

const ORIGINALS = 'data-scrollwork-originals';

interface Overridden {
  originals: Record<string, string>;
  values: Record<string, string>;
  /** An override lasts until the last of those who set it takes it back. */
  owners: Record<string, Set<object>>;
  morphs: MutationObserver;
}

const overridden = shared('overrides', () => new WeakMap<Element, Overridden>());

const isAttribute = (name: string): boolean => name.startsWith('data-');

// Never cache `style`: in WebKit, that object stops working if the parser was still building the element.
function read(element: Element, name: string): string {
  if (isAttribute(name)) return element.getAttribute(name) ?? '';
  const { style } = element as HTMLElement;
  return style.getPropertyValue(name) + (style.getPropertyPriority(name) && '!important');
}

function write(element: Element, name: string, value: string): void {
  if (!isAttribute(name)) {
    const plain = value.replace(/!important$/, '');
    (element as HTMLElement).style.setProperty(name, plain, plain === value ? '' : 'important');
    if (!value && !element.getAttribute('style')) element.removeAttribute('style');
  } else if (value) element.setAttribute(name, value);
  else element.removeAttribute(name);
}

function undoCopied(element: Element): void {
  if (overridden.has(element) || !element.hasAttribute(ORIGINALS)) return;
  try {
    for (const [name, value] of Object.entries(JSON.parse(read(element, ORIGINALS)))) {
      // A forged attribute must not restore anything that a sanitiser would have removed.
      if (read(element, name)) write(element, name, isAttribute(name) ? '' : String(value));
    }
  } catch {
    // It is not what we wrote, so it says nothing.
  }
  write(element, ORIGINALS, '');
}

/** Takes back what was written on the elements that these are copies of. */
export function dropCopiedOverrides(root: Element): void {
  [root, ...root.querySelectorAll(`[${ORIGINALS}]`)].forEach(undoCopied);
}

function overriddenOf(element: Element): Overridden {
  undoCopied(element);
  if (overridden.has(element)) return overridden.get(element)!;
  const state: Overridden = {
    originals: {},
    values: {},
    owners: {},
    morphs: new MutationObserver(() => mendMorph(element, state)),
  };
  state.morphs.observe(element, { attributeFilter: [ORIGINALS] });
  overridden.set(element, state);
  return state;
}

/** After a morph, the current value is the author's, so save it and apply the override again. */
function mendMorph(element: Element, { originals, values }: Overridden): void {
  if (element.hasAttribute(ORIGINALS)) return;
  for (const name in values) {
    const current = read(element, name);
    if (current !== values[name]) originals[name] = current;
    write(element, name, values[name]);
  }
  write(element, ORIGINALS, JSON.stringify(originals));
}

/** Returns whether that changed the element. */
function override(element: Element, owner: object, name: string, value?: string): boolean {
  const owners = overridden.get(element)?.owners[name];
  if (value === undefined && (!owners?.delete(owner) || owners.size)) return false;
  const state = overriddenOf(element);
  const { originals, values } = state;
  if (Object.keys(values).length) mendMorph(element, state);
  const current = read(element, name);
  const next = value ?? originals[name];
  if (next !== current) write(element, name, next);
  const toggles = name in values === (value === undefined);
  if (value === undefined) {
    delete originals[name];
    delete values[name];
  } else {
    (state.owners[name] ??= new Set()).add(owner);
    originals[name] ??= current;
    values[name] = read(element, name);
  }
  const remains = Object.keys(values).length > 0;
  if (toggles) write(element, ORIGINALS, remains ? JSON.stringify(originals) : '');
  if (!remains) {
    state.morphs.disconnect();
    overridden.delete(element);
  }
  return read(element, name) !== current;
}

/** Inline styles and `data-` attributes that are written only when they change, and can be taken back. */
export class Overrides {
  #element: Element;
  #names = new Set<string>();

  constructor(element: Element) {
    this.#element = element;
  }

  /** Undefined restores what the author had. Returns whether anything changed. */
  set(values: Record<string, string | number | undefined>): boolean {
    let changed = false;
    for (const [name, value] of Object.entries(values)) {
      this.#names.add(name);
      changed = override(this.#element, this, name, value?.toString()) || changed;
    }
    return changed;
  }

  restore(): void {
    for (const name of this.#names) override(this.#element, this, name);
  }
}

export const px = (length: number): string => `${Math.round(length * 100) / 100}px`;

/** Overrides that are undone when `signal` aborts. */
export function overridesUntil(element: Element, signal: AbortSignal): Overrides {
  const overrides = new Overrides(element);
  signal.addEventListener('abort', () => overrides.restore());
  return overrides;
}
