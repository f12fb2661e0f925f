import type { Interval } from "../src/diagram/messages";
import {
  COLUMN,
  type Edge,
  LEAD,
  Layout,
  ROW,
  type Size,
  clamp,
  revealing,
  wholeWidth,
} from "./layout";

/** Browsers cut longer elements short. Beyond it, a pixel of scrolling moves the picture further. */
const LONGEST_SCROLL = 8_000_000;
const ZOOMS = { least: 0.25, mostToFit: 1.5, most: 3 };
export const NO_SIZE: Size = { columnCount: 0, wireCount: 0, widestLeft: 0, widestRight: 0 };

/** The browser's own scrolling, over an empty extent, with the picture stuck in front of it. */
export class Viewport {
  layout = new Layout(NO_SIZE, 0, 0);
  zoom = 1;
  /** Whether the zoom follows the width of the view and of the circuit. */
  fitsWidth = false;

  constructor(
    private readonly scroller: HTMLElement,
    private readonly extent: HTMLElement,
    private readonly picture: HTMLElement,
  ) {}

  get x(): number {
    return clamp(
      this.scroller.scrollLeft * this.unitsPerPixel(this.layout.maxX),
      0,
      this.layout.maxX,
    );
  }

  get y(): number {
    return clamp(
      this.scroller.scrollTop * this.unitsPerPixel(this.layout.maxY),
      0,
      this.layout.maxY,
    );
  }

  fit(size: Size = this.layout.size): void {
    const { clientWidth, clientHeight } = this.scroller;
    if (this.fitsWidth) {
      this.zoom = clamp(
        Math.floor((100 * clientWidth) / wholeWidth(size)) / 100,
        ZOOMS.least,
        ZOOMS.mostToFit,
      );
    }
    this.layout = new Layout(size, clientWidth / this.zoom, clientHeight / this.zoom);
    const extent = (most: number) => `calc(100% + ${most / this.unitsPerPixel(most)}px)`;
    this.extent.style.width = extent(this.layout.maxX);
    this.extent.style.height = extent(this.layout.maxY);
    this.picture.style.width = `${clientWidth}px`;
    this.picture.style.height = `${clientHeight}px`;
  }

  scrollTo(x: number, y: number): void {
    const { maxX, maxY } = this.layout;
    this.scroller.scrollTo(x / this.unitsPerPixel(maxX), y / this.unitsPerPixel(maxY));
  }

  /** The middle of the view stays where it is, unless the view is at the start. */
  zoomTo(zoom: number): void {
    const { x, y, layout: before } = this;
    this.fitsWidth = false;
    this.zoom = clamp(zoom, ZOOMS.least, ZOOMS.most);
    this.fit();
    this.scrollTo(
      x && x + (before.width - this.layout.width) / 2,
      y && y + (before.height - this.layout.height) / 2,
    );
  }

  turnPage(edge: Edge): void {
    const { x, y, layout } = this;
    const step = edge === "left" || edge === "top" ? -0.8 : 0.8;
    if (edge === "left" || edge === "right") this.scrollTo(x + step * layout.width, y);
    else this.scrollTo(x, y + step * layout.height);
  }

  revealColumns({ from, to }: Interval): void {
    const x = revealing(this.x, this.layout.width, from * COLUMN, to * COLUMN + 2 * LEAD);
    this.scrollTo(x, this.y);
  }

  revealWire(wire: number): void {
    this.scrollTo(this.x, revealing(this.y, this.layout.height, wire * ROW, (wire + 1) * ROW));
  }

  private unitsPerPixel(most: number): number {
    return Math.max(1 / this.zoom, most / LONGEST_SCROLL);
  }
}
