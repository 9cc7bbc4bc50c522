/** Every built-in word of every tag. */
export const ENGLISH = {
  loading: 'Loading\u2026',
  retry: 'Try again',
  noMatches: 'No matches.',
  listFailed: 'The list could not be loaded',
  restFailed: 'The rest could not be loaded',
  loadMore: 'Load more',
  moreFailed: 'Could not load more.',
  allLoaded: 'All loaded.',
  refresh: 'Refresh',
  refreshing: 'Refreshing',
  refreshed: 'Refreshed',
  refreshFailed: 'Could not refresh',
  sheetHeight: 'Sheet height',
  close: 'Close',
  sections: 'Sections',
  resize: 'Resize',
  results: 'Results:',
  selectionLimit: 'Not all of these rows can be sent. Wait, or select fewer.',
  search: 'Search',
  filters: 'Filters',
  clearFilters: 'Clear filters',
  all: 'All',
  from: 'From',
  to: 'To',
  download: 'Download CSV',
  sum: 'Total',
  mean: 'Average',
  min: 'Lowest',
  max: 'Highest',
  partial: 'Not all rows are loaded',
  mixedUnits: 'Mixed currencies',
  showMore: 'Show more',
  showLess: 'Show less',
  partlyCopied: 'Only {count} of the {total} selected rows were copied.',
  partlyPrinted: 'Only rows {first} to {last} of {total} are printed.',
} as const;

export type Words = Record<keyof typeof ENGLISH, string>;

/** The tags name a word by its English, so that an English page needs no table. */
export type EnglishWord = (typeof ENGLISH)[keyof typeof ENGLISH];
