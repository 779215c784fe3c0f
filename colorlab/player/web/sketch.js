/** A small graph as SVG, whose vertices and edges can be pointed at and tabbed to. */
import { conflict } from "./drawing/conflicts.js";
import { inkOn } from "./drawing/labels.js";

/**
 * @typedef {{label: string, x: number, y: number, fill: string | null}} Dot
 * @typedef {{vertex?: number, edge?: number}} Spot
 */

const SHORT = 4;

/**
 * @param {string} name
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
export function shape(name, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.append(...children);
  return made;
}

/**
 * @param {Event} event
 * @returns {Spot}
 */
export function spotOf({ target }) {
  const found = target instanceof Element ? target.closest("[data-vertex], [data-edge]") : null;
  const kind = found?.hasAttribute("data-vertex") ? "vertex" : "edge";
  return found ? { [kind]: Number(found.getAttribute(`data-${kind}`)) } : {};
}

/**
 * Returns the number of bad edges.
 * @param {SVGElement} svg
 * @param {Dot[]} dots
 * @param {number[][]} edges
 * @param {number} radius
 * @param {Spot} [chosen]
 */
export function sketch(svg, dots, edges, radius, chosen = {}) {
  const focused = svg.querySelector(":focus")?.getAttribute("data-vertex");
  const fills = dots.map(({ fill }) => fill);
  const colors = fills.map((fill) => (fill === null ? -1 : fills.indexOf(fill)));
  /** @param {number[]} edge */
  const isBad = ([u, v]) => conflict(colors[u], colors[v]);
  const badEdges = edges.filter(isBad);
  const badVertices = new Set(badEdges.flat());
  /** @type {(kind: string, bad: boolean, isChosen: boolean) => string} */
  const classes = (kind, bad, isChosen) => `${kind} ${bad ? "bad" : ""} ${isChosen ? "chosen" : ""}`;
  const lines = edges.map(([u, v], edge) => {
    const ends = { x1: dots[u].x, y1: dots[u].y, x2: dots[v].x, y2: dots[v].y };
    const attributes = { "data-edge": edge, class: classes("edge", isBad([u, v]), edge === chosen.edge) };
    return shape("g", attributes, shape("line", ends), shape("line", { ...ends, class: "grip" }));
  });
  const discs = dots.map(({ label, x, y, fill }, vertex) => {
    const isInside = label.length <= SHORT;
    const size = isInside ? Math.min(radius, (2.6 * radius) / label.length) : 13;
    const ink = isInside && fill ? inkOn(fill) : "currentColor";
    const attributes = {
      "data-vertex": vertex,
      transform: `translate(${x} ${y})`,
      tabindex: 0,
      role: "button",
      "aria-label": label,
    };
    return shape(
      "g",
      { ...attributes, class: classes("vertex", badVertices.has(vertex), vertex === chosen.vertex) },
      shape("circle", { r: radius, fill: fill ?? "var(--panel)" }),
      shape("text", { y: isInside ? 0 : radius + 9, "font-size": size, fill: ink }, label.slice(0, 24)),
    );
  });
  svg.replaceChildren(...lines, ...discs);
  if (focused) discs[Number(focused)]?.focus();
  return badEdges.length;
}
