// `controls`: builds the search box, the filters, the count and the download button.
import { unquote } from '../../../core/element/converters.js';
import { warn } from '../../../core/element/report.js';
import { adoptLightStyles } from '../../../core/page/light-styles.js';
import type { EnglishWord } from '../../../core/words/english.js';
import { labelOf } from '../../../core/words/label.js';
import { say } from '../../../core/words/say.js';
import { settledTypeOf } from '../../data/fields/settled-type.js';
import { asText } from '../../data/fields/field.js';
import { updateAttribute } from '../../dom/semantics.js';
import { setText } from '../../dom/set-text.js';
import { columnsOf } from './columns.js';
import { hasAllRows, type Tool, type ToolContext } from './context.js';
import { controlStyles } from './control-styles.js';
import { setValues, valuesOf, type Control } from './control-values.js';

const MARK = 'data-query-controls';
/** A field with more values than this gets no dropdown, unless the author names it. */
const FEW_VALUES = 40;
/** More filters than this would crowd out the rows. */
const MAX_FILTERS = 6;
/** In a narrower bar, the filters start folded away. */
const NARROW_PX = 600;
/** Matches identifiers, such as an invoice number, for which a range filter is useless. */
const IDENTIFIER = /(^|[\s_])(id|no\.?|nr\.?|ref\w*|code|zip|phone)$|^#$/i;

interface Filter {
  field: string;
  label: string;
  kind: 'options' | 'number' | 'date';
}

/** The filters that suit the data. Until it is all here, they are only those that the query needs. */
function filtersFor({ element, store, kept }: ToolContext): Filter[] {
  const { fields, items } = store;
  const columns = columnsOf(store);
  const named =
    typeof element.controls === 'string'
      ? element.controls.split(',').map(unquote).filter(Boolean)
      : undefined;
  const candidates =
    named?.map((field) => ({
      field,
      label: columns.find((column) => column.field === field)?.label ?? field,
    })) ?? columns;
  const isWhole = hasAllRows(store);
  return candidates
    .flatMap(({ field, label }): Filter | [] => {
      if (!field || !(isWhole || kept?.has(field))) return [];
      const { kind } = settledTypeOf(field, fields);
      const values = fields
        .sampleOf(field, FEW_VALUES + 2)
        .flat()
        .filter((value) => asText(value).trim());
      const count = new Set(values).size;
      const isChoice =
        count > 1 &&
        count <= Math.min(FEW_VALUES, items.length / 2) &&
        values.every((value) => asText(value).length < 60);
      const isAsked = named ?? kept?.has(field);
      if (named && !count) warn(element, `controls names "${field}", which no item has.`);
      if (!count) return [];
      if (kind === 'date') return { field, label, kind };
      if (kind === 'number' && (isAsked || !IDENTIFIER.test(field))) return { field, label, kind };
      return isChoice || isAsked ? { field, label, kind: 'options' } : [];
    })
    .filter(({ field }, at) => named || at < MAX_FILTERS || kept?.has(field));
}

