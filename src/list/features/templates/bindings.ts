// What the attributes of a template ask for.
import { unquote } from '../../../core/element/converters.js';
import { warn } from '../../../core/element/report.js';
import { asText, itemFieldReader } from '../../data/fields/field.js';
import type { FieldCache } from '../../data/fields/field-cache.js';
import type { FieldUse } from '../../data/fields/field-names.js';
import type { Format } from '../../data/fields/formats.js';
import { lateFormat } from '../../data/fields/late-formats.js';
import { attributeNamed, type AttributeName } from './attribute-names.js';

export const BIND = 'data-bind-';
/** Elements whose text or attributes are code, or that rewrite other attributes. */
const CODE_ELEMENTS = 'script, style, base, meta, link, set, animate';

interface Bound extends FieldUse {
  /** The element's position among the template's elements. */
  at: number;
  read(item: unknown, index: number): unknown;
}

export interface Bindings {
  /** `wanted` is whether the field has to have a value. */
  conditions: (Bound & { wanted: boolean })[];
  attributes: (Bound & AttributeName & Record<'prefix' | 'base', string | null>)[];
  texts: (Bound & { format: Format })[];
}

export function bindingsIn(
  content: DocumentFragment,
  host: Element,
  columns: FieldCache,
): Bindings {
  const bindings: Bindings = { conditions: [], attributes: [], texts: [] };
  content.querySelectorAll('*').forEach((element, at) => {
    for (const { name: user, value } of element.attributes) {
      const field = unquote(value);
      const bound = { at, user, field, isOptional: true, read: itemFieldReader(field) };
      const attribute = user.startsWith(BIND) ? user.slice(BIND.length) : undefined;
      if (user === 'data-if' || user === 'data-unless')
        bindings.conditions.push({ ...bound, wanted: user === 'data-if' });
      if (!attribute && user !== 'data-text') continue;
      if (element.matches(CODE_ELEMENTS) || /^(on|srcdoc$)/.test(attribute ?? '')) {
        warn(host, `${user} on <${element.localName}> is ignored: data must not become code.`);
      } else if (attribute) {
        const prefix = element.getAttribute(`data-prefix-${attribute}`);
        const base = element.getAttribute(`data-base-${attribute}`);
        bindings.attributes.push({ ...bound, ...attributeNamed(element, attribute), prefix, base });
      } else {
        const name = element.getAttribute('data-format');
        const format = name ? lateFormat(name, field, columns) : asText;
        bindings.texts.push({
          ...bound,
          format,
          isOptional: Boolean(element.closest('[data-if]')),
        });
      }
    }
  });
  return bindings;
}
