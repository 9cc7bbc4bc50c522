import type { PropertyValues } from 'lit';
import { guard } from '../../../core/element/report.js';
import type { ListFeature, ListHandle } from '../../dom/list-handle.js';
import { asText } from '../../sources/field.js';
import type { Columns } from '../../sources/values/columns.js';
import type { FieldUse } from '../../sources/values/field-names.js';
import { toggled } from '../toggled.js';
import { BoundTemplate } from './template-binding.js';

type Host = HTMLElement & {
  renderItem?: unknown;
  renderHeader?: unknown;
  textOf?: (item: never) => unknown;
};

const ANY_CHANGE = { subtree: true, childList: true, attributes: true, characterData: true };

/** The `<template>`s among a list's children, which stand in for its renderers. */
export class Templates implements ListFeature {
  item?: BoundTemplate;
  header?: BoundTemplate;
  placeholder?: BoundTemplate;
  #columns: Columns;
  #host: Host;
  #list: ListHandle;
  #markup = ',,';

  constructor(host: Host, list: ListHandle, columns: Columns) {
    this.#columns = columns;
    this.#host = host;
    this.#list = list;
  }

  get fieldUses(): FieldUse[] {
    return [this.item, this.header].flatMap((template) => template?.fieldUses ?? []);
  }

  get hasFormats(): boolean {
    return [this.item, this.header, this.placeholder].some((template) => template?.hasFormats);
  }

  /** The text to search for an item. */
  textOf(item: unknown, index: number): string {
    const host = this.#host;
    if (host.textOf) return String(guard(host, 'textOf', () => host.textOf!(item as never)) ?? '');
    if (this.item && !host.renderItem) return this.item.textOf(item, index);
    return typeof item === 'object' && item
      ? Object.values(item).map(asText).join(' ')
      : asText(item);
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
    const templates = ['item', 'header', 'placeholder'].map((name) =>
      host.querySelector<HTMLTemplateElement>(`:scope > template[data-${name}]`),
    );
    // A morph changes a template in place.
    for (const found of templates) if (found) this.#list.watch(found.content, ANY_CHANGE);
    const markup = templates
      .map((found) => found && found.innerHTML + found.childNodes.length)
      .join();
    if (markup === this.#markup) return false;
    this.#markup = markup;
    [this.item, this.header, this.placeholder] = templates.map((found) =>
      found ? new BoundTemplate(host, found, this.#columns) : undefined,
    );
    return true;
  }
}
