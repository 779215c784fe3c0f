/** The ways to show a graph, by the names in `drawing/views.py`. */
/** @import {Layer, Picture} from "./picture.js" */
/** @import {Placement, Room} from "./placement.js" */
import { paintHoveredEdges, paintRings, spotlight } from "./emphasis.js";
import { paintNames } from "./labels.js";
import { paintGroupDiscs, paintVerticesAndConflicts } from "./paint.js";
import { groupedByColor } from "./placement.js";

/**
 * @typedef {object} View
 * @property {string} title
 * @property {boolean} isFixed Whether its positions come from Python, and hold for a whole run.
 * @property {(colors: Int32Array, paletteSize: number, room: Room) => Placement} [arrange] If they do not.
 * @property {boolean} showsEdges Whether all edges lie under the layers.
 * @property {Layer[]} layers What is drawn of a coloring, from the bottom up.
 */

/** @type {(layer: Layer, isTiled: boolean) => Layer} */
const onlyWhere = (layer, isTiled) => (context, picture) => picture.isTiled === isTiled && layer(context, picture);

// The hovered edges go under discs, but tiles would hide them.
const DOTS = [
  onlyWhere(paintHoveredEdges, false),
  paintVerticesAndConflicts,
  onlyWhere(paintHoveredEdges, true),
  paintRings,
  paintNames,
];
const NETWORK = { isFixed: true, showsEdges: true, layers: DOTS };

/** @type {Record<string, View>} */
export const VIEWS = {
  own: { title: "Own layout", ...NETWORK },
  parts: { title: "Planted parts", ...NETWORK },
  forces: { title: "Forces", ...NETWORK },
  groups: {
    title: "By color",
    isFixed: false,
    arrange: groupedByColor,
    showsEdges: false,
    layers: [paintGroupDiscs, ...DOTS],
  },
};

/**
 * A view's layers, and again for the vertices that are to stand out.
 * @param {CanvasRenderingContext2D} context
 * @param {View} view
 * @param {Picture} picture
 */
export function paintView(context, { layers }, picture) {
  Object.assign(context, { textAlign: "center", textBaseline: "middle" });
  for (const layer of layers) layer(context, picture);
  const lit = spotlight(context, picture);
  if (lit) for (const layer of layers) layer(context, lit);
}
