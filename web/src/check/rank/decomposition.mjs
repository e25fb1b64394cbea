// Rank decompositions: the width of a tree, and a lower bound on that of all trees.

import { Refuted, Unchecked } from "../../faults.mjs";
import { nested } from "../../kinds/document.mjs";
import { DIGRAPHS } from "../../kinds/inputs.mjs";
import { rankDecomposition } from "../../kinds/rank.mjs";
import { Budget } from "../../limits.mjs";
import { checkSize, problem } from "../../problem.mjs";
import { expected, ids, record, refined, size, string } from "../../shapes.mjs";
import { indexOfEach } from "../../structures/arrays.mjs";
import { listed, range } from "../../wording.mjs";
import { widthOf } from "./cut-ranks.mjs";
import { minorOf } from "../replays/rank/minors.mjs";
import { hasNarrowOrder } from "../replays/rank/narrow-orders.mjs";
import { hasNarrowTree, MOST_VERTICES } from "../replays/rank/narrow-trees.mjs";
/** @import { Limits } from "../../limits.mjs" */
/** @import { Read, Shape } from "../../shapes.mjs" */
/** @import { Tree } from "../../structures/tree.mjs" */
/** @import { Digraph } from "../../structures/graph.mjs" */

export const rankTree = nested(rankDecomposition);
const rankWitness = record({}, { minor: record({ vertices: ids }, { complemented: ids }), narrower: rankTree });

/** @param {string} message */
const falseBound = (message) => new Refuted("answer.lower-bound", "/answer/lower_bound", message);

/** @param {Digraph} graph @param {number} k @param {Read<typeof rankWitness>} witness @param {boolean} linear @param {Limits} limits */
function checkLowerBound(graph, k, { minor, narrower }, linear, limits) {
  if (narrower) {
    if (narrower.n === graph.n && (!linear || isCaterpillar(narrower)) && widthOf(graph, narrower).width < k)
      throw falseBound("the witness has a narrower tree");
    throw new Refuted("witness.tree", "/witness/narrower", `this is no tree of the graph with a width below ${k}`);
  }
  if (k <= Math.min(graph.size, 1)) return "proved";
  const complemented = minor?.complemented ?? [];
  if (minor && (!indexOfEach(minor.vertices, graph.n) || complemented.some((v) => v >= graph.n))) {
    throw new Refuted(
      "witness.minor",
      "/witness/minor",
      "expected vertices of the graph, and distinct ones in the minor",
    );
  }
  if (!graph.size) throw falseBound("a graph without edges has the width 0");
  const count = minor?.vertices.length ?? graph.n;
  if (count > MOST_VERTICES) {
    throw new Unchecked(
      `a replay needs a minor of at most ${MOST_VERTICES} vertices`,
      minor ? "unchecked.budget" : undefined,
    );
  }
  const budget = new Budget(limits);
  const vertices = minor?.vertices ?? Array.from({ length: count }, (_, v) => v);
  const isNarrow = linear ? hasNarrowOrder : hasNarrowTree;
  if (!isNarrow(minorOf(graph, vertices, complemented, budget), graph.directed, k, budget)) return "replayed";
  if (count === graph.n) throw falseBound(`there is a tree with a width below ${k}`);
  throw new Refuted("witness.minor", "/witness/minor", `the minor on {*} has a tree with a width below ${k}`, vertices);
}

/**
 * No node has two or more leaves in each of three directions.
 * @param {Tree} tree
 */
function isCaterpillar({ n, children, size }) {
  return children.every(
    (kids, i) => [...Array.from(kids, (x) => size[x]), n - size[n + i]].filter((count) => count > 1).length < 3,
  );
}

/**
 * A root with three children stands for a node over the first two, under a root with the third.
 * @param {Tree} tree
 * @param {Int32Array} ranks
 */
function costOf({ n, children }, ranks) {
  let cost = 0n;
  children.forEach((kids, i) => {
    const three = [ranks[kids[0]], ranks[kids[1]], ranks[kids[2] ?? n + i]];
    cost += 1n << BigInt(three[0] + three[1] + three[2] - Math.max(...three));
    if (kids.length === 3) cost += 1n << BigInt(three[2]);
  });
  return String(cost);
}

const decimal = refined(string, (text) => {
  if (!/^(0|[1-9][0-9]*)$/.test(text)) throw expected("a whole number in decimal");
  return text;
});
const widths = { tree: rankTree, width: size, lower_bound: size };

/** @param {boolean} linear @param {boolean} costed */
const rankProblem = (linear, costed) =>
  problem({
    name: `${linear ? "linear-" : ""}rank-${costed ? "cost-" : ""}decomposition`,
    statement({ width, lower_bound, cost }, noun) {
      const sort = linear ? "linear " : "";
      const tree = `The ${sort}tree has width ${width}${cost ? ` and cost ${listed([cost])}` : ""}`;
      return `${tree}, and the ${sort}rank-width of the ${noun} is ${range(lower_bound, width)}`;
    },
    inputs: [DIGRAPHS],
    answer: /** @type {Shape<{tree: Tree, width: number, lower_bound: number, cost?: string}>} */ (
      costed ? record({ ...widths, cost: decimal }, {}) : record(widths, {})
    ),
    witness: rankWitness,
    claims: ["width", "lower-bound", ...(costed ? ["cost"] : [])],
    check(report, { inputs: [expand], answer, witness, limits }) {
      const graph = expand();
      const ranks = report.establish("width", () => {
        checkSize(answer.tree.n, graph.n, "/answer/tree/n");
        if (linear && !isCaterpillar(answer.tree)) {
          throw new Refuted("answer.not-linear", "/answer/tree", "the tree is no caterpillar");
        }
        const { width, side, ranks } = widthOf(graph, answer.tree);
        if (width === answer.width) return ranks;
        const message = `the tree's width is ${width}${width ? ", the rank of {*}" : ""}`;
        throw new Refuted("answer.width", "/answer/width", message, side);
      });
      report.claim("lower-bound", () => {
        if (ranks && answer.lower_bound > answer.width) throw falseBound("the answer's own tree is narrower");
        return checkLowerBound(graph, answer.lower_bound, witness, linear, limits);
      });
      if (!costed || !ranks) return;
      report.claim("cost", () => {
        const cost = costOf(answer.tree, ranks);
        if (cost !== answer.cost)
          throw new Refuted("answer.cost", "/answer/cost", `the tree's cost is ${cost.slice(0, 60)}`);
      });
    },
  });

export const RANK = [false, true].flatMap((linear) => [rankProblem(linear, false), rankProblem(linear, true)]);