export function controlBar(context: ToolContext): Tool {
  const { element, host, store, signal } = context;
  /** Each writes one word again, as the language comes or changes. */
  const labels = new Set<() => void>();
  const worded = <T extends Element>(target: T, write: (target: T) => void): T => {
    labels.add(() => write(target));
    return target;
  };
  const withText = <T extends Element>(target: T, word: EnglishWord): T =>
    worded(target, () => setText(target, say(element, word)));
  function create<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    attributes: Record<string, string>,
    ...children: (Node | string)[]
  ): HTMLElementTagNameMap[Tag] {
    const made = element.ownerDocument.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
    made.append(...children);
    return made;
  }
  const field = (attributes: Record<string, string>, word: EnglishWord): HTMLInputElement =>
    worded(create('input', { autocomplete: 'off', ...attributes }), (input) => {
      for (const name of ['aria-label', 'placeholder'])
        updateAttribute(input, name, say(element, word));
    });

  function build({ field: name, label, kind }: Filter): HTMLElement {
    const all = withText(create('option', { value: '' }), 'All');
    if (kind === 'options')
      return create(
        'label',
        {},
        create('span', {}, label),
        create('select', { 'data-filter': name, 'data-options': '', autocomplete: 'off' }, all),
      );
    const { unit } = settledTypeOf(name, store.fields);
    const end = (role: string, word: EnglishWord): HTMLElement =>
      field({ type: kind, step: 'any', [`data-${role}`]: name }, word);
    return create(
      'fieldset',
      {},
      create('legend', {}, unit ? `${label} (${unit})` : label),
      end('min', 'From'),
      end('max', 'To'),
    );
  }

  const search = field({ type: 'search' }, 'Search');
  const count = worded(create('span', {}), (span) =>
    setText(span, `${labelOf(element as typeof element & { label: string }, 'label')} `),
  );
  const download = withText(
    create('button', { type: 'button', 'data-export': '' }),
    'Download CSV',
  );
  const clear = withText(create('button', { type: 'button' }), 'Clear filters');
  const filterBox = create('div', {}, clear);
  const filterControls = (): Control[] => [...filterBox.querySelectorAll<Control>('input, select')];
  const activeCount = (): number =>
    filterControls().filter((control) => valuesOf(control).length).length;
  const summary = worded(create('summary', {}), (target) =>
    setText(target, say(element, 'Filters') + (activeCount() ? ` (${activeCount()})` : '')),
  );
  const details = create('details', { hidden: '' }, summary, filterBox);
  const bar = create(
    'div',
    { [MARK]: '', role: 'group' },
    search,
    create('span', {}, count, create('output', {})),
    download,
    details,
  );
  const built = new Map<string, HTMLElement>();
  let planned: unknown[] = [];

  clear.onclick = () => {
    for (const control of filterControls()) setValues(control, []);
    summary.focus();
    context.read();
  };
  // A copy of the page, as for Back, has the bar without its behaviour.
  element.querySelector(`:scope > [${MARK}]`)?.remove();
  element.prepend(bar);
  details.open = bar.offsetWidth >= NARROW_PX;
  context.kept?.fill(search);
  adoptLightStyles(element, controlStyles, signal);
  signal.addEventListener('abort', () => bar.remove());

  function arrange(filters: Filter[]): void {
    const wanted = new Map(filters.map((filter) => [`${filter.kind} ${filter.field}`, filter]));
    const isInUse = (box: Element): boolean =>
      [...box.querySelectorAll<Control>('input, select')].some(
        (control) => valuesOf(control).length,
      );
    for (const [key, box] of built)
      if (!wanted.has(key) && !isInUse(box) && built.delete(key)) box.remove();
    let next: Element = clear;
    for (const [key, filter] of [...wanted].reverse()) {
      if (!built.has(key)) {
        built.set(key, filterBox.insertBefore(build(filter), next));
        for (const control of built.get(key)!.querySelectorAll('input, select'))
          context.kept?.fill(control);
      }
      next = built.get(key)!;
    }
    details.hidden = !built.size;
    context.read();
  }

  function update(): void {
    const plan = [store.items, hasAllRows(store), element.controls, store.content.defaults?.item];
    // A server's answer to a query says nothing of the rows that it has left out.
    if (
      store.items.length &&
      !context.query.remote &&
      plan.some((part, at) => part !== planned[at])
    ) {
      planned = plan;
      arrange(filtersFor(context));
    }
    bar.hidden = !element.controls;
    clear.hidden = !activeCount();
    updateAttribute(
      download,
      'data-export',
      /([^/?#]+)([?#]|$)/.exec(host.src?.startsWith('data:') ? '' : (host.src ?? ''))?.[1] ?? '',
    );
    for (const write of labels) write();
  }
  update();
  return { update };
}
