/** The player's elements. Nothing of the user's is ever put in this string. */

/** @param {string} path */
const icon = (path, className = "") =>
  `<svg class="${className}" viewBox="0 0 24 24" aria-hidden="true"><path d="${path}"/></svg>`;

/** @type {(name: string, label: string, path: string, key?: string) => string} */
const iconButton = (name, label, path, key = "") =>
  `<button data-part="${name}" aria-label="${label}" title="${label}${key && ` (${key})`}">${icon(path)}</button>`;

/** @type {(name: string, title: string, extra?: string) => string} */
const curveTitle = (name, title, extra = "") => `
  <div class="curve-title" data-part="${name}Title">
    <span data-part="${name}Usual">${title}</span><span data-part="${name}Own" hidden></span><strong data-part="${name}"></strong>
    <small>${extra}<span data-part="${name}Scale"></span></small>
  </div>`;

const GHOST_KEY = `<span data-part="ghostKey"><i class="key ghost"></i>old branch</span>`;
const PALETTE_KEY = `<span class="if-proper"><span class="if-room"><i class="key saved"></i>saved</span><i class="key goal"></i><span data-part="goal"></span></span>`;

const HEADER = `
<header>
  <div class="title"><h2 data-part="name"></h2><small data-part="size"></small></div>
  <div class="segments" data-part="views" role="group" aria-label="View"></div>
</header>
<p data-part="notDrawn"></p>`;

const DRAWING = `
<div class="drawing">
  <canvas data-part="edges" aria-hidden="true"></canvas>
  <canvas data-part="graph" role="img" aria-label="The coloring at this iteration"></canvas>
  <div data-part="tooltip" role="tooltip" hidden><strong></strong><span></span></div>
</div>`;

const legend = (buttons = "") => `
<div class="legend">
  <span class="if-proper"><i class="key bad-vertex"></i>bad vertex</span>
  <span><i class="key bad-edge"></i>bad edge</span>
  <span><i class="key moved"></i>just moved</span>
  <span data-part="pinnedKey"><i class="key pinned"></i>pinned</span>
  <span data-part="remark"></span>
  <div>
  ${buttons}
  <button data-part="numbers" aria-label="Color numbers" title="Show the number of each color (C)">123</button>
  ${iconButton("zoomOut", "Zoom out", "M6 12h12")}
  ${iconButton("zoomIn", "Zoom in", "M6 12h12M12 6v12")}
  ${iconButton("fit", "Fit to view", "M5 9V5h4M15 5h4v4M19 15v4h-4M9 19H5v-4")}
  </div>
</div>`;

const FIGURES_AND_CURVES = `
<div class="figures">
  <label>
    <small>Iteration <span class="if-room" data-part="budget"></span></small>
    <input data-part="iteration" inputmode="numeric" aria-label="Iteration" title="Type an iteration to go to">
  </label>
  <div class="if-proper"><small>Best proper coloring</small><strong data-part="best"></strong></div>
</div>
<div class="curves">
  <canvas data-part="curves" role="img" aria-label="Bad vertices, colors and energy by iteration"></canvas>
  ${curveTitle("badVertices", "Bad vertices", GHOST_KEY)}
  ${curveTitle("maxColor", "Colors", PALETTE_KEY)}
  ${curveTitle("energy", `Energy <span class="if-room">(bad edges)</span>`)}
  ${curveTitle("temperature", "Temperature")}
</div>`;

const statusAndTransport = (buttons = "") => `
<div data-part="status">
  <p><strong data-part="headline"></strong> <span data-part="sentence"></span></p>
  <button data-part="showBest" hidden>Show the best</button>
  <button data-part="showLast" hidden>Last iteration</button>
</div>
<footer>
  <button data-part="play" title="Space">
    ${icon("M8 5v14l11-7z", "play")}${icon("M7 5h3v14H7zM14 5h3v14h-3z", "pause")}
    <span data-part="playLabel">Play</span>
  </button>
  <div class="segments">
    ${iconButton("restart", "Restart", "M6 6v12M18 6l-8 6 8 6z")}
    ${iconButton("back", "Step back", "M15 6l-6 6 6 6", "←")}
    ${iconButton("forward", "Step forward", "M9 6l6 6-6 6", "→")}
    ${iconButton("end", "Run to end", "M18 6v12M6 6l8 6-8 6z")}
  </div>
  <input data-part="slider" type="range" min="0" value="0" aria-label="Playhead">
  <select data-part="speed" aria-label="Speed" title="Iterations a second. Auto starts slowly and speeds up."></select>
  <button class="if-proper" data-part="jumpToBest">Jump to best</button>
  <button data-part="newSeed">New seed</button>
  ${buttons}
</footer>`;

export const CORNER_BUTTONS = `
<div class="segments corner">
  ${iconButton("keys", "Keys", "M3 7h18v10H3zM7 11h.01M12 11h.01M17 11h.01M8 14h8", "?")}
  ${iconButton("present", "Present", "M3 5h18v11H3zM12 16v4M8 20h8", "P")}
</div>`;

const SAVE_BUTTONS = `
<button data-part="edit" title="Add, move and delete vertices and edges">Edit</button>
<button data-part="png" title="Save this drawing as PNG">PNG</button>
<button data-part="svg" title="Save this drawing as SVG">SVG</button>`;

const BEST_KNOWN_BUTTONS = `
<div class="segments" data-part="bestKnown" role="group" aria-label="What the search for the best found" hidden>
  <button data-part="showBestKnown" aria-pressed="false"></button>
  <button data-part="showWitness" aria-pressed="false"></button>
</div>`;

const DEBUGGER = `
<div class="segments" data-part="tabs" role="group" aria-label="Debugger"></div>
<div data-part="panel"></div>
<div data-part="tools">
  <form data-part="untilForm">
    <label for="condition">Run until</label>
    <select data-part="condition" id="condition">
      <option value="proper" data-part="untilProper">the next proper coloring</option>
      <option value="phase" data-part="untilPhase">Phase II</option>
      <option value="energy">energy ≤ …</option>
      <option value="vertex" data-part="untilVertex">the chosen vertex moves</option>
      <option value="stall">no progress for … iterations</option>
    </select>
    <input data-part="limit" type="number" min="0" value="0" required aria-label="Number for the condition" hidden>
    <button data-part="go"></button>
  </form>
  <form data-part="baseForm">
    <label for="base">From here, base</label>
    <input data-part="newBase" id="base" type="number" min="1" step="any" required>
    <button data-part="branch">Go on</button>
  </form>
  <button data-part="undo">Undo intervention</button>
</div>`;

export const RUN_MARKUP = `
${HEADER}
<div class="stage">${BEST_KNOWN_BUTTONS}${DRAWING}${legend(SAVE_BUTTONS)}</div>
${FIGURES_AND_CURVES}
${DEBUGGER}
${statusAndTransport(`<button data-part="debug" aria-pressed="false" title="See why, and intervene (D)">Debug</button>`)}`;

const LANE = `
<div class="lane">
  <div class="lane-title">
    <svg viewBox="0 0 24 4" aria-hidden="true"><path d="M0 2h24"/></svg>
    <strong data-part="laneName"></strong>
  </div>
  <div><small data-part="laneNow"></small><small data-part="laneBest"></small></div>
  ${DRAWING}
</div>`;

export const RACE_MARKUP = `
${HEADER}
<div class="stage"><div class="lanes">${LANE.repeat(4)}</div>${legend()}</div>
${FIGURES_AND_CURVES}
${statusAndTransport()}`;
