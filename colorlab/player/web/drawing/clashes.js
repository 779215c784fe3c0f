/** @import {Scene} from "../types.js" */
import { adjacencyOf } from "../scene.js";
import { conflictTest } from "./conflicts.js";

/** The conflicts of a coloring, kept up to date by looking only around the vertices that have changed. */
export class Clashes {
  /** How many bad edges there are. */
  total = 0;
  #scene;
  #colors;

  /** @param {Scene} scene */
  constructor(scene) {
    this.#scene = scene;
    this.#colors = new Int32Array(scene.vertexCount).fill(-1);
    /** How many bad edges each vertex has. */
    this.counts = new Int32Array(scene.vertexCount);
    /** The counts for a picture that marks no vertex. */
    this.none = new Int32Array(scene.vertexCount);
  }

  /** @param {Int32Array} colors */
  update(colors) {
    const { offsets, neighbors, rows } = adjacencyOf(this.#scene);
    const isBad = conflictTest(this.#scene);
    const [known, counts] = [this.#colors, this.counts];
    for (let vertex = 0; vertex < colors.length; vertex++) {
      const old = known[vertex];
      const color = colors[vertex];
      if (old === color) continue;
      known[vertex] = color;
      for (let place = offsets[vertex]; place < offsets[vertex + 1]; place++) {
        const other = neighbors[place];
        const change = Number(isBad(color, known[other], rows[place])) - Number(isBad(old, known[other], rows[place]));
        if (change === 0) continue;
        counts[vertex] += change;
        counts[other] += change;
        this.total += change;
      }
    }
    return this;
  }

  /**
   * Bad edges, as two vertices each in one flat list.
   * @param {Int32Array} [vertices] Only the edges that touch one of these.
   */
  edges(vertices) {
    const { offsets, neighbors, rows } = adjacencyOf(this.#scene);
    const isBad = conflictTest(this.#scene);
    const [colors, counts] = [this.#colors, this.counts];
    const among = vertices && vertices.length < colors.length ? new Uint8Array(colors.length) : null;
    if (among && vertices) for (const vertex of vertices) among[vertex] = 1;
    const ends = [];
    for (let vertex = 0; vertex < colors.length; vertex++) {
      if (counts[vertex] === 0 || (among && !among[vertex])) continue;
      for (let place = offsets[vertex]; place < offsets[vertex + 1]; place++) {
        const other = neighbors[place];
        if (!isBad(colors[vertex], colors[other], rows[place])) continue;
        if (other > vertex || (among && !among[other])) ends.push(vertex, other);
      }
    }
    return ends;
  }
}
