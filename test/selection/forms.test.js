import { evenRows, listIn, OWN, rowOf } from '../sticky-list/harness.js';
import { violations } from '../support/axe.js';
import { mouse, press, type } from '../support/input.js';
import { expect, openPage, record, rectOf, until } from '../support/page.js';
import {
  activeOf,
  clickRow,
  expectActiveInView,
  markedIn,
  thingRows,
  things,
  trail,
  wrapped,
} from './harness.js';

async function inForm(attributes, data = { items: things(500), ...thingRows }) {
  const list = listIn(
    `<form onsubmit="return false"><fieldset>${wrapped(`name="thing" ${attributes}`)}</fieldset><button>Send</button></form>`,
  );
  await Object.assign(list, data).layoutComplete;
  const selection = list.parentElement;
  const { form } = selection;
  return { list, selection, form, sent: () => new FormData(form).getAll('thing') };
}

describe('a selection in a form', () => {
  it('submits its keys, tells of the user’s changes, and resets to its attribute', async () => {
    const { list, selection, form, sent } = await inForm('mode="multiple" selected="1, “400”"');
    const [inputs, changes, told] = ['input', 'change', 'selection-change'].map((type) =>
      record(form, type),
    );
    expect(sent()).to.deep.equal(['1', '400']);
    await clickRow(list, 3, 'Control');
    expect(sent()).to.deep.equal(['1', '400', '3']);
    selection.clear();
    form.reset();
    form.reset();
    expect([sent(), markedIn(list)]).to.deep.equal([['1', '400'], [1]]);
    expect([inputs.length, changes.length, told.length]).to.deep.equal([1, 1, 3]);
    selection.name = undefined;
    await selection.updateComplete;
    expect([...new FormData(form)]).to.deep.equal([]);
  });

  it('submits an item that is its own key as JSON', async () => {
    const { list, sent } = await inForm('', { items: things(5), renderItem: thingRows.renderItem });
    await clickRow(list, 1);
    expect(sent()).to.deep.equal(['{"id":1,"name":"Thing 1"}']);
  });

  it('is required until a row is selected', async () => {
    const { list, selection, form } = await inForm('required');
    const submits = record(form, 'submit');
    await mouse.click(form.querySelector('button'));
    expect([submits.length, selection.validity.valueMissing]).to.deep.equal([0, true]);
    expect([document.activeElement, list.ariaRequired]).to.deep.equal([list, 'true']);
    selection.selected = [2];
    form.requestSubmit();
    expect(submits.length).to.equal(1);
  });

  for (const [name, disable] of Object.entries({
    attribute: (selection, on) => selection.toggleAttribute('disabled', on),
    property: (selection, on) => (selection.disabled = on),
    fieldset: (selection, on) => (selection.parentElement.disabled = on),
  }))
    it(`is disabled by its ${name}`, async () => {
      const { list, selection, form, sent } = await inForm('selected="1" required');
      disable(selection, true);
      await selection.updateComplete;
      await clickRow(list, 3);
      await press(' ');
      expect([selection.selected, sent(), form.checkValidity()]).to.deep.equal([[1], [], true]);
      expect([list.ariaDisabled, list.tabIndex]).to.deep.equal(['true', -1]);
      disable(selection, false);
      await selection.updateComplete;
      expect([sent(), list.ariaDisabled, list.tabIndex]).to.deep.equal([['1'], null, 0]);
    });

  it('submits 100,000 keys, and refuses one more rather than a part', async () => {
    const { list, selection, form, sent } = await inForm('mode="multiple" limit-message="Fewer"', {
      count: 100_001,
      ...evenRows(),
    });
    selection.selectAll();
    expect([form.checkValidity(), selection.validity.rangeOverflow, sent()]).to.deep.equal([
      false,
      true,
      [],
    ]);
    await clickRow(list, 0, 'Control');
    expect([form.checkValidity(), sent().length]).to.deep.equal([true, 100_000]);
  });

  it('is named and focused by a label', async () => {
    const list = listIn(
      `<div><label for="pick">Pick</label><list-selection id="pick">${OWN}</list-selection></div>`,
    );
    await Object.assign(list, { count: 5, ...evenRows() }).layoutComplete;
    await mouse.click(document.querySelector('label'));
    expect(document.activeElement).to.equal(list);
    expect(await violations(list)).to.deep.equal([]);
  });

  it('names its text field by the label too, unless that has a name', async () => {
    for (const [own, isNamed] of [
      ['', true],
      ['aria-label="Own"', false],
      ['id="own"', false],
    ]) {
      const list = listIn(`<div><label for="pick">Pick</label><label for="own">Own</label>
        <list-selection id="pick"><input role="combobox" ${own}>${OWN}</list-selection></div>`);
      await Object.assign(list, { count: 5, ...evenRows() }).layoutComplete;
      const { id } = document.querySelector('label');
      expect(list.getAttribute('aria-labelledby')).to.equal(id);
      expect(list.previousSibling.getAttribute('aria-labelledby')).to.equal(isNamed ? id : null);
      list.closest('div').remove();
    }
  });

  it('has a native control’s ways to validate', async () => {
    const { list, selection, form } = await inForm('id="pick" required');
    form.insertAdjacentHTML('afterbegin', '<label for="pick">Pick</label>');
    const invalids = record(selection, 'invalid');
    expect([selection.willValidate, selection.labels[0].textContent]).to.deep.equal([true, 'Pick']);
    expect([selection.checkValidity(), invalids.length]).to.deep.equal([false, 1]);
    expect(selection.validationMessage).not.to.equal('');
    expect(selection.reportValidity()).to.equal(false);
    await until(() => document.activeElement === list);

    const read = () => {
      const { valueMissing, customError } = selection.validity;
      return [valueMissing, customError, selection.validationMessage, form.checkValidity()];
    };
    selection.setCustomValidity('Taken');
    expect(read()).to.deep.equal([true, true, 'Taken', false]);
    selection.selected = [1];
    expect(read()).to.deep.equal([false, true, 'Taken', false]);
    selection.setCustomValidity('');
    expect(read()).to.deep.equal([false, false, '', true]);
  });

  it('is invalid with an empty limit-message, and just after its list has left', async () => {
    const { list, selection, form } = await inForm('mode="multiple" limit-message="" required', {
      count: 100_001,
      ...evenRows(),
    });
    selection.selectAll();
    expect(selection.validity.rangeOverflow).to.equal(true);
    form.append(list);
    selection.clear();
    expect(selection.validity.valueMissing).to.equal(true);
  });

  it('shows the form a name and a disabled state that are set as properties', async () => {
    const { selection, form, sent } = await inForm('selected="1" disabled');
    await Object.assign(selection, { disabled: false }).updateComplete;
    expect(sent()).to.deep.equal(['1']);
    await Object.assign(selection, { disabled: true, name: 'other' }).updateComplete;
    expect([selection.matches(':disabled'), form.elements.other === selection]).to.deep.equal([
      true,
      true,
    ]);
  });

  it('is disabled by disabled="false", and then takes no focus', async () => {
    const { list, selection, sent } = await inForm('selected="1" disabled="false"');
    selection.focus();
    expect([sent(), document.activeElement === list]).to.deep.equal([[], false]);
  });

  it('keeps one row of a restored state, if it takes only one', async () => {
    const { selection, sent } = await inForm('');
    selection.formStateRestoreCallback('{"version":1,"keys":[3,4],"spans":[],"exceptions":[]}');
    await selection.updateComplete;
    expect(sent()).to.deep.equal(['3']);
  });

  it('comes back with the page', async () => {
    let page = await openPage('/test/selection/pages/form.html');
    const frame = page.defaultView.frameElement;
    const list = page.querySelector('sticky-infinite-list');
    await until(() => rowOf(list, 3));
    await clickRow(list, 0);
    await clickRow(list, 2, 'Control');
    await press('Shift', 'End');
    await press(' ');
    await mouse.click(page.querySelector('a'));
    await until(
      () =>
        frame.contentDocument?.URL.includes('blank') &&
        frame.contentDocument.readyState === 'complete',
    );
    frame.contentWindow.history.back();
    const selection = await until(() => frame.contentDocument?.querySelector('list-selection'));
    await until(() => selection.selectedCount === 998);
    expect([selection.selected.slice(0, 2), selection.selected.at(-1)]).to.deep.equal([
      [0, 2],
      998,
    ]);
  });

  it('opens a state of version 1, and passes over any other', async () => {
    const { selection } = await inForm('mode="multiple"', { count: 20, ...evenRows() });
    selection.formStateRestoreCallback(
      '{"version":1,"keys":[9],"spans":[["2","5"]],"exceptions":[3]}',
    );
    for (const other of ['{"version":2,"keys":[],"spans":[],"exceptions":[]}', '{', null])
      selection.formStateRestoreCallback(other);
    expect(selection.selected).to.deep.equal([9, 2, 4]);
  });
});

