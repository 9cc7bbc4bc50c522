// A query's filters and ranges as tests of an item, by the types of their fields.
import { unquote } from '../../../core/element/converters.js';
import type { Query } from '../../data/fetch/remote-query.js';
import type { FieldCache } from '../../data/fields/field-cache.js';
import { settledTypeOf } from '../../data/fields/settled-type.js';
import { asText, itemFieldReader, tidyText } from '../../data/fields/field.js';
import { conventionsOf, dateOf, numberOf } from '../../data/fields/read-value.js';
import { controlsIn } from '../../data/query/controls.js';
import type { ItemTest } from '../../data/query/matches.js';
import { filterOf } from '../../data/query/matching.js';

const DATE_INPUT = /^(date|month|datetime-local)$/;
const NUMBER_INPUT = /^(number|range)$/;

/** By the attribute, because a browser with no month picker says that such an input's `type` is `text`. */
const inputTypeOf = (control?: Element): string =>
  control?.getAttribute('type')?.toLowerCase() ?? '';

export const controlFor = <T extends HTMLElement = HTMLInputElement>(
  element: Element,
  role: string,
  field: string,
  more = '',
): T | undefined =>
  controlsIn<T>(element, `[data-${role}]${more}`).find(
    ({ dataset }) => unquote(dataset[role]!) === field,
  );

/** Gives the values that a cell holds: one, or those of an array, or those between the filter's separators. */
export function valuesReader(element: Element, field: string): (item: unknown) => unknown[] {
  const read = itemFieldReader(field);
  const separator = controlFor(element, 'filter', field, '[data-separator]')?.dataset.separator;
  return (item) => {
    const value = read(item);
    return separator && typeof value === 'string' ? value.split(separator) : [value].flat();
  };
}

/** The first and the last moment that a date input's value covers. */
function momentsIn(value: string): [number, number] {
  const [year, month, day, hour, minute] = value.split(/\D/).map(Number);
  const parts: [number, ...number[]] = [year, month - 1, day, hour, minute].filter(
    (part) => part !== undefined,
  ) as [number];
  const momentAt = (all: number[]): number =>
    new Date(...(all as [number, number])).setFullYear(...(all.slice(0, 3) as [number]));
  return [momentAt(parts), momentAt(parts.with(-1, parts.at(-1)! + 1)) - 1];
}

/** How to compare a field's values with what an input of this type holds. */
function scaleFor(
  field: string,
  inputType: string,
  fields: FieldCache,
): { measure(value: unknown): number; spanOf(typed: string): [number, number] } {
  const type = settledTypeOf(field, fields);
  if (DATE_INPUT.test(inputType))
    return {
      measure:
        type.kind === 'date' && type.id
          ? type.measure
          : (value) => Number(dateOf(value, field, fields)?.date),
      spanOf: momentsIn,
    };
  const measure = type.id
    ? type.measure
    : (value: unknown) => Number(numberOf(value, field, fields));
  // Someone who sees 12.5% types 12.5.
  const power = fields.sampleOf(field, 5).some((value) => asText(value).includes('%')) ? 'e-2' : '';
  return {
    measure,
    spanOf(typed) {
      const value = NUMBER_INPUT.test(inputType)
        ? Number(`${Number(typed)}${power}`)
        : measure(typed);
      return [value, value];
    },
  };
}

function rangeTest(
  element: Element,
  field: string,
  ends: { min?: string; max?: string },
  inputType: string,
  fields: FieldCache,
): ItemTest['passes'] {
  const { measure, spanOf } = scaleFor(field, inputType, fields);
  const min = ends.min ? spanOf(ends.min)[0] : -Infinity;
  const max = ends.max ? spanOf(ends.max)[1] : Infinity;
  const valuesOf = valuesReader(element, field);
  const isWithin = (value: unknown): boolean => {
    const measured = asText(value).trim() ? measure(value) : NaN;
    return measured >= min && measured <= max;
  };
  return (item) => valuesOf(item).some(isWithin);
}

/** One test for each filter and range. */
export function testsOf(
  { filters, ranges = {} }: Query,
  element: Element,
  fields: FieldCache,
): (ItemTest & { field: string })[] {
  const idOf = (field: string, what: unknown): string =>
    JSON.stringify([field, what, settledTypeOf(field, fields).id, conventionsOf(field, fields)]);
  const filterTests = Object.entries(filters).map(([field, values]) => {
    const type = inputTypeOf(controlFor(element, 'filter', field, ':is(input)'));
    if (DATE_INPUT.test(type) || NUMBER_INPUT.test(type)) {
      const tests = values.map((value) =>
        rangeTest(element, field, { min: `${value}`, max: `${value}` }, type, fields),
      );
      return {
        field,
        id: idOf(field, values),
        passes: (item: unknown) => tests.some((test) => test(item)),
      };
    }
    const valuesOf = valuesReader(element, field);
    const passes = filterOf({ $item: values });
    return {
      field,
      id: tidyText(`${field} ${values}`),
      passes: (item: unknown) => passes(valuesOf(item)),
    };
  });
  const rangeTests = Object.entries(ranges).map(([field, ends]) => {
    const type = inputTypeOf(
      controlFor(element, 'min', field) ?? controlFor(element, 'max', field),
    );
    return { field, id: idOf(field, ends), passes: rangeTest(element, field, ends, type, fields) };
  });
  return [...filterTests, ...rangeTests];
}
