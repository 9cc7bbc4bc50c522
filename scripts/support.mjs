// Which browser versions each part of the suite needs, by MDN's compatibility data.
import { createRequire } from 'node:module';

export const compat = createRequire(import.meta.url)('@mdn/browser-compat-data');
const BROWSERS = ['chrome', 'firefox', 'safari'];

/** What the elements cannot do without. */
const REQUIRED = [
  'api.CustomStateSet',
  'css.selectors.state',
  'api.HTMLElement.popover',
  'css.selectors.dir',
  'css.properties.align-content.context_block',
  'api.Element.checkVisibility.options_visibilityProperty_parameter',
];

/** What is used where it exists: the feature, its data, and what happens without it. */
export const OPTIONAL = [
  [
    '`scrollbars="thin"` and `"none"`; `<scroll-bar>`',
    ['css.properties.scrollbar-width'],
    "The browser's own scrollbar shows as usual",
  ],
  [
    '`chaining="contain"` in a scroller whose content fits',
    ['css.properties.overscroll-behavior'],
    'Scrolling passes on',
  ],
  [
    'A modal sheet',
    ['css.properties.scrollbar-gutter'],
    'The page widens by its scrollbar while the sheet is open',
  ],
  ['`searchable`', ['api.Element.beforematch_event'], 'Find reaches only the mounted rows'],
  [
    'A selection in a list in a shadow root',
    ['api.Selection.getComposedRanges'],
    'The selection may be lost when its rows scroll away',
  ],
  [
    'A saved position for each history entry',
    ['api.Window.navigation'],
    'Entries with one address and fragment share a position',
  ],
  [
    'Marking the matches of a search',
    [
      'api.CSS.highlights_static',
      ...['', '.add', '.delete'].map((member) => `api.Highlight${member}`),
      ...['get', 'set'].map((member) => `api.HighlightRegistry.${member}`),
    ],
    'The rows are filtered, but nothing is marked',
  ],
  ['Scoped registries', ['api.Element.customElementRegistry'], 'Only the global registry exists'],
  [
    'Reordered rows',
    ['api.Element.moveBefore'],
    'A row that moves keeps its focus, but its frames reload',
  ],
  [
    "A group's accessible name",
    ['api.Element.ariaLabelledByElements'],
    "The name is the header's text as last rendered by the list",
  ],
  ['`<scroll-progress>`', ['api.ScrollTimeline'], 'Script draws the bar in each frame'],
  [
    'The end of a scroll',
    ['api.Element.scrollend_event'],
    'A pause in scrolling counts as the end',
  ],
  [
    'The speed of a drag on a bar or a sheet',
    ['api.PointerEvent.getCoalescedEvents'],
    'The speed is estimated from fewer samples',
  ],
  [
    'The glow under CSS `zoom`',
    ['api.Element.currentCSSZoom'],
    'No correction for the zoom is made',
  ],
];

/** The first version of each browser that has it, or Infinity. Undefined if there is no data. */
export function versionsOf(path, { inFull } = {}) {
  const support = path.split('.').reduce((data, key) => data?.[key], compat)?.__compat?.support;
  return (
    support &&
    BROWSERS.map((browser) => {
      const versions = [support[browser]]
        .flat()
        .filter(
          (one) =>
            !one.flags &&
            !(inFull && one.partial_implementation) &&
            !one.prefix &&
            !one.alternative_name,
        )
        .map(({ version_added: added }) => parseFloat(String(added).replace('≤', '')) || Infinity);
      return Math.min(...versions);
    })
  );
}

function needed(paths) {
  const all = paths.map((path) => {
    if (!versionsOf(path)) throw new Error(`The compatibility data has no ${path}.`);
    return versionsOf(path, { inFull: true });
  });
  return BROWSERS.map((_, at) => Math.max(...all.map((versions) => versions[at])));
}

export const FLOOR = needed(REQUIRED);

export function supportTable() {
  const row = (name, versions, without) =>
    `| ${name} | ${versions.map((version, at) => (version < Infinity ? Math.max(version, FLOOR[at]) : 'No')).join(' | ')} | ${without} |`;
  return [
    '| Feature | Chrome | Firefox | Safari | In older versions |',
    '| --- | --- | --- | --- | --- |',
    row('Everything else', FLOOR, 'Not supported'),
    ...OPTIONAL.map(([name, paths, without]) => row(name, needed(paths), without)),
  ].join('\n');
}
