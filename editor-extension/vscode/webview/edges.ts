import { type Edge, type Layout, RULER } from "./layout";

const ARROWS: Record<Edge, string> = { left: "←", right: "→", top: "↑", bottom: "↓" };

/** Signs that say how much of the circuit is out of sight. The labels stay in place, so nothing else would. */
export class Edges {
  readonly frame = document.createElement("div");
  private readonly signs = (Object.keys(ARROWS) as Edge[]).map((edge) => {
    const sign = document.createElement("span");
    sign.className = `more ${edge}`;
    sign.dataset.edge = edge;
    this.frame.append(sign);
    return { edge, sign };
  });

  constructor() {
    this.frame.className = "edges";
  }

  place({ left, width, height }: Layout, beyond: Record<Edge, number>, zoom: number): void {
    for (const [side, length] of Object.entries({ left, top: RULER, width, height })) {
      this.frame.style.setProperty(side, `${Math.round(length * zoom)}px`);
    }
    this.frame.style.setProperty("--ruler", this.frame.style.top);
    for (const { edge, sign } of this.signs) {
      const count = beyond[edge];
      const noun = edge === "left" || edge === "right" ? "gate" : "line";
      const words = `${count.toLocaleString("en-GB")} more ${noun}${count === 1 ? "" : "s"}`;
      sign.hidden = count === 0;
      sign.textContent = edge === "left" ? `${ARROWS[edge]} ${words}` : `${words} ${ARROWS[edge]}`;
    }
  }
}
