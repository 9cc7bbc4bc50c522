import { readNumber } from '../../../core/element/converters.js';
import { describe, warn } from '../../../core/element/report.js';
import type { Axis } from '../../../core/scroll/axis.js';
import { clamp } from '../../../physics/clamp.js';
import { runAt } from '../../layouts/grid.js';
import {
  justify,
  shareOf,
  slackOf,
  type Justification,
  type JustifiedLine,
} from '../../layouts/justified.js';
import { contains, within } from '../../model/order.js';
import { readerOf } from '../../data/fields/field.js';
import { MISSING, type ItemSource } from '../../model/item-source.js';
import { innermostSection, type Arrangement } from './arrangement.js';

/** Lines are broken afresh after this many items, so that none depends on items far away. */
const BLOCK = 240;
/** The same for items that come page by page, rounded up to whole pages. */
const PAGED_BLOCK = 48;
const CACHED_BLOCKS = 64;
const MAX_RATIO = 20;
/** Taken off each cell, so that rounding never wraps a line early. */
const TRIM_PX = 0.02;

export interface JustifiedHost extends HTMLElement {
  axis: Axis;
  reverse: boolean;
  pageSize: number;
  aspectRatioOf?: ((item: never, index: number) => unknown) | string;
}

type Sized = { width?: unknown; height?: unknown } | null | undefined;

/** `1.5`, `3/2`, `3:2` or `3000x2000`. NaN for anything else. */
function parseRatio(value: unknown): number {
  const [width, height = 1] = typeof value === 'string' ? value.split(/[/:x\u00d7]/) : [value];
  return readNumber(width)! / readNumber(height)!;
}

function ratioReader(host: JustifiedHost): (item: unknown, index: number) => number {
  const read = readerOf(host, 'aspectRatioOf', host.aspectRatioOf);
  return (item, index) => {
    if (item === MISSING) return 1;
    const ratio = parseRatio(
      read ? read(item, index) : `${(item as Sized)?.width}/${(item as Sized)?.height}`,
    );
    if (ratio > 0 && ratio < Infinity) return clamp(ratio, 1 / MAX_RATIO, MAX_RATIO);
    const from = read ? `in ${describe(host.aspectRatioOf)}` : 'in its width and height';
    warn(host, `an item has no aspect ratio ${from}, and is shown square. See aspect-ratio-of.`);
    return 1;
  };
}

/** Cells that wrap, each with the size that its line gives it whatever it holds. */
export function justifiedLines(
  host: JustifiedHost,
  source: ItemSource,
  settings: Justification,
): Arrangement {
  const { axis, reverse } = host;
  const { gap } = settings;
  const pageSize = host.pageSize || 1;
  const blockSize = source.items ? BLOCK : pageSize * Math.ceil(PAGED_BLOCK / pageSize);
  const isVertical = axis === 'vertical';
  const [along, across] = isVertical ? ['height', 'width'] : ['width', 'height'];
  const ratioOf = ratioReader(host);
  const blocks = new Map<number, JustifiedLine[]>();

  function lineAt(index: number): JustifiedLine {
    const section = innermostSection(source, index);
    const bounds = section ?? source.range;
    const { start, end } = within(runAt(index, blockSize, section), bounds);
    if (!blocks.has(start)) {
      if (blocks.size >= CACHED_BLOCKS) blocks.clear();
      const ratios = Array.from(
        { length: end - start },
        (_, at) => ratioOf(source.itemAt(start + at), start + at) ** (isVertical ? 1 : -1),
      );
      blocks.set(start, justify(start, ratios, settings, end === bounds.end));
    }
    return blocks.get(start)!.find((line) => contains(line, index))!;
  }

  return {
    lineAt,
    parentStyle(rows) {
      const style = { '--_display': 'flex', '--_direction': 'row wrap', 'align-content': 'start' };
      if (isVertical) return style;
      // Not every browser widens a box for the columns that wrap in it.
      const lines = [...new Set(rows.map(({ index }) => lineAt(index)))];
      const width = lines.reduce((sum, { size }) => sum + size + gap, -gap);
      return { ...style, '--_direction': 'column wrap', width: `${width}px` };
    },
    cellStyle({ index }, isFirst) {
      const line = lineAt(index);
      const { size, ratios, isFull, start } = line;
      const gaps = gap * (ratios.length - 1);
      return {
        display: 'grid',
        'grid-template': 'minmax(0,1fr)/minmax(0,1fr)',
        flex: 'none',
        [`min-${along}`]: '0',
        [along]: `${size}px`,
        [across]: isFull
          ? `calc((100% - ${gaps}px)*${shareOf(line, index)} - ${TRIM_PX}px)`
          : `${size * ratios[index - start]}px`,
        // A short line comes first in a reversed grid, where the next must not move up beside it.
        ...(reverse &&
          isFirst &&
          !isFull && {
            [isVertical ? 'margin-inline-start' : 'margin-top']:
              `${slackOf(line, settings) - 0.5}px`,
          }),
      };
    },
  };
}
