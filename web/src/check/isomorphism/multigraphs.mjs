// The code of a multigraph or a multidigraph, by way of its reduction to a simple one.

import { compareLists, upTo } from "../../structures/arrays.mjs";
import { Digraph, Graph, Lists } from "../../structures/graph.mjs";
import { relabelled } from "../../structures/multigraph.mjs";
/** @import { Multigraph } from "../../kinds/multigraphs.mjs" */
/** @import { Ints } from "../../structures/arrays.mjs" */

/** @param {number} n @param {number[][]} pairs @param {boolean} directed */
export const digraphOn = (n, pairs, directed) =>
  new Digraph(directed ? new Lists(n, (add) => pairs.forEach(([u, v]) => add(u, v))) : Graph.ofPairs(n, pairs));

/** @param {Multigraph["edges"]} edges */
function ranksByColour(edges) {
  const palette = [...new Set(edges.map(([, , colour]) => colour))].sort((a, b) => a - b);
  return new Map(palette.map((colour, i) => [colour, i]));
}

const MODULUS = 2 ** 26;

/**
 * Colours that give the first partition: by the vertices' own, then by load, and then by second load.
 * @param {Multigraph} multigraph
 * @param {number[] | undefined} colours
 */
export function firstColours({ n, edges }, colours) {
  const rank = ranksByColour(edges);
  const keys = Array.from(upTo(n), (v) => [colours?.[v] ?? 0, 0, 0]);
  for (const [u, v, colour] of edges) for (const end of [u, v]) keys[end][1] += 1 + Number(rank.get(colour));
  for (const [u, v, colour] of edges) {
    const factor = (1 + Number(rank.get(colour))) % MODULUS;
    keys[u][2] = (keys[u][2] + factor * ((keys[v][1] % MODULUS) ** 2 % MODULUS)) % MODULUS;
    keys[v][2] = (keys[v][2] + factor * ((keys[u][1] % MODULUS) ** 2 % MODULUS)) % MODULUS;
  }
  return ranksOf(keys);
}

/**
 * The sections of the code for a labelling, but for the vertices' colours.
 * @param {Multigraph} multigraph
 * @param {Ints} labelling
 */
export function sectionsOf({ n, directed, edges }, labelling) {
  const listed = relabelled(edges, labelling, directed);
  const rank = ranksByColour(edges);
  const lengths = new Array(n).fill(0);
  for (const [u] of listed) lengths[u]++;
  return [lengths, listed.map(([, v]) => v), [...rank.keys()], listed.map(([, , colour]) => Number(rank.get(colour)))];
}

/**
 * Each list's place among the distinct ones, in rising order.
 * @param {number[][]} lists
 */
function ranksOf(lists) {
  const order = Array.from(upTo(lists.length)).sort((a, b) => compareLists(lists[a], lists[b]));
  const ranks = new Array(lists.length).fill(0);
  for (let i = 1; i < order.length; i++) {
    ranks[order[i]] = ranks[order[i - 1]] + Number(compareLists(lists[order[i - 1]], lists[order[i]]) !== 0);
  }
  return ranks;
}

/** @param {Multigraph} multigraph @param {Ints} places Of each vertex's cell in the underlying graph. */
export function reductionOf({ n, directed, edges }, places) {
  const sizes = new Int32Array(n);
  for (const place of places) sizes[place]++;
  const unsettled = Array.from(upTo(n)).filter((v) => sizes[places[v]] > 1);
  const number = new Map(unsettled.map((v, i) => [v, i]));

  const ties = unsettled.map(() => /** @type {number[][]} */ ([]));
  /** @type {number[][]} */
  const inner = [];
  /** @type {number[][]} */
  const types = [];
  let copy = 0;
  edges.forEach(([u, v, colour], i) => {
    copy = i && !compareLists(edges[i - 1], edges[i]) ? copy + 1 : 0;
    const [tail, head] = [number.get(u), number.get(v)];
    if (tail !== undefined && head !== undefined && u !== v) {
      inner.push([tail, head]);
      types.push([colour, copy]);
    } else if (tail !== undefined) ties[tail].push([places[v], 0, colour]);
    else if (head !== undefined) ties[head].push([places[u], Number(directed), colour]);
  });
  const colours = ranksOf(unsettled.map((v, i) => [places[v], ...ties[i].sort(compareLists).flat()]));

  /** @type {number[][][]} */
  const byType = [];
  ranksOf(types).forEach((type, i) => (byType[type] ??= []).push(inner[i]));
  const direct = byType.reduce((best, some, type) => (some.length > byType[best].length ? type : best), 0);
  /** @type {number[][]} */
  const pairs = [];
  byType.forEach((some, type) => {
    const ports = new Map();
    /** @param {number} v */
    const portOf = (v) => {
      if (!ports.has(v)) {
        ports.set(v, colours.push(unsettled.length + type) - 1);
        pairs.push([v, ports.get(v)]);
      }
      return ports.get(v);
    };
    for (const ends of some) pairs.push(type === direct ? ends : ends.map(portOf));
  });

  return {
    colours,
    digraph: digraphOn(colours.length, pairs, directed),
    /** @param {Ints} order The reduction's vertices by label. */
    labelling(order) {
      const labelling = Int32Array.from(places);
      const taken = new Int32Array(n);
      for (const i of order.slice(0, unsettled.length)) labelling[unsettled[i]] += taken[places[unsettled[i]]]++;
      return labelling;
    },
  };
}
