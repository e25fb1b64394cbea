// Which kinds a problem takes as inputs, and what they stand for.

import { Fault } from "../faults.mjs";
import { ArcModel } from "../structures/arcs.mjs";
import { admitEdges, Digraph, Graph, Lists } from "../structures/graph.mjs";
import { chordDiagram } from "./circle.mjs";
import { arcModel, digraph, graph, sandwich } from "./graphs.mjs";
import { matrix, pcTree, succinctMatrix } from "./matrices.mjs";
import { multidigraph, multigraph } from "./multigraphs.mjs";
import { nlcExpression } from "./nlc.mjs";
import { permutationModel } from "./permutations.mjs";
import { biParseTree, parseTree, rankDecomposition } from "./rank.mjs";
import { bijoinTree, glt, modularTree } from "./trees.mjs";
import { treeDecomposition } from "./treewidth.mjs";
/** @import { Limits } from "../limits.mjs" */
/** @import { Read } from "../shapes.mjs" */
/** @import { EdgeSource } from "../structures/graph.mjs" */
/** @import { Matrix } from "../structures/matrices.mjs" */
/** @import { Kind } from "./document.mjs" */

/**
 * @typedef {object} Input A document that has been read.
 * @property {string} kind
 * @property {unknown} content
 * @property {Record<string, any>} document As it was written.
 * @property {number[]} [colours]
 * @property {string[]} [names] Of its vertices, or its rows.
 * @property {string} digest
 */
/**
 * @template T
 * @typedef {Map<string, (input: Input, limits: Limits) => T>} Accepted By the name of the kind.
 */

/** @type {Kind<unknown>[]} */
export const KINDS = [
  graph,
  digraph,
  multigraph,
  multidigraph,
  arcModel,
  permutationModel,
  chordDiagram,
  modularTree,
  glt,
  bijoinTree,
  matrix,
  succinctMatrix,
  pcTree,
  sandwich,
  nlcExpression,
  rankDecomposition,
  parseTree,
  biParseTree,
  treeDecomposition,
];

/**
 * @template C, T
 * @param {Kind<C>} kind
 * @param {(content: C, input: Input, limits: Limits) => T} convert
 * @returns {[string, (input: Input, limits: Limits) => T]}
 */
export function accept(kind, convert) {
  return [kind.name, (input, limits) => convert(/** @type {C} */ (input.content), input, limits)];
}

/** A graph whose edges are listed only if a check needs them. */
export class GraphInput {
  /** @type {Graph | undefined} */
  #graph;

  /** @param {EdgeSource} source @param {number[] | undefined} colours @param {Limits} limits */
  constructor(source, colours, limits) {
    this.n = source.n;
    this.source = source;
    this.colours = colours;
    this.limits = limits;
  }

  get graph() {
    return (this.#graph ??= Graph.from(this.source, this.limits));
  }

  /**
   * The subgraph on distinct vertices, numbered as listed.
   * @param {number[]} vertices
   */
  induced(vertices) {
    return Graph.from((this.source instanceof ArcModel ? this.source : this.graph).induced(vertices), this.limits);
  }

  /** @param {number} v */
  colour(v) {
    return this.colours?.[v] ?? 0;
  }
}

/** @param {EdgeSource} source @param {Input} input @param {Limits} limits */
const asGraph = (source, input, limits) => new GraphInput(source, input.colours, limits);

/** @param {Read<typeof pcTree>} tree @returns {Matrix} */
function matrixOfTree({ matrix }) {
  if (!matrix) throw new Fault("form.quotient", "", "as an input, a PC tree needs its rows");
  return matrix;
}

/** @type {Accepted<GraphInput>} */
export const GRAPHS = new Map([
  accept(graph, asGraph),
  accept(arcModel, asGraph),
  accept(permutationModel, asGraph),
  accept(chordDiagram, asGraph),
  accept(modularTree, (tree, input, limits) => asGraph(tree.requireQuotients(), input, limits)),
  accept(glt, asGraph),
  accept(parseTree, asGraph),
  accept(nlcExpression, asGraph),
]);

/** @type {Accepted<Matrix>} */
export const MATRICES = new Map([
  accept(pcTree, matrixOfTree),
  accept(matrix, (content) => content),
  accept(succinctMatrix, (content) => content),
]);

/**
 * Graphs and digraphs alike, each built when it is asked for.
 * @type {Accepted<() => Digraph>}
 */
export const DIGRAPHS = new Map([
  accept(digraph, (out) => () => new Digraph(out)),
  accept(biParseTree, (tree, _, limits) => () => {
    admitEdges(tree, limits);
    return new Digraph(new Lists(tree.n, (add) => tree.forEachEdge(add)));
  }),
]);
for (const [name, convert] of GRAPHS) {
  DIGRAPHS.set(name, (input, limits) => {
    const converted = convert(input, limits);
    return () => new Digraph(converted.graph);
  });
}
