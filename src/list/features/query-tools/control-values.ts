// A query's controls as parameters, and back.
import { unquote } from '../../../core/element/converters.js';
import { controlsIn, SEARCH_BOX } from '../../data/query/controls.js';

export type Control = HTMLInputElement | HTMLSelectElement;

const isToggle = (control: Control): control is HTMLInputElement =>
  /^(checkbox|radio)$/.test(control.type);

export const queryControlsIn = (element: Element): Control[] =>
  controlsIn(
    element,
    `${SEARCH_BOX}, :is(input, select):is([data-filter], [data-min], [data-max])`,
  );

/** Its `name`, or else one that is made of its field. */
export function paramOf({ name, dataset: { filter, min, max } }: Control): string {
  const end = min !== undefined ? '-min' : max !== undefined ? '-max' : '';
  return name || unquote(min ?? max ?? filter ?? 'q') + end;
}

/** What the control holds, or with `isDefault` what its markup gives it. */
export function valuesOf(control: Control, isDefault = false): string[] {
  if ('options' in control) {
    const chosen = [...control.options].filter((option) =>
      isDefault ? option.defaultSelected : option.selected,
    );
    const shown = chosen.length || control.multiple ? chosen : [...control.options].slice(0, 1);
    return shown.map(({ value }) => value).filter(Boolean);
  }
  if (!isToggle(control))
    return [
      isDefault ? (control as HTMLInputElement).defaultValue : (control as HTMLInputElement).value,
    ].filter(Boolean);
  return (isDefault ? control.defaultChecked : control.checked)
    ? [control.value].filter(Boolean)
    : [];
}

/** A select whose options come from the data gets the option that it lacks so far. */
export function setValues(control: Control, values: string[]): void {
  if ('options' in control) {
    const lacking = values.filter(
      (value) => value && ![...control.options].some((option) => option.value === value),
    );
    if (control.matches('[data-options]'))
      for (const value of lacking) control.append(madeOption(value));
    for (const option of control.options) option.selected = values.includes(option.value);
  } else if (isToggle(control))
    control.checked = values.includes(control.value) || (!values.length && !control.value);
  else (control as HTMLInputElement).value = values[0] ?? '';
}

/** Marks what the options tool has added, and may take away. */
export const MADE = 'data-made';

export function madeOption(value: string): HTMLOptionElement {
  const option = new Option(value, value);
  option.toggleAttribute(MADE);
  return option;
}

/** A checkbox for one value of a `<fieldset data-options>`. */
export function madeCheckbox(fieldset: HTMLFieldSetElement, value: string): HTMLLabelElement {
  const { ownerDocument, name, dataset } = fieldset;
  const input = Object.assign(ownerDocument.createElement('input'), {
    type: 'checkbox',
    name,
    value,
  });
  const label = ownerDocument.createElement('label');
  input.dataset.filter = dataset.filter;
  label.toggleAttribute(MADE);
  label.append(input, ` ${value}`);
  return label;
}
