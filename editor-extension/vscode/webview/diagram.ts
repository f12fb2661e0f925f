// The diagram's page: binds the mouse, the keyboard and the panel's messages to the view.
import type { FromPage, ToPage } from "../src/diagram/messages";
import type { Edge } from "./layout";
import { SKELETON } from "./skeleton";
import { View, element } from "./view";

declare function acquireVsCodeApi(): { postMessage(message: FromPage): void };

const ZOOM_STEP = 1.25;
/** The turn of a wheel, in pixels, that makes one step of zoom. */
const WHEEL_STEP = 100;

document.body.insertAdjacentHTML("afterbegin", SKELETON);

const panel = acquireVsCodeApi();
const view = new View((message) => {
  panel.postMessage(message);
});
const scroller = element("viewport");

function zoomBy(steps: number): void {
  view.zoomTo(view.viewport.zoom * ZOOM_STEP ** steps);
}

function inSight() {
  const { layout, x, y } = view.viewport;
  return layout.area(x, y, 0);
}

/** With no gate selected, the keys start from the first in sight. */
function step(columns: number): void {
  const { from, to } = view.selected;
  view.select(from === to ? inSight().columns.from : (columns > 0 ? to - 1 : from) + columns);
}

function stepWire(wires: number): void {
  view.goToWire(view.wire === undefined ? inSight().wires.from : view.wire + wires);
}

function page(): number {
  const { from, to } = inSight().columns;
  return Math.max(1, to - from - 1);
}

/* eslint-disable @typescript-eslint/no-confusing-void-expression -- one line for each key */
const KEYS: Record<string, () => void> = {
  ArrowLeft: () => step(-1),
  ArrowRight: () => step(1),
  PageUp: () => step(-page()),
  PageDown: () => step(page()),
  Home: () => view.select(0),
  End: () => view.select(Infinity),
  ArrowUp: () => stepWire(-1),
  ArrowDown: () => stepWire(1),
  " ": () => view.toggleInput(),
  v: () => view.toggleValues(),
  r: () => view.resetInputs(),
  "+": () => zoomBy(1),
  "=": () => zoomBy(1),
  "-": () => zoomBy(-1),
  "0": () => view.zoomTo(1),
  f: () => view.toggleFitting(),
  e: () => panel.postMessage({ type: "export" }),
  Enter: () => panel.postMessage({ type: "focusText" }),
};
const BUTTONS = {
  values: "v",
  reset: "r",
  "zoom-in": "+",
  "zoom-out": "-",
  zoom: "0",
  fit: "f",
  export: "e",
};

for (const [id, key] of Object.entries(BUTTONS)) {
  element(id).addEventListener("click", () => KEYS[key]?.());
}
scroller.addEventListener("scroll", () => view.scrolled());
new ResizeObserver(() => view.resized()).observe(scroller);
window.addEventListener("message", ({ data }: MessageEvent<ToPage>) => view.receive(data));
/* eslint-enable @typescript-eslint/no-confusing-void-expression */

window.addEventListener("focus", () => {
  if (document.activeElement === document.body) scroller.focus();
});

window.addEventListener("keydown", (event) => {
  const action = KEYS[event.key.length === 1 ? event.key.toLowerCase() : event.key];
  const pressesButton =
    event.target instanceof HTMLButtonElement && [" ", "Enter"].includes(event.key);
  if (!action || pressesButton || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  if (event.key.startsWith("Arrow")) scroller.focus();
  action();
});

// Not on click, which is lost if a new slice is drawn while the button is down.
scroller.addEventListener("pointerdown", ({ target, button }) => {
  if (button !== 0 || !(target instanceof Element)) return;
  const { column, wire, edge } =
    target.closest<SVGElement>("[data-column], [data-wire], [data-edge]")?.dataset ?? {};
  if (edge !== undefined) view.viewport.turnPage(edge as Edge);
  if (column !== undefined) view.select(Number(column));
  if (wire !== undefined) {
    view.goToWire(Number(wire));
    view.toggleInput();
  }
});

scroller.addEventListener(
  "wheel",
  (event) => {
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      zoomBy(-event.deltaY / WHEEL_STEP);
    } else if (view.viewport.layout.maxY === 0 && event.deltaX === 0) {
      // Most circuits are long and low, and most wheels turn only one way.
      event.preventDefault();
      scroller.scrollBy(event.deltaY, 0);
    }
  },
  { passive: false },
);

panel.postMessage({ type: "ready" });
