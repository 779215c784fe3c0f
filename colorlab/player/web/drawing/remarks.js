/** What the stage says in words: about the vertex under the pointer, and about what is left out. */
/** @import {Share} from "./edge_layer.js" */
/** @import {Picture, Point} from "./picture.js" */
/** @import {View} from "./views.js" */
import { formatted, setText } from "../dom.js";
import { colorName, neighborsOf } from "../scene.js";
import { voiceOf } from "../words.js";
import { inConflict } from "./conflicts.js";

/**
 * @param {HTMLElement} tooltip
 * @param {Picture} picture
 * @param {Point | null} pointer Where it goes for a shape that may reach far from its vertex's point.
 */
export function showTooltip(tooltip, { hovered, scene, colors, points, radius, halves, width }, pointer) {
  tooltip.hidden = hovered < 0;
  if (hovered < 0) return;
  const { say, counted } = voiceOf(scene);
  const neighbors = neighborsOf(scene, hovered);
  const clashes = neighbors.filter((other) => inConflict(scene, hovered, other, colors)).length;
  const [label, caption] = [scene.labels[hovered], scene.captions[hovered]];
  setText(tooltip.children[0], caption && caption !== label ? `${caption} (${label})` : label);
  const facts = [
    colors[hovered] < 0 ? say`No color` : say`Color ${colorName(scene, colors[hovered])}`,
    counted(neighbors.length, "neighbor"),
    counted(clashes, "bad edge"),
  ];
  setText(tooltip.children[1], facts.join(" · "));
  const { x, y } = pointer ?? { x: points[2 * hovered], y: points[2 * hovered + 1] };
  const away = pointer ? 18 : (halves[1] ?? 1.3 * radius) + 6;
  const isAbove = y - away > 60;
  // Sliding by its own width as it crosses the canvas keeps it inside at both sides.
  tooltip.style.translate = `${(-100 * x) / width}% ${isAbove ? "-100%" : "0"}`;
  tooltip.style.left = `${x}px`;
  tooltip.style.top = `${y + (isAbove ? -away : away)}px`;
}

/**
 * @param {View} view
 * @param {Picture} picture
 * @param {Share} edges
 */
export function omissions({ isFixed, body }, { scene, layout, zoom, visible, isTiled, badEdges, badEdgeCount }, edges) {
  const { say, counted } = voiceOf(scene);
  if (isTiled) return say`A tile a vertex: zoom in for the edges`;
  // Cells and strands show all of their conflicts, without a line for each.
  if (badEdges.length / 2 < badEdgeCount && (layout?.atlas || !body?.hidesEdges))
    return say`${formatted(badEdges.length / 2)} of ${formatted(badEdgeCount)} bad edges drawn`;
  const shapeless = layout?.atlas && zoom <= 1 ? scene.vertexCount - visible.length : 0;
  if (shapeless) return `Not drawn: ${counted(shapeless, "region")} without a shape`;
  if (body) return "";
  if (!isFixed) return say`Only bad edges are drawn`;
  return edges.drawn < edges.of ? say`${formatted(edges.drawn)} of ${formatted(edges.of)} edges drawn` : "";
}
