// Converts the core Table block to ours and back. Ours keeps that block within it, so the cells stay in the post.
import { decode, encode, NAME, VERSION } from './stored.js';
import { __, blocks } from './wordpress.js';

const CORE_TABLE = 'core/table';
const STRIPES = 'is-style-stripes';

const classesOf = ({ className = '' }) => className.split(' ').filter(Boolean);
const withoutStripes = (attributes) => classesOf(attributes).filter((name) => name !== STRIPES);

/** Columns need names to be sorted by, so a table with no head takes its first row for one. */
function withHead(table) {
  const [first, ...body] = table.body;
  if (table.head.length || !body.length) return table;
  return { ...table, body, head: [{ cells: first.cells.map((cell) => ({ ...cell, tag: 'th' })) }] };
}

function fromCoreTable({ align, ...table }) {
  const attributes = {
    version: VERSION,
    height: 'auto',
    stripes: classesOf(table).includes(STRIPES),
    align: ['wide', 'full'].includes(align) ? align : undefined,
    className: withoutStripes(table).join(' ') || undefined,
  };
  return blocks.createBlock(NAME, attributes, [
    blocks.createBlock(CORE_TABLE, { ...withHead(table), className: undefined }),
  ]);
}

function toCoreTable(attributes, [{ attributes: table }]) {
  const classes = [
    ...classesOf(attributes),
    ...withoutStripes(table),
    ...(attributes.stripes ? [STRIPES] : []),
  ];
  return blocks.createBlock(CORE_TABLE, {
    ...table,
    align: attributes.align,
    // The Table block's caption is HTML.
    caption: encode(decode(attributes.caption)) || table.caption,
    className: classes.join(' ') || undefined,
  });
}

export const transforms = {
  from: [
    {
      type: 'block',
      blocks: [CORE_TABLE],
      isMatch: ({ body }) => body.length > 0,
      transform: fromCoreTable,
    },
  ],
  to: [
    {
      type: 'block',
      blocks: [CORE_TABLE],
      isMatch: (_, block) => block?.innerBlocks?.[0]?.name === CORE_TABLE,
      transform: toCoreTable,
    },
  ],
};

const rowOf = (tag, contents) => ({ cells: contents.map((content) => ({ content, tag })) });

/** What the inserter shows. It has cells of its own, since the library may have no file. */
export const example = {
  viewportWidth: 480,
  attributes: { stripes: true, sortBy: `-${__('Height (m)', 'scrollwork')}` },
  innerBlocks: [
    {
      name: CORE_TABLE,
      attributes: {
        head: [
          rowOf('th', [
            __('Mountain', 'scrollwork'),
            __('Range', 'scrollwork'),
            __('Height (m)', 'scrollwork'),
          ]),
        ],
        body: [
          ['Aconcagua', 'Andes', '6961'],
          ['Everest', 'Himalaya', '8849'],
          ['K2', 'Karakoram', '8611'],
          ['Matterhorn', 'Alps', '4478'],
        ].map((contents) => rowOf('td', contents)),
      },
    },
  ],
};
