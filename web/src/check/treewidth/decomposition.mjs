// Tree decompositions: the axioms, the width, and a lower bound on the treewidth.

import { Refuted, Unchecked } from "../../faults.mjs";
import { nested } from "../../kinds/document.mjs";
import { GRAPHS } from "../../kinds/inputs.mjs";
import { treeDecomposition } from "../../kinds/treewidth.mjs";
import { Budget } from "../../limits.mjs";
import { checkSize, problem } from "../../problem.mjs";
import { between, id, list, record } from "../../shapes.mjs";
import { UnionFind } from "../../structures/arrays.mjs";
import { Lists } from "../../structures/graph.mjs";
import { range } from "../../wording.mjs";
import { hasOrder, MOST_VERTICES } from "../replays/treewidth/elimination.mjs";
/** @import { Limits } from "../../limits.mjs" */
/** @import { Read } from "../../shapes.mjs" */
/** @import { Graph } from "../../structures/graph.mjs" */

const bagTree = nested(treeDecomposition);
const width = between(-1, Number.MAX_SAFE_INTEGER);
const treewidthWitness = record({}, { minor: list(list(id, 1)), narrower: bagTree });

/** @param {string} message */
const falseBound = (message) => new Refuted("answer.lower-bound", "/answer/lower_bound", message);

/** @param {Graph} graph @param {Read<typeof bagTree>} tree */
function checkAxioms(graph, { n, bags, parents }) {
  checkSize(n, graph.n, "/answer/tree/n");
  const contents = new Lists(bags.length, (add) => bags.forEach((bag, i) => bag.forEach((v) => add(i, v))));
  const top = new Int32Array(n).fill(-1);
  bags.forEach((bag, i) => {
    for (const v of bag) {
      if (i < parents.length && contents.has(parents[i], v)) continue;
      if (top[v] >= 0) {
        const message = "the bags that hold {0} fall apart";
        throw new Refuted("answer.scattered-vertex", `/answer/tree/bags/${top[v]}`, message, [v]);
      }
      top[v] = i;
    }
  });
  const missing = top.indexOf(-1);
  if (missing >= 0) throw new Refuted("answer.uncovered-vertex", "/answer/tree/bags", "no bag holds {0}", [missing]);
  graph.forEachEdge((u, v) => {
    if (contents.has(top[u], v) || contents.has(top[v], u)) return;
    const message = "no bag holds both ends of the edge between {0} and {1}";
    throw new Refuted("answer.uncovered-edge", "/answer/tree/bags", message, [u, v]);
  });
}

/** @param {Graph} graph @param {Read<typeof bagTree>} tree */
function decomposes(graph, tree) {
  try {
    checkAxioms(graph, tree);
    return true;
  } catch (error) {
    if (error instanceof Refuted) return false;
    throw error;
  }
}

/**
 * The neighbours of each branch set.
 * @param {Graph} graph
 * @param {number[][]} sets
 */
function minorOf(graph, sets) {
  const owner = new Int32Array(graph.n).fill(-1);
  sets.forEach((set, i) => {
    for (const v of set) {
      if (owner[v] !== -1) {
        throw new Refuted("witness.minor", `/witness/minor/${i}`, "expected distinct vertices of the graph");
      }
      owner[v] = i;
    }
  });
  const pieces = new UnionFind(graph.n);
  graph.forEachEdge((u, v) => {
    if (owner[u] === owner[v]) pieces.unite(u, v);
  });
  return sets.map((set, i) => {
    if (set.some((v) => pieces.find(v) !== pieces.find(set[0]))) {
      throw new Refuted("witness.minor", `/witness/minor/${i}`, "the branch set {*} is not connected", set);
    }
    const neighbours = new Set();
    for (const u of set) for (const v of graph.of(u)) if (owner[v] >= 0 && owner[v] !== i) neighbours.add(owner[v]);
    return [...neighbours];
  });
}

/** @param {Graph} graph @param {number} k @param {Read<typeof treewidthWitness>} witness @param {Limits} limits */
function checkLowerBound(graph, k, { minor, narrower }, limits) {
  if (narrower) {
    if (narrower.width < k && decomposes(graph, narrower)) throw falseBound("the witness has a narrower tree");
    const message = `this is no tree decomposition of the graph with a width below ${k}`;
    throw new Refuted("witness.tree", "/witness/narrower", message);
  }
  if (k <= (graph.entries.length ? 1 : graph.n ? 0 : -1)) return "proved";
  const neighbours = minorOf(graph, minor?.length ? minor : Array.from({ length: graph.n }, (_, v) => [v]));
  if (neighbours.length && neighbours.every((others) => others.length >= k)) return "proved";
  if (neighbours.length > MOST_VERTICES) {
    const message = `the bound needs a minor of least degree ${k}, or one of at most ${MOST_VERTICES} vertices`;
    throw new Unchecked(message, minor?.length ? "unchecked.budget" : undefined);
  }
  if (!hasOrder(neighbours, k - 1, new Budget(limits))) return "replayed";
  if (neighbours.length === graph.n) throw falseBound(`there is a tree decomposition with a width below ${k}`);
  throw new Refuted("witness.minor", "/witness/minor", `the minor has a tree decomposition with a width below ${k}`);
}

export const TREEWIDTH = problem({
  name: "tree-decomposition",
  statement: ({ width, lower_bound }) =>
    `The tree decomposition has width ${width}, and the treewidth of the graph is ${range(lower_bound, width)}`,
  inputs: [GRAPHS],
  answer: record({ tree: bagTree, width, lower_bound: width }, {}),
  witness: treewidthWitness,
  claims: ["decomposes", "width", "lower-bound"],
  check(report, { inputs: [{ graph }], answer, witness, limits }) {
    const holds = report.claim("decomposes", () => checkAxioms(graph, answer.tree));
    report.claim("width", () => {
      if (answer.tree.width === answer.width) return;
      throw new Refuted("answer.width", "/answer/width", `the tree's width is ${answer.tree.width}`);
    });
    report.claim("lower-bound", () => {
      if (holds && answer.lower_bound > answer.tree.width) throw falseBound("the answer's own tree is narrower");
      return checkLowerBound(graph, answer.lower_bound, witness, limits);
    });
  },
});
