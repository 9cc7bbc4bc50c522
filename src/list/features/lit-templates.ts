import { render } from 'lit/html.js';
import type { ListFeature } from '../dom/list-handle.js';
import type { BasicContext } from './context.js';

/** Lets the author's renderers return Lit templates. */
export function litTemplates({ list }: BasicContext): ListFeature[] {
  list.contents.renderTemplate = render;
  return [];
}
