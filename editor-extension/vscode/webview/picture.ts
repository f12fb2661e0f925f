import type { Column, FaultMark, Interval, Slice, Wire } from "../src/diagram/messages";
import { CHIP, COLUMN, LEAD, type Layout, MOST_CHARACTERS, ROW, RULER } from "./layout";
import { Edges } from "./edges";
import { Pane } from "./pane";
import { mark, svg, valueClass, valueText } from "./shapes";

/** Where in its column a gate stands. Its values go to its right. */
const STEM = 18;
/** The width of a highlight, which stays clear of the values. */
const BAND = 30;
const DIGIT = 6.5;
const FAULT_OFFSETS = {
  gate: { dx: 0, dy: 0 },
  inside: { dx: 12, dy: -12 },
  wire: { dx: COLUMN / 2, dy: 0 },
};

/**
 * Draws a slice once and then only moves it, so that scrolling builds nothing. Coordinates count
 * from the slice's corner: those of a whole circuit would be too large for SVG to place exactly.
 */
export class Picture {
  private readonly gates = new Pane("gates");
  private readonly ruler = new Pane("ruler");
  private readonly inputs = new Pane("inputs");
  private readonly outputs = new Pane("outputs");
  private readonly edges = new Edges();
  private corner = { x: 0, y: 0 };

  constructor(private readonly root: HTMLElement) {
    root.append(
      ...[this.gates, this.ruler, this.inputs, this.outputs, this.edges].map(({ frame }) => frame),
    );
  }

  draw(slice: Slice | null, layout: Layout, detailed: boolean): void {
    this.root.hidden = !slice;
    if (!slice) return;
    this.corner = { x: LEAD + slice.firstColumn * COLUMN, y: slice.firstWire * ROW };
    this.gates.content.replaceChildren(
      svg("g", {}, ...slice.columns.map((column, i) => band(slice, column, i))),
      ...wires(slice),
      ...frames(slice),
      svg("g", {}, ...slice.columns.map((column, i) => gate(slice, column, i))),
      ...(detailed ? slice.wires.flatMap((_, row) => values(slice, row)) : []),
      ...slice.faults.map((each) => fault(slice, each)),
    );
    this.ruler.content.replaceChildren(...(detailed ? lineNumbers(slice) : []));
    this.inputs.content.replaceChildren(
      ...slice.wires.map((wire, i) => input(wire, i, slice.firstWire + i, layout.left)),
    );
    this.outputs.content.replaceChildren(...slice.wires.map(output));
  }

  highlight(selected: Interval, wire: number | undefined): void {
    for (const each of this.gates.content.querySelectorAll<SVGElement>("[data-column]")) {
      const column = Number(each.dataset.column);
      each.classList.toggle("selected", selected.from <= column && column < selected.to);
    }
    for (const each of this.inputs.content.querySelectorAll<SVGElement>("[data-wire]")) {
      each.classList.toggle("current", Number(each.dataset.wire) === wire);
    }
  }

  place(layout: Layout, x: number, y: number, zoom: number): void {
    const { left, right, width, height } = layout;
    const dx = this.corner.x - x;
    const dy = this.corner.y - y;
    this.gates.place({ left, top: RULER, width, height }, dx, dy, zoom);
    this.ruler.place({ left, top: 0, width, height: RULER }, dx, 0, zoom);
    this.inputs.place({ left: 0, top: RULER, width: left, height }, 0, dy, zoom);
    this.outputs.place({ left: left + width, top: RULER, width: right, height }, 0, dy, zoom);
    const beyond = layout.beyond(x, y);
    this.edges.place(layout, beyond, zoom);
    for (const [edge, count] of Object.entries(beyond)) {
      this.gates.frame.classList.toggle(`cut-${edge}`, count > 0);
    }
  }
}

const middleOf = (row: number) => (row + 0.5) * ROW;

/** The height of a wire, or just beyond the edge for one outside the slice. */
function heightOf(slice: Slice, wire: number): number {
  return middleOf(Math.max(-1, Math.min(wire - slice.firstWire, slice.wires.length)));
}

/** What takes a gate's clicks, and shows that it is selected. */
function band(slice: Slice, column: Column, i: number): SVGElement {
  const box = { x: i * COLUMN + STEM - BAND / 2, width: BAND, rx: 4 };
  return svg(
    "rect",
    {
      class: "band",
      "data-column": slice.firstColumn + i,
      height: slice.wires.length * ROW,
      ...box,
    },
    svg("title", {}, column.title),
  );
}

function gate(slice: Slice, { top, bottom, marks, label }: Column, i: number): SVGElement {
  const x = i * COLUMN + STEM;
  return svg(
    "g",
    { class: "gate" },
    svg("path", { d: `M${x} ${heightOf(slice, top)}V${heightOf(slice, bottom)}` }),
    ...marks.map(({ wire, symbol }) => mark(symbol, x, heightOf(slice, wire), label)),
  );
}

/** A ring around a gate's target, or a cross on a wire. A click on it selects the gate. */
function fault(slice: Slice, { column, wire, symbol, title }: FaultMark): SVGElement {
  const { dx, dy } = FAULT_OFFSETS[symbol];
  const x = (column - slice.firstColumn) * COLUMN + STEM + dx;
  return svg(
    "g",
    {
      class: `fault on-${symbol}`,
      transform: `translate(${x} ${heightOf(slice, wire) + dy})`,
      ...(column < 0 ? {} : { "data-column": column }),
    },
    svg("title", {}, title),
    svg("circle", { r: symbol === "gate" ? 12.5 : 6 }),
    ...(symbol === "gate" ? [] : [svg("path", { d: "M-4 -4l8 8M-4 4l8 -8" })]),
  );
}

