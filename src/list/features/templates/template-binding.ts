import { warn } from '../../../core/element/report.js';
import { importFor } from '../../../core/element/registry.js';
import { setText } from '../../dom/set-text.js';
import { asText, hasValue } from '../../data/fields/field.js';
import { languageOf } from '../../../core/page/language.js';
import type { FieldCache } from '../../data/fields/field-cache.js';
import { readsFields, type FieldUse } from '../../data/fields/field-names.js';
import { afterPrefix, underBase } from './addresses.js';
import { BIND, bindingsIn, type Bindings } from './bindings.js';

const URL_ATTRIBUTE = /^((xlink:)?href|src|(form)?action|data|codebase|poster|background|cite)$/;

/** One copy of a template. An element that a condition leaves out has its marker in its place. */
interface Instance {
  elements: Element[];
  markers: Comment[];
}

/** Whether following this URL could run what it holds. Browsers ignore control characters in it. */
function isScriptUrl(element: Element, value: string): boolean {
  const scheme = /^([a-z]+):/i.exec(value.replace(/[\0- ]/g, ''))?.[1].toLowerCase();
  if (scheme === 'data' || scheme === 'blob')
    return !element.matches('img, image, source, video, audio');
  return scheme === 'javascript' || scheme === 'vbscript';
}

/** A `<template>` whose `data-*` attributes name fields of an item. */
export class BoundTemplate {
  readonly fieldUses: FieldUse[];
  #host: Element;
  #content: DocumentFragment;
  #bindings: Bindings;
  #instances = new WeakMap<Element, Instance>();
  #statesLanguage: boolean;

  constructor(host: Element, template: HTMLTemplateElement, fields: FieldCache) {
    this.#host = host;
    this.#content = template.content.cloneNode(true) as DocumentFragment;
    // Frameworks build a template's children as plain children.
    for (const child of template.childNodes) this.#content.append(child.cloneNode(true));
    this.#bindings = bindingsIn(this.#content, host, fields);
    this.fieldUses = Object.values(this.#bindings).flat();
    this.#statesLanguage = Boolean(this.#content.querySelector(`[lang], [${BIND}lang]`));
  }

  get readsFields(): boolean {
    return readsFields(this.fieldUses);
  }

  get hasFormats(): boolean {
    return this.#bindings.texts.some(({ format }) => format !== asText);
  }

  /** Fills `container`, or updates in place what an earlier call put there. */
  render(container: Element, item: unknown, index: number): void {
    const { conditions, attributes, texts } = this.#bindings;
    let instance = this.#instances.get(container);
    const copy = instance
      ? undefined
      : importFor(this.#host, this.#content, container.ownerDocument);
    instance ??= { elements: [...copy!.querySelectorAll('*')], markers: [] };
    const { elements, markers } = instance;

    for (const { at } of conditions) {
      const marker = (markers[at] ??= new Comment());
      const stays = conditions.every(
        (each) => each.at !== at || hasValue(each.read(item, index)) === each.wanted,
      );
      if (stays) marker.replaceWith(elements[at]);
      else elements[at].replaceWith(marker);
    }
    // What is left out must load nothing.
    const isIn = (at: number): boolean =>
      !conditions.length || (copy ?? container).contains(elements[at]);
    for (const binding of attributes)
      if (isIn(binding.at)) this.#bind(elements[binding.at], binding, binding.read(item, index));
    for (const { at, read, format } of texts) {
      const lang = this.#statesLanguage ? languageOf(elements[at]) : undefined;
      if (isIn(at)) setText(elements[at], format(read(item, index), lang));
    }
    if (!copy) return;
    this.#instances.set(container, instance);
    container.replaceChildren(copy);
  }

  /** Something else has taken the container over. */
  forget(container: Element): void {
    this.#instances.delete(container);
  }

  /** The text a row would show. */
  textOf(item: unknown, index: number): string {
    return this.#bindings.texts.map(({ read, format }) => format(read(item, index))).join(' ');
  }

  #bind(
    element: Element,
    { name: attribute, namespace, prefix, base }: Bindings['attributes'][0],
    given: unknown,
  ): void {
    const isUrl = URL_ATTRIBUTE.test(attribute);
    const part = asText(given);
    let value = given;
    if ((base ?? prefix) !== null && !part) value = null;
    else if (base !== null) value = underBase(base, part);
    else if (prefix !== null) value = isUrl ? afterPrefix(prefix, part) : prefix + part;
    const isToggle = typeof value === 'boolean' && !/^(aria|data)-/.test(attribute);
    const text = isToggle ? '' : asText(value);
    const refused = (isUrl && isScriptUrl(element, text)) || (part && value === undefined);
    if (refused)
      warn(
        this.#host,
        `${BIND}${attribute} refused a URL that could run script or leave its base.`,
      );

    if (refused || value === null || value === undefined || (isToggle && !value)) {
      element.removeAttribute(attribute);
    } else if (attribute === 'style') {
      // A strict Content-Security-Policy allows this, but not the attribute.
      (element as HTMLElement).style.cssText = text;
    } else if (element.getAttribute(attribute) !== text) {
      if (namespace) element.setAttributeNS(namespace, attribute, text);
      else element.setAttribute(attribute, text);
    }
  }
}

/** Gives a list the means to fill its templates. */
export function templateBinding({
  templates,
}: {
  templates: { Bound?: typeof BoundTemplate };
}): [] {
  templates.Bound = BoundTemplate;
  return [];
}
