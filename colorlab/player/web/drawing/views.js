/** The ways to show a graph, by the names in `drawing/views.py`. */

/** @type {Record<string, {title: string, isFixed: boolean}>} */
export const VIEWS = {
  own: { title: "Own layout", isFixed: true },
  parts: { title: "Planted parts", isFixed: true },
  forces: { title: "Forces", isFixed: true },
  groups: { title: "By color", isFixed: false },
};
