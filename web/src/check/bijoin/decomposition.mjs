// Bi-join decomposition: the tree hung from a pivot is a modular tree of the switched graph.

import { Refuted } from "../../faults.mjs";
import { nested } from "../../kinds/document.mjs";
import { GRAPHS } from "../../kinds/inputs.mjs";
import { bijoinTree, ModularTree } from "../../kinds/trees.mjs";
import { checkSize, problem } from "../../problem.mjs";
import { record } from "../../shapes.mjs";
import { inverse, upTo } from "../../structures/arrays.mjs";
import { Graph } from "../../structures/graph.mjs";
import { Tree } from "../../structures/tree.mjs";
import { ModularSteps, modularWitness } from "../modular/decomposition.mjs";
/** @import { GraphInput } from "../../kinds/inputs.mjs" */
/** @import { Read } from "../../shapes.mjs" */

/** @typedef {Read<typeof bijoinTree>} BijoinTree */

export const bijoinAnswer = record({ tree: nested(bijoinTree) }, {});

const CODES = { module: "answer.not-bijoin", series: "answer.not-degenerate", parallel: "answer.not-degenerate" };

/** @param {Graph} graph @param {number} pivot */
function switched(graph, pivot) {
  const side = new Uint8Array(graph.n);
  for (const v of graph.of(pivot)) side[v] = 1;
  return new Graph(graph.n, (visit) => {
    graph.forEachEdge((u, v) => side[u] === side[v] && visit(u, v));
    for (const u of graph.of(pivot)) for (let v = 0; v < graph.n; v++) if (!side[v] && !graph.has(u, v)) visit(u, v);
  });
}

/** @param {Graph} original @param {BijoinTree} stored */
function hang(original, { tree, nodes }) {
  const { n } = tree;
  let pivot = 0;
  for (let v = 1; v < n; v++) if (original.degree(v) < original.degree(pivot)) pivot = v;
  const graph = n ? switched(original, pivot) : original;
  const all = Array.from(upTo(tree.total));
  /** @param {number} x */
  const isAbove = (x) => x >= n && tree.holds(x, pivot);
  const storedIds = all.filter((x) => !isAbove(x)).concat(all.filter(isAbove).reverse());
  const hungId = inverse(storedIds);
  const children = storedIds.slice(n).map((x) => {
    const towardsPivot = isAbove(x) ? tree.childrenOf(x).find((child) => tree.holds(child, pivot)) : tree.parent[x];
    return tree
      .neighbours(x)
      .filter((y) => y !== towardsPivot)
      .map((y) => hungId[y]);
  });
  const hung = new Tree(n, children);
  /** @type {ModularTree["nodes"]} */
  const hungNodes = children.map((list, i) => {
    const joined = graph.has(hung.leaves[hung.low[list[0]]], hung.leaves[hung.low[list[list.length - 1]]]);
    return {
      type: nodes[storedIds[n + i] - n].type === "prime" ? "prime" : joined ? "series" : "parallel",
      children: list,
    };
  });
  return new ModularSteps(graph, new ModularTree(hung, hungNodes), (x) => storedIds[x], CODES);
}

/**
 * The claim `represents`.
 * @param {GraphInput} input
 * @param {BijoinTree} stored
 */
export function checkBijoinTree(input, stored) {
  const { tree, nodes, classes } = stored;
  checkSize(tree.n, input.n, "/answer/tree/n");
  const rootChildren = nodes.at(-1)?.children ?? [];
  if (rootChildren.length === 1) {
    throw new Refuted(
      "answer.too-few-children",
      `/answer/tree/nodes/${nodes.length - 1}`,
      "the root needs two children",
    );
  }
  const { graph } = input;
  const steps = hang(graph, stored);
  steps.checkModules();
  for (const child of rootChildren) {
    const below = tree.below(child);
    const outsider = tree.leaves[tree.high[child] % tree.n];
    /** @param {number} v */
    const parity = (v) => Number(graph.has(outsider, v)) ^ classes[v];
    const odd = below.find((v) => parity(v) !== parity(below[0]));
    if (odd === undefined) continue;
    const message = `{0} and {1} belong in ${classes[odd] === classes[below[0]] ? "different classes" : "one class"}`;
    throw new Refuted("answer.classes", `/answer/tree/classes/${odd}`, message, [odd, below[0]]);
  }
  return steps;
}

/**
 * The claim `canonical`.
 * @param {ModularSteps} steps
 * @param {BijoinTree} stored
 * @param {Read<typeof modularWitness>} witness
 */
export function checkBijoinCanonical(steps, { tree, nodes }, witness) {
  nodes.forEach(({ type }, i) => {
    const fewest = type === "prime" ? 5 : tree.n === 2 && nodes.length === 1 ? 2 : 3;
    if (tree.degree(tree.n + i) < fewest) {
      throw new Refuted(
        "answer.too-few-children",
        `/answer/tree/nodes/${i}`,
        `a ${type} node needs ${fewest} neighbours`,
      );
    }
  });
  nodes.forEach((_, i) => steps.checkParent(i));
  steps.checkPrimes(witness);
}

export const BIJOIN = problem({
  name: "bijoin-decomposition",
  statement: (_, noun) => `The tree is the bi-join decomposition of the ${noun}`,
  inputs: [GRAPHS],
  answer: bijoinAnswer,
  witness: modularWitness,
  claims: ["represents", "canonical"],
  check(report, { inputs: [input], answer: { tree }, witness }) {
    const steps = report.establish("represents", () => checkBijoinTree(input, tree));
    if (steps) report.claim("canonical", () => checkBijoinCanonical(steps, tree, witness));
  },
});
