/**
 * The messages between the player and whatever feeds it (`player/feed.py`).
 *
 * @typedef {object} Request
 * @property {number} id
 * @property {string} run
 * @property {number} start The iteration that the window should start at.
 * @property {number} length How many iterations it should hold.
 * @property {number} [buckets] How many of these the player has already; likewise `saved` and `palette`.
 * @property {number} [saved]
 * @property {number} [palette]
 * @property {object[]} [lanes] In a race, those three counts for each run.
 * @property {string} [bestKnown] The key of the best known coloring that it has.
 * @property {boolean} [bestColors] In a race, whether it has the run's best coloring.
 * @property {boolean} [scene] Send the opening.
 * @property {string} [layout] Send this view's positions.
 * @property {Change} [change] Ask for another run instead.
 * @property {Question} [question]
 * @property {number} [ghostBuckets] How many of the ghost's buckets it has, and how far it wants them.
 * @property {number} [ghostUntil]
 * @property {number} [temperature] For the lattice.
 *
 * @typedef {object} Change See `player/changes.py`.
 * @property {"seed" | "base" | "recolor" | "undo" | "advice" | "edit" | "pin"} kind
 * @property {number} [at]
 * @property {number} [base]
 * @property {number} [vertex]
 * @property {number | null} [color] Null sets a pinned vertex free.
 * @property {object} [draft]
 *
 * @typedef {object} Question See `player/inquiries.py`.
 * @property {string} kind "history", "activity", "diagnosis", or a condition to run until.
 * @property {number} at The playhead.
 * @property {number} [number] A vertex, a window's length, or the condition's number.
 * @property {number} [until]
 *
 * @typedef {{key: string, done: boolean, reached?: number, value?: any}} Answer
 *
 * @typedef {object} Reply
 * @property {string} run
 * @property {number} request
 * @property {Window} window It is empty, and starts early, if the solver has not reached `start`.
 * @property {Rows} buckets Last iteration, then the low and high of bad vertices, palette and energy.
 * @property {Rows} saved Iteration, palette size and colors used, for each proper coloring.
 * @property {Ending | null} ending
 * @property {string[]} [palette]
 * @property {Opening} [opening]
 * @property {BestKnown} [bestKnown]
 * @property {Int32Array} [bestColors] In a race, a finished run's best coloring.
 * @property {Answer | null} [answer]
 * @property {string | null} [refusal] Why a change was not made; empty if it made no difference.
 * @property {{buckets: Rows, reached: number}} [ghost] The branch before the last intervention.
 * @property {Layout[]} layouts
 *
 * @typedef {object} RaceReply From `player/race_feed.py`.
 * @property {string} run
 * @property {number} request
 * @property {Reply[]} lanes Their windows agree, unless a run has ended. Only the first has scene and layouts.
 * @property {number} leader The lane whose window is whole.
 * @property {string[]} names
 * @property {string[]} inks
 *
 * @typedef {object} Window
 * @property {number} start
 * @property {Int32Array} colors The coloring at `start`.
 * @property {Int32Array} rows Six figures an iteration, the first row being `start` (`solver/trace.py`).
 * @property {Int32Array} moves Vertex, old color, new color.
 *
 * @typedef {object} Opening
 * @property {string} graph The same for runs on one graph with the same pins.
 * @property {string} shape The same whatever the pins.
 * @property {Scene} scene
 * @property {number} budget
 * @property {number} lowerBound
 * @property {number | null} k
 * @property {boolean} removesColors False for a walk that seeks no proper coloring.
 * @property {boolean} canDiagnose
 * @property {RuleText} rule
 * @property {number[]} interventions The iterations done before each; likewise for those that are moves.
 * @property {number[]} handMoves
 * @property {string | null} lessonTab In a lesson, the debugger's tab to open at, or "".
 * @property {string[]} extensions What the run uses that is not in the paper.
 * @property {number[][]} stages Each base, after the number of iterations at which it takes over.
 *
 * @typedef {object} RuleText How the rule explains itself (`player/rule_text.py`). `narration.js` fills in its texts.
 * @property {string} motion
 * @property {string} moveSentence
 * @property {string} staySentence
 * @property {string} removalSentence
 * @property {{text: string, depth: number}[]} code
 * @property {{firstLine: number, lines: string[]} | null} source For a rule of the user's own, in place of `code`.
 * @property {Stop[]} moveStops The lines that an ordinary iteration goes through; likewise one that removes a color.
 * @property {Stop[]} removalStops
 * @property {boolean} drawsByWeight
 * @property {boolean} isSimultaneous
 * @property {Record<string, string>} settings
 *
 * @typedef {{line: number, story: string, reaches: "saving" | "vertex" | "counts" | "weights" | "color"}} Stop
 *
 * @typedef {object} BestKnown What the search for the best coloring found.
 * @property {number} lower
 * @property {number | null} upper
 * @property {boolean} boundsTheRun Whether those two are about the question that the run is asked.
 * @property {string} key
 * @property {string} statement
 * @property {string} title For its button.
 * @property {string} headline
 * @property {string} details
 * @property {boolean} isProper
 * @property {Int32Array} [witness] Vertices that need `lower` colors. This and the rest come only for a drawn graph.
 * @property {boolean} [isClique]
 * @property {Int32Array} [colors]
 * @property {string[]} [palette]
 *
 * @typedef {object} Scene
 * @property {string} name
 * @property {number} vertexCount
 * @property {number} edgeCount
 * @property {number | null} chi
 * @property {string} chiStatement
 * @property {string[]} views The best first; none if the graph is not drawn.
 * @property {import("./drawing/look.js").Look} look
 * @property {import("./words.js").Words} words
 * @property {boolean} showsNumbers Whether it opens with color numbers on the vertices.
 * @property {string[]} labels
 * @property {string[]} captions
 * @property {Int32Array} pinned Vertices.
 * @property {Int32Array} pinnedColors What the user calls the run's first colors.
 * @property {number} firstNumber The number that its first color is shown as.
 * @property {Int32Array} edges
 * @property {"same" | "near" | "different"} conflictRule
 * @property {Int32Array} separations For each edge, under the rule "near".
 * @property {boolean} isEditable
 * @property {string} whyNotDrawn
 *
 * @typedef {{first: number, rows: number[][]}} Rows
 * @typedef {{iteration: number, best: number, summary: string, isBudget: boolean, failure: string}} Ending
 * @typedef {import("./drawing/layout.js").Layout} Layout
 * @typedef {{text: string, background: string, accent: string, conflict: string, font: string, scale: number}} Theme
 */

export {};
