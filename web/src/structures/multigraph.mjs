// Loops, repeated edges and edge colours.

import { compareLists } from "./arrays.mjs";

/** @typedef {[number, number, number]} ColouredEdge Its two ends, and its colour. */

/**
 * In canonical order: by ends, the smaller of an edge's first, and then by colour.
 * @param {number[][]} pairs
 * @param {number[] | undefined} colours
 * @param {boolean} directed
 * @returns {ColouredEdge[]}
 */
export function colouredEdges(pairs, colours, directed) {
  return pairs
    .map(([u, v], i) => /** @type {ColouredEdge} */ ([...(directed || u < v ? [u, v] : [v, u]), colours?.[i] ?? 0]))
    .sort(compareLists);
}

/** @param {ColouredEdge[]} edges @param {ArrayLike<number>} labelling @param {boolean} directed */
export const relabelled = (edges, labelling, directed) =>
  colouredEdges(
    edges.map(([u, v]) => [labelling[u], labelling[v]]),
    edges.map(([, , colour]) => colour),
    directed,
  );

/**
 * The pairs of the underlying graph.
 * @param {ColouredEdge[]} edges
 */
export const simplePairs = (edges) =>
  edges.filter(([u, v], i) => u !== v && (edges[i - 1]?.[0] !== u || edges[i - 1][1] !== v)).map(([u, v]) => [u, v]);

/**
 * The least two vertices between which two lists have different edges.
 * @param {ColouredEdge[]} first
 * @param {ColouredEdge[]} second
 */
export function differingPair(first, second) {
  let i = 0;
  while (first[i] && second[i] && !compareLists(first[i], second[i])) i++;
  return [first[i], second[i]].filter(Boolean).sort(compareLists)[0]?.slice(0, 2);
}
