import '../../src/list/elements/list-query.define.ts';
import { frames } from '../support/page.js';
import { listIn } from '../sticky-list/harness.js';
import '../table/harness.js';

export const PAYMENTS = [
  ['Ash', 'Parks', '15/03/2026', '£5,000.00', 'trees; grass'],
  ['Émile', 'Roads', '01/04/2026', '£0.10', 'salt'],
  ['Birch', 'Parks', '31/03/2026', '-£20.30', 'grass'],
  ['=Cedar', 'Roads', '14/02/2026', '£12,000.20', ''],
  ['Dale', 'Parks', 'TBD', 'n/a', 'trees'],
  ['Elm', 'Arts', '15/03/2026', '£0.20', 'salt;trees'],
].map(([name, team, day, amount, tags]) => ({ name, team, day, amount, tags }));

export const tableOf = (attributes = '', children = '') =>
  `<sticky-infinite-table aria-label="Payments" style="height: 300px" ${attributes}>${children}</sticky-infinite-table>`;

export async function openQuery(
  controls,
  { items = PAYMENTS, attributes = '', list: markup = tableOf(), lang = 'en-GB' } = {},
) {
  const list = listIn(`<list-query lang="${lang}" ${attributes}>${controls}${markup}</list-query>`);
  if (items) list.items = items;
  const query = list.closest('list-query');
  const find = (selector) => query.querySelector(selector);
  async function names() {
    await frames(1);
    await query.queryComplete;
    return list.shownItems.map(({ name }) => name).join(' ');
  }
  /** Sets a control as its picker would. */
  function set(selector, value) {
    Object.assign(find(selector), { value }).dispatchEvent(new Event('input', { bubbles: true }));
    return names();
  }
  await query.queryComplete;
  return { list, query, find, names, set };
}
