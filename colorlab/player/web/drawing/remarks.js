/** What the stage says in words: about the vertex under the pointer, and about what is left out. */
/** @import {Share} from "./edge_layer.js" */
/** @import {Picture} from "./picture.js" */
/** @import {View} from "./views.js" */
import { counted, formatted, setText } from "../dom.js";
import { colorName, neighborsOf } from "../scene.js";
import { inConflict } from "./conflicts.js";

/**
 * @param {HTMLElement} tooltip
 * @param {Picture} picture
 */
export function showTooltip(tooltip, { hovered, scene, colors, points, radius, width }) {
  tooltip.hidden = hovered < 0;
  if (hovered < 0) return;
  const neighbors = neighborsOf(scene, hovered);
  const clashes = neighbors.filter((other) => inConflict(scene, hovered, other, colors)).length;
  const [label, caption] = [scene.labels[hovered], scene.captions[hovered]];
  setText(tooltip.children[0], caption && caption !== label ? `${caption} (${label})` : label);
  const facts = [
    `Color ${colorName(scene, colors[hovered])}`,
    counted(neighbors.length, "neighbor"),
    counted(clashes, "bad edge"),
  ];
  setText(tooltip.children[1], facts.join(" · "));
  const [x, y] = [points[2 * hovered], points[2 * hovered + 1]];
  // Sliding by its own width as it crosses the canvas keeps it inside at both sides.
  tooltip.style.translate = `${(-100 * x) / width}% ${y > 90 ? "-100%" : "0"}`;
  tooltip.style.left = `${x}px`;
  tooltip.style.top = `${y + (y > 90 ? -1 : 1) * (1.3 * radius + 6)}px`;
}

/**
 * @param {View} view
 * @param {Picture} picture
 * @param {Share} edges
 */
export function omissions({ showsEdges }, { isTiled, badEdges, badEdgeCount }, edges) {
  if (isTiled) return "A tile a vertex: zoom in for the edges";
  if (badEdges.length / 2 < badEdgeCount)
    return `${formatted(badEdges.length / 2)} of ${formatted(badEdgeCount)} bad edges drawn`;
  if (!showsEdges) return "Only bad edges are drawn";
  return edges.drawn < edges.of ? `${formatted(edges.drawn)} of ${formatted(edges.of)} edges drawn` : "";
}
