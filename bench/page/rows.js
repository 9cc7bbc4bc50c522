// The rows that every contender shows. Items are whole numbers, which double as keys.

export const GROUP = 50;
export const ESTIMATE = 48;

export const heightOf = (id) => 24 + ((Math.imul(id, 2654435761) >>> 7) % 49);

const WORDS =
  `the tide turns twice a day along this coast and the harbour empties into a maze of creeks
  where waders feed until the water comes back over the mud faster than anyone can walk`.split(
    /\s+/,
  );

/** Ten phrases of varying length; each becomes three nodes of a heavy row. */
export const phrasesOf = (id) =>
  Array.from({ length: 10 }, (_, at) => {
    const from = Math.abs(id * 7 + at * 3) % 24;
    return WORDS.slice(from, from + 2 + (heightOf(id + at) % 6)).join(' ');
  });

export function rowElement(id, heavy) {
  const row = document.createElement('div');
  row.className = 'row';
  row.dataset.id = id;
  if (!heavy) {
    row.style.height = `${heightOf(id)}px`;
    row.textContent = `Row ${id}`;
    return row;
  }
  for (const phrase of phrasesOf(id)) {
    const span = row.appendChild(document.createElement('span'));
    span.appendChild(document.createElement('b')).textContent = `${phrase} `;
  }
  return row;
}

export const headerElement = (id) =>
  Object.assign(document.createElement('div'), { className: 'header', textContent: `From ${id}` });
