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
};

export const importableFrom = (folder) =>
  folder === 'physics' ? [folder] : [...new Set([folder, ...SHARED, ...(ALSO[folder] ?? [])])];

/** What each layer of src/list/ may import. Only its elements may import them all. */
export const LIST_LAYERS = {
  model: [],
  engine: ['model'],
  layouts: ['model'],
  sources: ['model'],
  dom: ['model', 'engine', 'sources'],
  query: ['sources'],
  scrubber: ['model', 'sources', 'dom'],
  selection: ['model', 'sources', 'dom', 'query'],
  features: ['model', 'engine', 'layouts', 'sources', 'dom', 'query'],
};
