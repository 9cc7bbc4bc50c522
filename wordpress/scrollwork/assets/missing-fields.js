// Leaves out the columns that a table's file lacks, as after the file was replaced, and says which
// they are. Only the browser knows, since it is what reads the file.
(() => {
  const LIST = '.scrollwork-file > :is(.scrollwork-table, .scrollwork-list)';
  /** While a file is arriving, so many rows decide what shows. */
  const SAMPLE_SIZE = 200;
  const checked = new WeakSet();

  /** Reads a path as the tags do: a key that itself has the dots wins, and may have a stray space. */
  function has(value, path) {
    const keyFor = (name) =>
      [name, `${name} `, ` ${name}`].find((key) => Object.hasOwn(Object(value), key));
    if (keyFor(path) !== undefined) return true;
    const [, first, rest] = /([^.]*)\.?(.*)/s.exec(path);
    const key = first === '-1' && value?.length ? value.length - 1 : keyFor(first.trim());
    return key !== undefined && (!rest || has(value[key], rest));
  }

  const nameOf = (field) => field.replace(/^\$item\./, '');
  const isIn = (items, field) =>
    /^\$(index|item)$/.test(field) || items.some((item) => has(item, nameOf(field)));

  /** The fields of an attribute, in which a comma may also be part of one name. */
  function fieldsIn(text, items) {
    if (!text) return [];
    return isIn(items, text) ? [text] : text.split(/\s*,\s*/);
  }

  function hideColumns(list, items) {
    const columns = [...list.querySelectorAll(':scope > table-column[field]')];
    for (const column of columns) column.hidden = !isIn(items, column.getAttribute('field'));
    return columns;
  }

  function tell(view, missing) {
    view.dispatchEvent(new CustomEvent('scrollwork-missing', { bubbles: true, detail: missing }));
    // Only those who can edit the post get this text.
    const { missingNote } = view.dataset;
    if (!missingNote || !missing.length) return;
    const note = document.createElement('span');
    note.className = 'scrollwork-problem';
    note.textContent = missingNote.replace('%s', () => missing.join(', '));
    view.prepend(note);
  }

  function checkWhole(list) {
    checked.add(list);
    const { items, parentElement: view } = list;
    const lacks = (field) => !isIn(items, field);
    const columns = hideColumns(list, items);
    const groups = fieldsIn(list.getAttribute('group-by'), items);
    const order = fieldsIn(view.getAttribute('sort-by')?.replace(/(^|, )-/g, '$1'), items);
    const linking = list.querySelector(':scope > table-column > template');
    const link = linking?.content.firstElementChild?.dataset.bindHref;
    const shown = columns.map((column) => column.getAttribute('field'));
    const missing = [...shown, ...groups, ...order, ...(link ? [link] : [])].filter(lacks);

    if (link && lacks(link)) linking.remove();
    if (columns.length && shown.every(lacks)) {
      // With no columns named, the table shows and searches the file's own.
      for (const column of columns) column.remove();
      view.removeAttribute('fields');
    }
    if (list.matches('.scrollwork-table') && groups.some(lacks))
      list.groupBy = groups.filter((field) => !lacks(field)).join(', ') || undefined;
    tell(view, [...new Set(missing.map(nameOf))]);
  }

  function check(list, isWhole) {
    if (checked.has(list) || !list.items?.length) return;
    if (isWhole || !list.hasAttribute('src')) checkWhole(list);
    else hideColumns(list, list.items.slice(0, SAMPLE_SIZE));
  }

  for (const type of ['range-change', 'items-load'])
    document.addEventListener(
      type,
      ({ target }) => target.matches?.(LIST) && check(target, type === 'items-load'),
      true,
    );
  // An optimiser may have held this script back until the rows were there.
  for (const list of document.querySelectorAll(`${LIST}:defined`))
    check(list, !list.matches(':state(loading)'));
})();
