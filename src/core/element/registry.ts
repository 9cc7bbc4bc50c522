// What an element creates must come from the registry that the element was defined in.

type Scoped = Node & { customElementRegistry?: CustomElementRegistry | null };

/** Undefined for the global registry. */
export function scopedRegistryOf(element: Scoped): CustomElementRegistry | undefined {
  const registry = element.customElementRegistry;
  const isScoped = registry && registry !== (element.ownerDocument as Scoped).customElementRegistry;
  return isScoped ? registry : undefined;
}

const optionsFor = (owner: Element): object => ({ customElementRegistry: scopedRegistryOf(owner) });

/** Made in the document that defines our tags, which `owner` may have been moved out of. */
export const createFor = <T extends HTMLElement>(owner: Element, tag: string): T =>
  document.createElement(tag, optionsFor(owner)) as T;

/** A deep copy. A browser with no scoped registries takes the options for `true`. */
export const importFor = <T extends Node>(owner: Element, node: T, page = document): T =>
  page.importNode(node, optionsFor(owner) as unknown as boolean);

/** Lit's `creationScope` for what `owner` renders. */
export const creationScopeOf = (owner: Element): { importNode(node: Node): Node } => ({
  importNode: (node) => importFor(owner, node),
});
