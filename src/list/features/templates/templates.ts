import type { PropertyValues } from 'lit';
import type { ListFeature, ListHandle } from '../../dom/list-handle.js';
import { toggled } from '../toggled.js';
import { BoundTemplate } from './template-binding.js';

type Host = HTMLElement & { renderItem?: unknown; renderHeader?: unknown };

const ANY_CHANGE = { subtree: true, childList: true, attributes: true, characterData: true };

/** The `<template>`s among a list's children, which stand in for its renderers. */
export class Templates implements ListFeature {
  item?: BoundTemplate;
  header?: BoundTemplate;
  #host: Host;
  #list: ListHandle;
  #markup = ',';

  constructor(host: Host, list: ListHandle) {
    this.#host = host;
    this.#list = list;
  }

  willUpdate(changed: PropertyValues, childrenChanged: boolean): void {
    const host = this.#host;
    // A template updates what it made in place, so it cannot share a row with a renderer.
    const swapped = toggled(changed, host, 'renderItem') || toggled(changed, host, 'renderHeader');
    if ((childrenChanged && this.#read()) || swapped) this.#list.revise({ replaceRows: true });
  }

  /** Returns whether they have changed. */
  #read(): boolean {
    const host = this.#host;
    const templates = ['item', 'header'].map((name) =>
      host.querySelector<HTMLTemplateElement>(`:scope > template[data-${name}]`),
    );
    // A morph changes a template in place.
    for (const found of templates) if (found) this.#list.watch(found.content, ANY_CHANGE);
    const markup = templates
      .map((found) => found && found.innerHTML + found.childNodes.length)
      .join();
    if (markup === this.#markup) return false;
    this.#markup = markup;
    [this.item, this.header] = templates.map((found) =>
      found ? new BoundTemplate(host, found) : undefined,
    );
    return true;
  }
}
