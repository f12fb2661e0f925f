import type { Area, Interval, Slice } from "../src/diagram/messages";

// Lengths are in the picture's own units, which are pixels at a zoom of 100%.
export const COLUMN = 44;
export const ROW = 34;
export const RULER = 26;
/** The wire before the first column and after the last. */
export const LEAD = 10;
/** The room for the value at either end of a wire. */
export const CHIP = 30;
export const MOST_CHARACTERS = 16;
const CHARACTER = 7.9;
const PADDING = 14;

export type Size = Pick<Slice, "columnCount" | "wireCount" | "widestLeft" | "widestRight">;

export type Edge = "left" | "right" | "top" | "bottom";

/** The width of the labels at one end. */
function gutter(characters: number): number {
  return Math.ceil(PADDING + CHIP + CHARACTER * Math.min(characters, MOST_CHARACTERS));
}

function widthOfGates({ columnCount }: Size): number {
  return Math.max(columnCount, 1) * COLUMN + 2 * LEAD;
}

/** The width of the whole diagram, with its labels. */
export function wholeWidth(size: Size): number {
  return gutter(size.widestLeft) + widthOfGates(size) + gutter(size.widestRight);
}

/** Where things are in a view of some size, in which the labels at both ends stay in place. */
export class Layout {
  /** The widths of the labels. */
  readonly left: number;
  readonly right: number;
  /** The size of the part that scrolls. */
  readonly width: number;
  readonly height: number;
  /** How far it can scroll. */
  readonly maxX: number;
  readonly maxY: number;

  constructor(
    readonly size: Size,
    viewWidth: number,
    viewHeight: number,
  ) {
    this.left = gutter(size.widestLeft);
    this.right = gutter(size.widestRight);
    const fullWidth = widthOfGates(size);
    this.width = Math.min(fullWidth, Math.max(COLUMN, viewWidth - this.left - this.right));
    this.height = Math.min(size.wireCount * ROW, Math.max(ROW, viewHeight - RULER));
    this.maxX = fullWidth - this.width;
    this.maxY = size.wireCount * ROW - this.height;
  }

  /** How many columns or wires have their middle beyond each edge, at a scroll position. */
  beyond(x: number, y: number): Record<Edge, number> {
    const { columnCount, wireCount } = this.size;
    const count = (length: number, pitch: number, all: number) =>
      clamp(Math.round(length / pitch), 0, all);
    return {
      left: count(x, COLUMN, columnCount),
      right: count(this.maxX - x - LEAD / 2, COLUMN, columnCount),
      top: count(y, ROW, wireCount),
      bottom: count(this.maxY - y, ROW, wireCount),
    };
  }

  /** What is seen at a scroll position, with `margin` views more on each side, and half that above and below. */
  area(x: number, y: number, margin: number): Area {
    return {
      columns: cells(x - LEAD, this.width, COLUMN, margin, this.size.columnCount),
      wires: cells(y, this.height, ROW, margin / 2, this.size.wireCount),
    };
  }
}

function cells(start: number, length: number, pitch: number, margin: number, count: number) {
  return {
    from: clamp(Math.floor((start - margin * length) / pitch), 0, count),
    to: clamp(Math.ceil((start + (1 + margin) * length) / pitch), 0, count),
  };
}

export function covers(slice: Slice, { columns, wires }: Area): boolean {
  const holds = (first: number, count: number, { from, to }: Interval) =>
    first <= from && to <= first + count;
  return (
    holds(slice.firstColumn, slice.columns.length, columns) &&
    holds(slice.firstWire, slice.wires.length, wires)
  );
}

/**
 * The scroll position at which a stretch is in view: as it is if that will do, or else centred.
 * Of a stretch that cannot fit, any part will do.
 */
export function revealing(position: number, length: number, from: number, to: number): number {
  const seen = Math.min(to, position + length) - Math.max(from, position);
  const shown = Math.min(to - from, length);
  const enough = to - from > length ? COLUMN : shown - 1;
  return seen >= enough ? position : from - (length - shown) / 2;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}
