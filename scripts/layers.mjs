// Which folders of src/ may import which. Features talk through events and CSS properties instead.
const SHARED = ['core', 'physics'];

const ALSO = {
  adapters: ['list'],
  'mouse-drag': ['decoration'],
  'overscroll-indicator': ['decoration'],
  'scroll-bar': ['decoration'],
  // A configuration creates these for its scrollers.
  'scroll-configuration': [
    'auto-scroll',
    'decoration',
    'mouse-drag',
    'overscroll-indicator',
    'scroll-bar',
  ],
  testing: ['list'],
};

export const importableFrom = (folder) =>
  folder === 'physics' ? [folder] : [...new Set([folder, ...SHARED, ...(ALSO[folder] ?? [])])];

/** What each layer of src/list/ may import. Only its elements may import them all. */
export const LIST_LAYERS = {
  model: [],
  engine: ['model'],
  layouts: ['model'],
  dom: ['model', 'engine', 'data'],
  data: ['model', 'dom'],
  scrubber: ['model', 'data', 'dom'],
  selection: ['model', 'data', 'dom'],
  features: ['model', 'engine', 'layouts', 'data', 'dom'],
};

/** What each step of src/list/data/ may import from there. No step imports the store. */
export const DATA_STEPS = {
  fields: [],
  readers: ['fields'],
  fetch: ['fields', 'readers'],
  query: ['fields', 'fetch/remote-query', 'steps'],
};
