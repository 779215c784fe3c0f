/** Each rule as lines of text, with a name for the lines that a step can stand at. */

/** @typedef {[name: string, depth: number, text: string]} Line */

/** @type {Line[]} */
const CHOOSE_COLOR = [
  ["", 0, "ChooseColor(v):"],
  ["count", 1, "Sᵢ ← neighbors of v with color i"],
  ["weigh", 1, "wᵢ ← b to the power −Sᵢ"],
  ["draw", 1, "draw i with chance wᵢ / Σw"],
];

/** @type {Record<string, Line[]>} */
const MOVES = {
  "petford-welsh": [
    ["pick", 0, "v ← a bad vertex, at random"],
    ["", 0, "ChooseColor(v)"],
  ],
  boltzmann: [
    ["pick", 0, "v ← any vertex, at random"],
    ["", 0, "ChooseColor(v)"],
  ],
  parallel: [
    ["pick", 0, "each bad vertex joins with chance q"],
    ["", 0, "all that joined ChooseColor at once"],
  ],
  tabu: [
    ["pick", 0, "list the bad vertices' moves"],
    ["count", 0, "Sᵢ ← neighbors of v with color i"],
    ["weigh", 0, "change ← Sᵢ − S of v's own color"],
    ["draw", 0, "make the best move not banned, and ban its undoing"],
  ],
};

/**
 * @param {string} rule
 * @param {boolean} isDynamic
 * @returns {Line[]}
 */
export function pseudocode(rule, isDynamic) {
  const isTabu = rule === "tabu";
  const depth = isDynamic ? 2 : 1;
  /** @type {Line[]} */
  const reduction = [
    ["", 1, "if no edge is bad:"],
    ["save", 2, "save the coloring"],
    ["remove", 2, "remove the top color"],
    ["each", 2, `its vertices each ${isTabu ? "take their rarest color" : "ChooseColor"}`],
    ["", 1, "else:"],
  ];
  /** @type {Line[]} */
  const move = (MOVES[rule] ?? MOVES["petford-welsh"]).map(([name, , text]) => [name, depth, text]);
  return [["", 0, "repeat:"], ...(isDynamic ? reduction : []), ...move, ...(isTabu ? [] : CHOOSE_COLOR)];
}
