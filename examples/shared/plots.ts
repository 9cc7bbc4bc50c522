export interface Plot {
  id: number;
  name: string;
  field: string;
  note: string;
}

const NOTES = [
  'Hedgerow',
  'Wet meadow, flooded from November until the end of March in most years',
  'Reed bed',
  'Oak and hazel coppice',
];

/** 5,000 plots of a bird survey, 25 to a field. */
export const makePlots = (): Plot[] =>
  Array.from({ length: 5000 }, (_, id) => ({
    id,
    name: `Plot ${id + 1}`,
    field: `Field ${Math.floor(id / 25) + 1}`,
    note: NOTES[id % NOTES.length],
  }));

/** Swaps each plot with its neighbour. */
export const swapPairs = (plots: Plot[]): Plot[] =>
  plots.map((plot, at) => plots[at % 2 ? at - 1 : at + 1] ?? plot);