/** One path for all the stretches of wire that hold the same kind of value. */
function wires({ wires, columns, entering }: Slice): SVGElement[] {
  const paths = new Map<string, string>();
  wires.forEach((_, row) => {
    let start = -COLUMN;
    let value = entering.charAt(row);
    const endAt = (end: number) => {
      const kind = valueClass(value);
      paths.set(kind, `${paths.get(kind) ?? ""}M${start} ${middleOf(row)}H${end}`);
      start = end;
    };
    columns.forEach(({ values }, i) => {
      if (values.charAt(row) === value) return;
      endAt(i * COLUMN + STEM);
      value = values.charAt(row);
    });
    endAt((columns.length + 2) * COLUMN);
  });
  return [...paths].map(([kind, d]) => svg("path", { class: `wire ${kind}`, d }));
}

function frames(slice: Slice): SVGElement[] {
  return slice.columns.flatMap(({ frame }, i) => {
    if (!frame || (i > 0 && frame.columns.from !== slice.firstColumn + i)) return [];
    const from = Math.max(-1, frame.columns.from - slice.firstColumn);
    const to = Math.min(slice.columns.length + 1, frame.columns.to - slice.firstColumn);
    const y = heightOf(slice, frame.top) - 15;
    return svg("rect", {
      class: "frame",
      x: from * COLUMN + STEM - 14,
      y,
      width: (to - from - 1) * COLUMN + 28,
      height: heightOf(slice, frame.bottom) + 15 - y,
      rx: 4,
    });
  });
}

/** One text for all the values of a wire that look alike, with a place for each character. */
function values({ columns, entering }: Slice, row: number): SVGElement[] {
  const texts = new Map<string, { text: string; places: number[] }>();
  columns.forEach(({ values }, i) => {
    const value = values[row];
    if (value === undefined) return;
    const changed = value !== (columns[i - 1]?.values ?? entering)[row];
    const classes = `value ${valueClass(value)}${changed ? " changed" : ""}`;
    const alike = texts.get(classes) ?? { text: "", places: [] };
    const x = i * COLUMN + STEM + COLUMN / 2;
    alike.text += valueText(value);
    alike.places.push(...(valueText(value).length === 1 ? [x] : [x - DIGIT / 2, x + DIGIT / 2]));
    texts.set(classes, alike);
  });
  return [...texts].map(([classes, { text, places }]) =>
    svg("text", { class: classes, x: places.join(" "), y: middleOf(row) - 9 }, text),
  );
}

function lineNumbers({ columns }: Slice): SVGElement[] {
  return columns.flatMap(({ span }, i) =>
    columns[i - 1]?.span.line === span.line
      ? []
      : svg("text", { x: i * COLUMN + STEM, y: RULER - 10 }, String(span.line + 1)),
  );
}

function input(wire: Wire, row: number, index: number, width: number): SVGElement {
  const y = middleOf(row);
  const alias = wire.constant || wire.input === wire.name ? "" : ` ${wire.input}`;
  const label = shortened(wire.name + alias);
  // Gates use the name, so it stays in sight beside another label.
  const dimmed = wire.constant || alias ? wire.name.length : 0;
  const overridden = wire.constant && wire.start !== "" && wire.start !== wire.input;
  return svg(
    "g",
    {
      class: `input ${wire.constant ? "constant" : "free"}${overridden ? " overridden" : ""}`,
      "data-wire": index,
    },
    svg("title", {}, describe(wire)),
    svg("rect", { class: "target", x: 3, y: y - 14, width: width - 4, height: 28, rx: 4 }),
    svg(
      "text",
      { class: "label", x: width - CHIP - 2, y },
      svg("tspan", { class: "name" }, label.slice(0, dimmed)),
      label.slice(dimmed),
    ),
    chip(wire.constant ? wire.start || wire.input : wire.start, width - CHIP / 2, y),
  );
}

function output(wire: Wire, row: number): SVGElement {
  const y = middleOf(row);
  return svg(
    "g",
    { class: `output${wire.garbage ? " garbage" : wire.restored ? " restored" : ""}` },
    svg("title", {}, wire.garbage ? `${wire.output}: garbage` : wire.output),
    ...(wire.garbage ? [svg("path", { class: "stop", d: `M1 ${y - 6}v12` })] : []),
    ...(wire.end ? [chip(wire.end, CHIP / 2 + 1, y)] : []),
    svg("text", { class: "label", x: wire.end ? CHIP + 3 : 9, y }, shortened(wire.output)),
  );
}

function chip(value: string, x: number, y: number): SVGElement {
  return svg(
    "g",
    { class: `chip ${valueClass(value)}`, transform: `translate(${x} ${y})` },
    svg("rect", { x: -10, y: -9, width: 20, height: 18, rx: 4 }),
    svg("text", {}, valueText(value)),
  );
}

export function describe({
  name,
  input,
  output,
  constant,
  garbage,
  restored,
  start,
  end,
}: Wire): string {
  const holding = (value: string) => (value ? ` = ${valueText(value)}` : "");
  const from = constant
    ? `constant ${input}${start && start !== input ? `, here set to ${start}` : ""}`
    : `input ${input}${holding(start)}`;
  return `${name}: ${from} → ${garbage ? "garbage " : restored ? "" : "output "}${output}${holding(end)}`;
}

function shortened(label: string): string {
  return label.length > MOST_CHARACTERS ? `${label.slice(0, MOST_CHARACTERS - 1)}…` : label;
}
