import type { PropertyValues } from 'lit';
import { guard } from '../../../core/element/report.js';
import { asText } from '../../data/fields/field.js';
import { toggled } from '../toggled.js';
import { fingerprintOf } from './fingerprint.js';
import type { BoundTemplate } from './template-binding.js';
import type { ListFeature, ListHandle } from '../../dom/list-handle.js';
import type { RowTemplate } from '../../dom/rendered-rows.js';
import type { FieldCache } from '../../data/fields/field-cache.js';
import type { FieldUse } from '../../data/fields/field-names.js';

type Host = HTMLElement & {
  renderItem?: unknown;
  renderHeader?: unknown;
  textOf?: (item: never) => unknown;
};

/** What fills rows where there is no renderer, and what it needs of the items. */
export interface ItemTemplate extends RowTemplate {
  readonly fieldUses: FieldUse[];
  readonly hasFormats: boolean;
  /** Whether it needs more of an item than an index has. */
  readonly readsFields: boolean;
  textOf(item: unknown, index: number): string;
}

export const ANY_CHANGE = { subtree: true, childList: true, attributes: true, characterData: true };

/** The `<template>`s among a list's children, which stand in for its renderers. */
export class Templates implements ListFeature {
  /** What the element has in place of templates that are not there. */
  defaults?: { item: ItemTemplate; headerFor(level: number): RowTemplate | undefined };
  /** For each level, outermost first. */
  headers: (BoundTemplate | undefined)[] = [];
  placeholder?: BoundTemplate;
  detail?: BoundTemplate;
  /** Set before the first update in which the list has a template. */
  Bound?: typeof BoundTemplate;
  #item?: BoundTemplate;
  #fields: FieldCache;
  #host: Host;
  #list: ListHandle;
  #markup = ',,';

  constructor(host: Host, list: ListHandle, fields: FieldCache) {
    this.#fields = fields;
    this.#host = host;
    this.#list = list;
  }

  get item(): ItemTemplate | undefined {
    return this.#item ?? this.defaults?.item;
  }

  get fieldUses(): FieldUse[] {
    return [this.item, ...this.headers].flatMap((template) => template?.fieldUses ?? []);
  }

  get hasFormats(): boolean {
    return [this.item, ...this.headers, this.placeholder, this.detail].some(
      (template) => template?.hasFormats,
    );
  }

  bind(template: HTMLTemplateElement): BoundTemplate | undefined {
    return this.Bound && new this.Bound(this.#host, template, this.#fields);
  }

  headerFor(level: number): RowTemplate | undefined {
    return this.headers[level - 1] ?? this.defaults?.headerFor(level);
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
    const named = (name: string): HTMLTemplateElement[] => [
      ...host.querySelectorAll<HTMLTemplateElement>(`:scope > template[data-${name}]`),
    ];
    const templates: (HTMLTemplateElement | undefined)[] = ['item', 'placeholder', 'detail'].map(
      (name) => named(name)[0],
    );
    // Any value but a small number, such as JSX's "true", means the first level.
    for (const found of named('header'))
      templates[2 + Number(/^\W*([1-9])\W*$/.exec(found.dataset.header!)?.[1] ?? 1)] ??= found;
    // A morph changes a template in place.
    for (const found of templates) if (found) this.#list.watch(found.content, ANY_CHANGE);
    const markup = templates.map(fingerprintOf).join();
    if (markup === this.#markup) return false;
    this.#markup = markup;
    [this.#item, this.placeholder, this.detail, ...this.headers] = templates.map(
      (found) => found && this.bind(found),
    );
    return true;
  }
}
