/** The empty page. It is made here so that VS Code and Eclipse show the same one. */
export const SKELETON = `
  <header role="toolbar" aria-label="Diagram">
    <button id="values" aria-pressed="false" title="Show each line's value after each gate (V)">Values</button>
    <button id="reset" title="Set every input to 0 (R)">Reset inputs</button>
    <span class="gap"></span>
    <button id="zoom-out" aria-label="Zoom out" title="Zoom out (-)">−</button>
    <button id="zoom" title="Reset the zoom (0)">100%</button>
    <button id="zoom-in" aria-label="Zoom in" title="Zoom in (+)">+</button>
  <button id="fit" aria-pressed="false" title="Fit the circuit to the width (F)">Fit</button>
  <button id="export" title="Write a picture, OpenQASM or another format (E)">Export…</button>
  </header>
  <p id="note" role="status" hidden></p>
  <main id="viewport" tabindex="0" role="application"
    aria-label="Circuit diagram. Left and Right select a gate, Up and Down a line. Space toggles an input.">
    <div id="extent"><div id="picture" aria-hidden="true"></div></div>
  </main>
  <footer id="caption" aria-live="polite"></footer>`;
