import { unquote } from '../../../core/element/converters.js';
import { warn } from '../../../core/element/report.js';
import { importFor } from '../../../core/element/registry.js';
import { setText } from '../../dom/set-text.js';
import { asText, itemFieldReader } from '../../sources/field.js';
import { attributeNamed, type AttributeName } from './attribute-names.js';

const BIND = 'data-bind-';
/** Elements whose text or attributes are code, or that rewrite other attributes. */
const CODE_ELEMENTS = 'script, style, base, meta, link, set, animate';
const URL_ATTRIBUTE = /^((xlink:)?href|src|(form)?action|data|codebase|poster|background|cite)$/;

interface Binding {
  /** The element's position among the template's elements. */
  at: number;
  /** Undefined for text. */
  attribute?: AttributeName;
  read(item: unknown, index: number): unknown;
}

/** Whether following this URL could run what it holds. Browsers ignore control characters in it. */
function isScriptUrl(element: Element, value: string): boolean {
  const scheme = /^([a-z]+):/i.exec(value.replace(/[\0- ]/g, ''))?.[1].toLowerCase();
  if (scheme === 'data' || scheme === 'blob')
    return !element.matches('img, image, source, video, audio');
  return scheme === 'javascript' || scheme === 'vbscript';
}

/** A `<template>` whose `data-text` and `data-bind-*` attributes name fields of an item. */
export class BoundTemplate {
  /** Whether it needs more of an item than an index has. */
  readonly readsFields: boolean;
  #host: Element;
  #content: DocumentFragment;
  #bindings: Binding[] = [];
  #instances = new WeakMap<Element, Element[]>();

  constructor(host: Element, template: HTMLTemplateElement) {
    this.#host = host;
    this.#content = template.content.cloneNode(true) as DocumentFragment;
    // Frameworks build a template's children as plain children.
    for (const child of template.childNodes) this.#content.append(child.cloneNode(true));

    let readsFields = false;
    this.#content.querySelectorAll('*').forEach((element, at) => {
      for (const { name, value } of element.attributes) {
        const attribute = name.startsWith(BIND) ? name.slice(BIND.length) : undefined;
        if (!attribute && name !== 'data-text') continue;
        if (element.matches(CODE_ELEMENTS) || /^(on|srcdoc$)/.test(attribute ?? '')) {
          warn(host, `${name} on <${element.localName}> is ignored: data must not become code.`);
        } else {
          this.#bindings.push({
            at,
            attribute: attribute ? attributeNamed(element, attribute) : undefined,
            read: itemFieldReader(unquote(value)),
          });
          readsFields ||= !/^\$(index|item)$/.test(unquote(value));
        }
      }
    });
    this.readsFields = readsFields;
  }

  /** Fills `container`, or updates in place what an earlier call put there. */
  render(container: Element, item: unknown, index: number): void {
    const existing = this.#instances.get(container);
    const copy = existing
      ? undefined
      : importFor(this.#host, this.#content, container.ownerDocument);
    const elements = existing ?? [...copy!.querySelectorAll('*')];
    for (const { at, attribute, read } of this.#bindings) {
      const value = read(item, index);
      if (attribute) this.#bind(elements[at], attribute, value);
      else setText(elements[at], asText(value));
    }
    if (!copy) return;
    this.#instances.set(container, elements);
    container.replaceChildren(copy);
  }

  /** The text a row would show. */
  textOf(item: unknown, index: number): string {
    return this.#bindings
      .filter(({ attribute }) => !attribute)
      .map(({ read }) => asText(read(item, index)))
      .join(' ');
  }

  #bind(element: Element, { name: attribute, namespace }: AttributeName, value: unknown): void {
    const isToggle = typeof value === 'boolean' && !/^(aria|data)-/.test(attribute);
    const text = isToggle ? '' : asText(value);
    const refused = URL_ATTRIBUTE.test(attribute) && isScriptUrl(element, text);
    if (refused) warn(this.#host, `${BIND}${attribute} refused a URL that could run script.`);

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
