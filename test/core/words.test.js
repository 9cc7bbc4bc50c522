import '../../src/bottom-sheet/scroll-bottom-sheet.define.ts';
import '../../src/pagination/infinite-scroll-pagination.define.ts';
import '../../src/refresh/refresh-indicator.define.ts';
import '../../src/list/elements/scroll-scrubber.define.ts';
import { ENGLISH } from '../../src/core/words/english.ts';
import { registerWords } from '../../src/words.ts';
import { expect, mount, until } from '../support/page.js';
import { openQuery } from '../query-tools/harness.js';

const wordsIn = (element) => element.shadowRoot.innerHTML;
const fetched = (lang) =>
  performance.getEntriesByType('resource').some(({ name }) => name.includes(`words-${lang}`));

describe('built-in words', () => {
  it('are fetched only for a language that the page has', async () => {
    performance.clearResourceTimings();
    const { find, list, set } = await openQuery('', { attributes: 'controls', lang: 'fr-CA' });
    await until(() => find('[type=search]').placeholder === 'Rechercher');
    await set('[type=search]', 'zzz');
    expect(wordsIn(list)).to.include('Aucun résultat.').and.include('Redimensionner name');
    expect([fetched('fr'), fetched('de')]).to.eql([true, false]);
  });

  for (const [markup, word] of [
    ['<refresh-indicator lang="de"><p>x</p></refresh-indicator>', 'Aktualisieren'],
    ['<scroll-bottom-sheet lang="es" close-button></scroll-bottom-sheet>', 'Cerrar'],
    [
      '<infinite-scroll-pagination lang="pt"><p>x</p></infinite-scroll-pagination>',
      'Carregar mais',
    ],
    [
      '<scroll-scrubber lang="ja"><sticky-infinite-list count="9"></sticky-infinite-list></scroll-scrubber>',
      'セクション',
    ],
    [
      '<refresh-indicator lang="de" label="Mine" retry-label="x"><p>x</p></refresh-indicator>',
      'Mine',
    ],
  ])
    it(`follow ${markup.split('>')[0]}>`, async () => {
      const element = await mount(markup);
      await until(() => wordsIn(element).includes(word), word);
    });

  it('can be added and replaced, also for tags that show already', async () => {
    const [dutch, swiss] = [
      await mount('<refresh-indicator lang="nl"></refresh-indicator>'),
      await mount('<scroll-bottom-sheet lang="de-CH" close-button></scroll-bottom-sheet>'),
    ];
    registerWords('nl', { refresh: 'Vernieuwen' });
    registerWords('de-CH', { close: 'Schliessen' });
    await until(
      () =>
        wordsIn(dutch).includes('Vernieuwen') &&
        /Höhe des Bereichs[^]*Schliessen/.test(wordsIn(swiss)),
    );
    expect(() => registerWords('nl', { refesh: 'x' })).to.throw('no word "refesh"');
  });

  for (const lang of ['de', 'es', 'fr', 'ja', 'pt'])
    it(`have the same blanks to fill in ${lang}`, async () => {
      const { WORDS } = await import(`../../src/core/words/words-${lang}.ts`);
      const blanksOf = (words) =>
        Object.entries(words).map(([name, text]) => [name, text.match(/\{\w+}/g)?.sort()]);
      expect(blanksOf(WORDS)).to.eql(blanksOf(ENGLISH));
    });
});
