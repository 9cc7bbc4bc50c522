// The tests that `--engine-dependent` keeps for Firefox and WebKit. Their subjects rest on what engines do
// differently: scroll anchoring and rounding, sticky layout, focus, dialogs, and scroll timelines.
export const ENGINE_DEPENDENT = [
  'appbar/bodies',
  'appbar/effects',
  'appbar/fragments',
  'bottom-sheet/first-use',
  'core/scroll-position',
  'detect-scroll/commands',
  'detect-scroll/detect-scroll',
  'pagination/linked-pages',
  'pagination/restored-list',
  'reading-aids/progress',
  'reading-aids/spy',
  'scroll-configuration/scroll-bar',
  'sticky-list/headers',
  'sticky-list/position',
  'sticky-list/restore',
  'sticky-list/scrolling',
  'table/data-page',
  'table/sticking',
  'together/colours',
].map((name) => `test/${name}.test.js`);
