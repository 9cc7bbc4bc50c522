// The editor's side of the block "Searchable table". Its title and attributes come from the server.
import { example, transforms } from './core-table.js';
import { Edit } from './edit.js';
import { NAME } from './stored.js';
import { blockEditor, blocks, h } from './wordpress.js';

blocks.registerBlockType(NAME, {
  edit: Edit,
  // A block with a file has no inner block, so it stores nothing but its attributes.
  save: () => h(blockEditor.InnerBlocks.Content),
  example,
  transforms,
});