describe('a combobox', () => {
  it('says on its field whether a choice is required', async () => {
    const list = listIn(`<list-selection required><input role="combobox">${OWN}</list-selection>`);
    await Object.assign(list, { count: 9, ...evenRows() }).layoutComplete;
    const field = list.previousSibling;
    expect(field.ariaRequired).to.equal('true');
    list.parentElement.required = false;
    await until(() => field.ariaRequired === null);
  });

  it('drives the list from its text field, which keeps the focus and its own keys', async () => {
    const list = listIn(`<list-query><list-selection>
      <input type="search" role="combobox" aria-label="Thing" aria-expanded="true">
      ${OWN.replace('style', 'aria-label="Things" style')}</list-selection></list-query>`);
    await Object.assign(list, { items: things(500), ...thingRows, textOf: ({ name }) => name })
      .layoutComplete;
    const selection = list.parentElement;
    const field = selection.firstElementChild;
    const activated = record(selection, 'item-activate');
    const read = () => activeOf(field)?.textContent;
    selection.focus();
    expect(await trail(['Enter', 'ArrowUp'], read)).to.deep.equal([undefined, 'Thing 499']);
    expectActiveInView(list);
    await type('g 33');
    await until(() => selection.parentElement.count === 14);
    await list.layoutComplete;
    expect(await trail(['Home', 'ArrowDown', 'ArrowDown', 'Enter'], read)).to.deep.equal([
      undefined,
      'Thing 33',
      'Thing 133',
      'Thing 133',
    ]);
    expect([field.value, field.selectionStart, selection.selected]).to.deep.equal([
      'g 33',
      0,
      [133],
    ]);
    expect(getComputedStyle(activeOf(field)).outlineStyle).to.equal('solid');
    await clickRow(list, 3);
    await mouse.click({ x: rectOf(list).right - 5, y: rectOf(list).top + 100 });
    expect([document.activeElement, list.tabIndex]).to.deep.equal([field, -1]);
    expect(activated.map(({ item }) => item.id)).to.deep.equal([133, 330]);
    expect(field.getAttribute('aria-controls')).to.equal(list.id);
    expect(await violations(selection)).to.deep.equal([]);

    list.hidden = true;
    await list.layoutComplete;
    await press('ArrowDown');
    expect(selection.activeIndex).to.equal(3);
    field.remove();
    await until(() => list.tabIndex === 0 && !field.hasAttribute('aria-controls'));
  });

  it('toggles by Enter where it takes many', async () => {
    const list = listIn(
      `<list-selection mode="multiple"><input role="combobox">${OWN}</list-selection>`,
    );
    await Object.assign(list, { count: 9, ...evenRows() }).layoutComplete;
    list.parentElement.focus();
    await trail(['ArrowDown', 'Enter', 'ArrowDown', 'Enter', 'Enter'], () => {});
    await clickRow(list, 4);
    expect(markedIn(list)).to.deep.equal([0, 4]);
  });
});
