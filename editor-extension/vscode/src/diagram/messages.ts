/** What the server, the panel and its page say to each other. `DiagramSlice.java` explains it. */

/** Indices from `from` up to, but without, `to`. */
export interface Interval {
  from: number;
  to: number;
}

export interface Wire {
  name: string;
  input: string;
  output: string;
  constant: boolean;
  garbage: boolean;
  restored: boolean;
  start: string;
  end: string;
}

export type MarkSymbol =
  "control" | "negative" | "not" | "swap" | "v" | "v-dagger" | "box" | "barrier";

export interface Column {
  top: number;
  bottom: number;
  target: number;
  marks: { wire: number; symbol: MarkSymbol }[];
  frame?: { columns: Interval; top: number; bottom: number };
  span: { line: number; column: number; endLine: number; endColumn: number };
  title: string;
  values: string;
  /** The name in a box. */
  label?: string;
}

export interface FaultMark {
  column: number;
  wire: number;
  symbol: "wire" | "inside" | "gate";
  title: string;
}

export interface Slice {
  wireCount: number;
  columnCount: number;
  firstWire: number;
  firstColumn: number;
  wires: Wire[];
  columns: Column[];
  selected: Interval;
  widestLeft: number;
  widestRight: number;
  entering: string;
  note: string;
  faults: FaultMark[];
}

export interface Counterexample {
  uri: string;
  flipped: string[];
  message: string;
}

export interface Area {
  columns: Interval;
  wires: Interval;
}

export type FromPage =
  | { type: "ready" }
  | { type: "focusText" }
  | { type: "export" }
  /** Always answered with a slice. The text of the column `select` is selected first. */
  | { type: "fetch"; area: Area; flipped: string[] | undefined; select: number | undefined };

export type ToPage =
  | { type: "slice"; slice: Slice | null }
  /** Another document is shown, or the same on another input. */
  | { type: "reset"; counterexample: Counterexample | undefined }
  | { type: "edited" }
  | { type: "stale"; cursorMoved: boolean };
