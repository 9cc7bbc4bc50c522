import { page, part, rows } from '../refresh/harness.js';
import { record, rectOf, steady, untilNear } from '../support/page.js';

export const sheetOf = (content = rows(40), attributes = '') =>
  `<scroll-bottom-sheet id="sheet" ${attributes}>
    <h2 slot="header" style="margin: 0; height: 40px">Places</h2>
    ${content}
    <div slot="footer" style="height: 30px"><button id="last">Go</button></div>
  </scroll-bottom-sheet>`;

/** Opens the sheet in the markup, and waits for it to rest. */
export async function opened(markup = sheetOf()) {
  const fixture = await page(markup);
  const sheet = fixture.$('scroll-bottom-sheet');
  const height = () => innerHeight - rectOf(part(sheet, '.sheet')).top;
  const snaps = record(sheet, 'sheet-snap');
  sheet.show();
  await untilNear(() => snaps.length, 1, 0);
  await steady(height, 4);
  return {
    ...fixture,
    sheet,
    height,
    snaps,
    handle: part(sheet, '.handle'),
    isShown: () => part(sheet, 'dialog').checkVisibility(),
    async restsAt(px) {
      await untilNear(height, px);
      await steady(height, 4);
      await untilNear(height, px);
    },
  };
}

/** A point this far above the bottom of the window. */
export const above = (px) => ({ x: innerWidth / 2, y: innerHeight - px });
