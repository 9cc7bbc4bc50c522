// Opens and closes the search box's results. The tags in the top bar do the searching.
const query = document.querySelector('#site-search list-query');
const selection = query.firstElementChild;
const [field, list] = selection.children;

/** The tags and the index are fetched only for a reader who searches. */
let loading;
function load() {
  list.src = new URL('search.json', import.meta.url).href;
  return import('../dist/cdn/scrollwork.js');
}

function show(isOpen) {
  list.hidden = !isOpen;
  field.ariaExpanded = isOpen;
}
const showMatches = () => show(field.value.trim() !== '');

function open({ url }) {
  field.blur();
  selection.clear();
  location.assign(new URL(`../${url}`, import.meta.url));
}

async function openFirstMatch() {
  await loading;
  await list.layoutComplete;
  await query.queryComplete;
  const [first] = list.shownItems ?? [];
  if (first && !list.hidden) open(first);
}

field.addEventListener('focus', () => {
  loading ??= load();
  showMatches();
});
field.addEventListener('input', showMatches);
field.addEventListener('blur', () => show(false));
field.addEventListener('keydown', ({ key, isComposing }) => {
  if (isComposing) return;
  if (key === 'Escape') show(false);
  if (key === 'ArrowDown') showMatches();
  if (key === 'Enter' && !list.querySelector('[data-active]')) openFirstMatch();
});
selection.addEventListener('item-activate', ({ detail }) => open(detail.item));
// The reader may have got there before this script did.
if (field.matches(':focus')) field.dispatchEvent(new Event('focus'));
