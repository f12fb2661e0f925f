import type { Counterexample, FromPage, Interval, Slice, ToPage } from "../src/diagram/messages";
import { clamp, covers } from "./layout";
import { Picture, describe } from "./picture";
import { NO_SIZE, Viewport } from "./viewport";

/** In views: how much is fetched around what is seen, and how little may be left of that. */
const MARGIN = { fetched: 1.6, least: 0.8 };
/** Below this zoom, digits are too small to read, and colours alone show the values. */
const DETAILED_ZOOM = 0.6;
const HINT = "Click a gate to select its text, or an input to toggle it.";
const NO_CIRCUIT = "There is nothing to draw. Open a circuit, or restart the RevLens server.";

export function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found;
}

/** What the page shows. It holds one slice of the diagram, and asks for the next as it needs it. */
export class View {
  readonly viewport = new Viewport(element("viewport"), element("extent"), element("picture"));
  selected: Interval = { from: 0, to: 0 };
  /** The wire that the keyboard is on. */
  wire: number | undefined;

  private readonly picture = new Picture(element("picture"));
  private slice: Slice | null = null;
  private flipped = new Set<string>();
  private showsValues = false;
  private counterexample = "";

  private fetching = false;
  private stale = false;
  private toSelect: number | undefined;
  private toReveal: "columns" | "target" | undefined;

  constructor(private readonly post: (message: FromPage) => void) {}

  receive(message: ToPage): void {
    switch (message.type) {
      case "slice":
        this.accept(message.slice);
        break;
      case "reset":
        this.reset(message.counterexample);
        break;
      case "edited":
        // The input stays, so that the user can watch it come right.
        this.counterexample = "";
        break;
      case "stale":
        if (message.cursorMoved) {
          this.toReveal = "columns";
          if (!document.hasFocus()) this.wire = undefined;
        }
        this.refresh();
    }
  }

  /** Brings the picture to the scroll position. */
  scrolled(): void {
    const { layout, x, y, zoom } = this.viewport;
    this.picture.place(layout, x, y, zoom);
    if (this.slice && !covers(this.slice, layout.area(x, y, MARGIN.least))) this.fetch();
  }

  resized(): void {
    this.viewport.fit();
    if (this.viewport.fitsWidth) this.draw();
    else this.scrolled();
  }

  zoomTo(zoom: number): void {
    this.viewport.zoomTo(zoom);
    this.draw();
  }

  toggleFitting(): void {
    if (this.viewport.fitsWidth) {
      this.zoomTo(1);
    } else {
      this.viewport.fitsWidth = true;
      this.resized();
    }
  }

  select(column: number): void {
    const count = this.slice?.columnCount ?? 0;
    if (count === 0) return;
    this.toSelect = clamp(column, 0, count - 1);
    this.selected = { from: this.toSelect, to: this.toSelect + 1 };
    this.wire = undefined;
    this.toReveal = "columns";
    this.highlight();
    this.refresh();
  }

  goToWire(wire: number): void {
    this.wire = clamp(wire, 0, this.viewport.layout.size.wireCount - 1);
    this.viewport.revealWire(this.wire);
    this.highlight();
  }

  toggleInput(): void {
    const wire = this.currentWire();
    if (!wire || wire.constant) return;
    if (!this.flipped.delete(wire.name)) this.flipped.add(wire.name);
    this.setValues(true, "");
  }

  resetInputs(): void {
    this.flipped.clear();
    this.setValues(this.showsValues, "");
  }

  toggleValues(): void {
    this.setValues(!this.showsValues, this.counterexample);
  }

  private reset(counterexample: Counterexample | undefined): void {
    this.flipped = new Set(counterexample?.flipped);
    this.wire = undefined;
    this.toSelect = undefined;
    this.toReveal = "columns";
    this.viewport.scrollTo(0, 0);
    this.setValues(counterexample !== undefined, counterexample?.message ?? "");
  }

  private setValues(shown: boolean, counterexample: string): void {
    this.showsValues = shown;
    this.counterexample = counterexample;
    element("values").setAttribute("aria-pressed", String(shown));
    element("reset").hidden = !shown;
    this.refresh();
  }

  private refresh(): void {
    this.stale = true;
    this.fetch();
  }

  /** One request at a time: the next is for wherever the user has got to by then. */
  private fetch(): void {
    if (this.fetching) return;
    const { layout, x, y } = this.viewport;
    this.post({
      type: "fetch",
      area: layout.area(x, y, MARGIN.fetched),
      flipped: this.showsValues ? [...this.flipped] : undefined,
      select: this.toSelect,
    });
    this.fetching = true;
    this.stale = false;
    this.toSelect = undefined;
  }

  private accept(slice: Slice | null): void {
    this.fetching = false;
    this.slice = slice;
    if (slice && this.toSelect === undefined) this.selected = slice.selected;
    this.showNote();
    this.viewport.fit(slice ?? NO_SIZE);
    if (slice && !this.stale) this.revealSelected(slice);
    this.draw();
    if (this.stale) this.fetch();
  }

  /** Which wire to scroll to is known only once the gate's column has arrived. */
  private revealSelected({ selected, columns, firstColumn }: Slice): void {
    if (this.toReveal === undefined) return;
    if (selected.from === selected.to) {
      this.toReveal = undefined;
      return;
    }
    const column = columns[selected.from - firstColumn];
    if (this.toReveal === "columns") this.viewport.revealColumns(selected);
    if (column) {
      const { layout, x, y } = this.viewport;
      const { from, to } = layout.area(x, y, 0).wires;
      const inSight = column.marks.some(({ wire }) => from <= wire && wire < to);
      if (!inSight) this.viewport.revealWire(column.target);
    }
    this.toReveal = !column && this.toReveal === "columns" ? "target" : undefined;
  }

  private draw(): void {
    setText("zoom", `${Math.round(this.viewport.zoom * 100)}%`);
    element("fit").setAttribute("aria-pressed", String(this.viewport.fitsWidth));
    this.picture.draw(this.slice, this.viewport.layout, this.viewport.zoom >= DETAILED_ZOOM);
    this.highlight();
    this.scrolled();
  }

  private showNote(): void {
    const notes = this.slice
      ? [this.showsValues ? this.counterexample : "", this.slice.note]
      : [NO_CIRCUIT];
    const text = notes.join(" ").trim();
    setText("note", text);
    element("note").hidden = text === "";
  }

  private highlight(): void {
    this.picture.highlight(this.selected, this.wire);
    const wire = this.currentWire();
    const { from, to } = this.selected;
    const column = from < to ? this.slice?.columns[from - this.slice.firstColumn] : undefined;
    const isOneGate = to <= (column?.frame?.columns.to ?? from + 1);
    const faults = this.slice?.faults.filter((each) => each.column === from) ?? [];
    const gate = [
      column?.title,
      ...faults.map(({ title }) => title.replace("\n", " ").replaceAll("\n", ", ")),
    ].join(" · ");
    setText("caption", wire ? describe(wire) : column && isOneGate ? gate : HINT);
  }

  private currentWire() {
    return this.wire === undefined
      ? undefined
      : this.slice?.wires[this.wire - this.slice.firstWire];
  }
}

/** A screen reader would read unchanged text again. */
function setText(id: string, text: string): void {
  if (element(id).textContent !== text) element(id).textContent = text;
}
