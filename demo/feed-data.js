// Made-up bird sightings. The dev server pages through them; without it, the feed demo does.
const BIRDS = [
  'Curlew',
  'Little egret',
  'Oystercatcher',
  'Redshank',
  'Marsh harrier',
  'Shelduck',
  'Avocet',
  'Reed warbler',
  'Dunlin',
  'Kingfisher',
  'Brent goose',
];
const PLACES = ['the east hide', 'the sea wall', 'the reed bed', 'the old sluice', 'the spit'];
const NOTES = [
  'Feeding on the falling tide',
  'Calling, then seen in flight',
  'Roosting out of the wind',
  'Brief views in low sun',
  'Preening at the water’s edge',
  'Moving north',
  'Seen from the path',
];
const PAGE_SIZE = 15;
const PAGES = 12;

/** Each edition has three more sightings at its top. */
export function feedPage(page, edition) {
  const newest = PAGE_SIZE * PAGES + edition * 3;
  const items = Array.from({ length: PAGE_SIZE }, (_, row) => newest - page * PAGE_SIZE - row)
    .filter((id) => id > 0)
    .map((id) => ({
      id,
      bird: BIRDS[(id * 7) % BIRDS.length],
      place: PLACES[(id * 3) % PLACES.length],
      note: NOTES[id % NOTES.length],
      count: 1 + ((id * id) % 13),
    }));
  return { items, more: (page + 1) * PAGE_SIZE < newest };
}
