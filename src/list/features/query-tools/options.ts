// Fills each `data-options` control with the values in the data, and how many rows each would give.
import { unquote } from '../../../core/element/converters.js';
import { warn } from '../../../core/element/report.js';
import { nextTask, slicer } from '../../../core/page/slicer.js';
import { say } from '../../../core/words/say.js';
import { settledTypeOf } from '../../data/fields/settled-type.js';
import { asText, tidyText } from '../../data/fields/field.js';
import { controlsIn } from '../../data/query/controls.js';
import { termsOf } from '../../data/query/matching.js';
import { setText } from '../../dom/set-text.js';
import { hasAllRows, staysPartial, type Tool, type ToolContext } from './context.js';
import { MADE, madeCheckbox, madeOption } from './control-values.js';
import { testsOf, valuesReader } from './item-tests.js';

/** A reader could not use more options than this, and a browser is slow to show them. */
const MAX_OPTIONS = 2000;

type Holder = HTMLSelectElement | HTMLFieldSetElement;
type Counts = Map<string, number>;

/** For each field, its values and the rows that they have, given the search and the other fields' filters. Undefined if `isStale`. */
async function countValues(
  { element, store, query }: ToolContext,
  names: string[],
  isStale: () => boolean,
): Promise<Counts[] | undefined> {
  const { items, fields } = store;
  const terms = termsOf(query.value.search, fields.dataLang);
  const tests = testsOf(query.value, element, fields);
  const readers = names.map((field) => valuesReader(element, field));
  const counts = names.map((): Counts => new Map());
  const tidied = new Map<unknown, string>();
  const textOf = (value: unknown): string =>
    tidied.get(value) ?? tidied.set(value, tidyText(asText(value))).get(value)!;
  const slice = slicer();
  for (const [index, item] of items.entries()) {
    const isFound = terms.every((term) => term.test(query.textAt(index)));
    const failed = isFound ? tests.filter(({ passes }) => !passes(item)) : [];
    names.forEach((name, at) => {
      const adds = Number(isFound && failed.every(({ field }) => field === name));
      const values = readers[at](item).map(textOf);
      for (const value of values.length > 1 ? new Set(values) : values)
        if (value) counts[at].set(value, (counts[at].get(value) ?? 0) + adds);
    });
    const pause = index % 256 ? undefined : slice();
    if (pause && (await pause, isStale())) return undefined;
  }
  return counts;
}

/** The choices keep their elements, and with them the focus and what is chosen. */
function show(holder: Holder, counts: Counts, { element, store: { fields } }: ToolContext): void {
  const field = unquote(holder.dataset.filter!);
  const isSelect = 'options' in holder;
  const inputOf = (choice: Element): HTMLInputElement & { selected?: boolean } =>
    (choice.querySelector('input') ?? choice) as HTMLInputElement;
  const made = new Map(
    [...holder.querySelectorAll(`[${MADE}]`)].map((choice) => [inputOf(choice).value, choice]),
  );
  const written = [...holder.querySelectorAll<HTMLInputElement>('option, input')].filter(
    (choice) => !choice.closest(`[${MADE}]`),
  );
  for (const [value, choice] of made) {
    const { checked, selected } = inputOf(choice);
    if (!counts.has(value) && (checked || selected)) counts.set(value, 0);
    if (!counts.has(value)) choice.remove();
  }
  if (counts.size > MAX_OPTIONS)
    return warn(
      element,
      `"${field}" has ${counts.size} values, and data-options shows at most ${MAX_OPTIONS}. Use the search instead.`,
    );

  const { measure } = settledTypeOf(field, fields);
  const { compare } = new Intl.Collator(fields.dataLang, { numeric: true });
  const values = [...counts.keys()]
    .filter((value) => !written.some((choice) => choice.value === value))
    .map((value) => ({ value, figure: measure(value) }))
    .sort(
      (a, b) =>
        a.figure - b.figure ||
        Number(isNaN(a.figure)) - Number(isNaN(b.figure)) ||
        compare(a.value, b.value),
    );
  let next: Element | null = null;
  for (const { value } of values.reverse()) {
    const choice = made.get(value) ?? (isSelect ? madeOption(value) : madeCheckbox(holder, value));
    const text = `${value} (${counts.get(value)!.toLocaleString(fields.lang)})`;
    if (isSelect) setText(choice, text);
    else choice.lastChild!.textContent = ` ${text}`;
    if (!choice.parentNode || choice.nextElementSibling !== next) holder.insertBefore(choice, next);
    next = choice;
  }
}

export function options(context: ToolContext): Tool {
  const { element, store, query, list, signal } = context;
  let counted: unknown[] = [];
  const work = { busy: false };
  list.plugIn(work, signal);

  async function fill(holders: Holder[], version: unknown[]): Promise<void> {
    const isStale = (): boolean => version !== counted || query.isBusy || signal.aborted;
    work.busy = true;
    // After the list's own update, which is under way.
    await nextTask();
    const counts = isStale()
      ? undefined
      : await countValues(
          context,
          holders.map(({ dataset }) => unquote(dataset.filter!)),
          isStale,
        );
    counts?.forEach((values, at) => show(holders[at], values, context));
    if (version !== counted) return;
    work.busy = false;
    if (!counts) counted = [];
  }

  return {
    update() {
      const holders = controlsIn<Holder>(
        element,
        ':is(select, fieldset)[data-options][data-filter]',
      );
      for (const select of holders)
        if (
          'options' in select &&
          !select.multiple &&
          select.options[0]?.hasAttribute(MADE) !== false
        ) {
          const { value } = select;
          select.prepend(new Option(say(element, 'All'), ''));
          select.value = value;
        }
      if (holders.length && (staysPartial(store) || query.remote) && store.items.length)
        warn(
          element,
          'data-options adds nothing, since the list has only a part of the rows. Write the options yourself.',
        );
      if (!hasAllRows(store) || query.remote || query.isBusy) return;
      const version = [
        store.items,
        query.forgotten,
        JSON.stringify({ ...query.value, sort: '' }),
        ...holders,
      ];
      if (version.length === counted.length && version.every((part, at) => part === counted[at]))
        return;
      void fill(holders, (counted = version));
    },
  };
}
