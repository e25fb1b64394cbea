// Split decomposition.

import { Refuted, Unchecked } from "../../faults.mjs";
import { nested } from "../../kinds/document.mjs";
import { GRAPHS } from "../../kinds/inputs.mjs";
import { glt } from "../../kinds/trees.mjs";
import { checkSize, problem } from "../../problem.mjs";
import { id, ids, list, record } from "../../shapes.mjs";
import { indexOfEach, UnionFind } from "../../structures/arrays.mjs";
import { Graph } from "../../structures/graph.mjs";
import { describe, difference } from "../compare.mjs";
import { primeIdsOf, primeProof, ProofSteps, unprovenPrimes } from "../modular/primality.mjs";
/** @import { GraphInput } from "../../kinds/inputs.mjs" */
/** @import { Glt } from "../../kinds/trees.mjs" */
/** @import { Read } from "../../shapes.mjs" */
/** @import { PrimeProof } from "../modular/primality.mjs" */

export const splitAnswer = record({ tree: nested(glt) }, {});
export const splitWitness = record({}, { primes: list(primeProof), missed: record({ node: id, markers: ids }, {}) });

/**
 * The claim `represents`.
 * @param {GraphInput} input
 * @param {Glt} labelled
 */
export function checkSplitTree(input, labelled) {
  checkSize(labelled.n, input.n, "/answer/tree/n");
  const found = difference(input, labelled);
  if (found)
    throw new Refuted(
      found.extra ? "answer.extra-edge" : "answer.missing-edge",
      "/answer/tree",
      describe(found, "the tree"),
      found.pair,
    );
}

/**
 * The claim `canonical`.
 * @param {Glt} labelled
 * @param {Read<typeof splitWitness>} witness
 */
export function checkSplitCanonical(labelled, { primes, missed }) {
  const { tree, nodes, n } = labelled;
  checkReduced(labelled);
  const primeIds = primeIdsOf(n, nodes);
  /** @param {number} x */
  const label = (x) => Graph.ofPairs(tree.degree(x), nodes[x - n].edges ?? []);
  if (missed) {
    if (!primeIds.has(missed.node)) throw new Refuted("witness.node", "/witness/missed/node", "this is no prime node");
    throw judgeMissed(labelled, missed.node, label(missed.node), missed.markers);
  }
  const unproven = unprovenPrimes(primeIds, primes, (proof, pointer) =>
    checkNoSplit(label(proof.node), proof, pointer),
  );
  for (const x of unproven) {
    if (label(x).reached(0).includes(0)) {
      throw new Refuted(
        "answer.not-connected",
        `/answer/tree/nodes/${x - n}`,
        "the label is not connected",
        tree.below(x),
      );
    }
  }
  if (unproven.length) throw new Unchecked(`the prime node ${unproven[0]} has no proof`);
}

/** @param {Glt} labelled */
function checkReduced({ tree, nodes, n }) {
  nodes.forEach(({ type, children, centre }, i) => {
    const isEdge = type === "clique" && tree.parent[n + i] < 0 && children.every((child) => child < n);
    const fewest = type === "prime" ? 5 : isEdge ? 2 : 3;
    if (tree.degree(n + i) < fewest) {
      throw new Refuted(
        "answer.too-few-children",
        `/answer/tree/nodes/${i}`,
        `a ${type} node needs ${fewest} markers`,
        tree.below(n + i),
      );
    }
    children.forEach((child, marker) => {
      if (child < n || type === "prime" || nodes[child - n].type !== type) return;
      const lower = nodes[child - n];
      if (type === "star" && (centre === marker) === (lower.centre === lower.children.length)) return;
      const message = `the node above {*} and its parent make one ${type}`;
      throw new Refuted("answer.not-reduced", `/answer/tree/nodes/${child - n}`, message, tree.below(child));
    });
  });
}

/** @param {Glt} labelled @param {number} x @param {Graph} label @param {number[]} markers */
function judgeMissed({ tree, n }, x, label, markers) {
  const index = indexOfEach(markers, label.n);
  const pointer = "/witness/missed/markers";
  if (!index || markers.length < 2 || markers.length > label.n - 2) {
    return new Refuted("witness.split", pointer, "expected distinct markers, at least two and leaving at least two");
  }
  const [inner, outer] = [new Set(), new Set()];
  let crossing = 0;
  for (const marker of markers) {
    for (const other of label.of(marker).filter((v) => index[v] < 0)) {
      inner.add(marker);
      outer.add(other);
      crossing++;
    }
  }
  if (crossing !== inner.size * outer.size)
    return new Refuted("witness.split", pointer, "these markers are no side of a split");
  const children = Array.from(tree.childrenOf(x));
  const holdsParent = index[children.length] >= 0;
  const side = children.flatMap((child, marker) => (index[marker] >= 0 !== holdsParent ? [...tree.below(child)] : []));
  const message = "the node is not prime: it misses the split with the side {*}";
  return new Refuted(
    "answer.not-prime",
    `/answer/tree/nodes/${x - n}`,
    message,
    side.sort((a, b) => a - b),
  );
}

/**
 * @param {Graph} label With 5 or more vertices.
 * @param {PrimeProof} proof
 * @param {string} pointer
 */
function checkNoSplit(label, proof, pointer) {
  const steps = new ProofSteps(label, proof, pointer);
  const { graph } = steps;
  const depth = new Int32Array(graph.n);
  for (let at = 1; at < graph.n; at++) {
    const earliest = graph.degree(at) ? graph.entries[graph.offsets[at]] : at;
    depth[at] = depth[earliest] + 1;
    if (earliest >= at || depth[at] < depth[at - 1]) {
      throw new Refuted("witness.layers", `${pointer}/order/${at}`, "the order does not go layer by layer");
    }
  }
  const { least, greatest } = hangers(graph, depth);
  if (depth.some((h, at) => h >= 2 && least[at] === greatest[at])) {
    throw new Refuted("witness.cut-vertex", pointer, "a branch hangs from just one vertex");
  }
  steps.checkCuts(
    (at) => at < 3 || depth[at] !== depth[at - 1],
    (splitter, from, to, where) => {
      if (depth[splitter] > depth[from] && least[splitter] >= from && greatest[splitter] < to) {
        throw new Refuted("witness.branch", where, "the splitter's branch hangs from within the range");
      }
    },
  );
  steps.checkTrees(2, proof.order, (u, w) => graph.has(u, w) !== (graph.has(u, 1) && graph.has(w, 0)));
}

/**
 * For each place of depth 2 or more, the least and the greatest place that its branch hangs from.
 * @param {Graph} graph
 * @param {Int32Array} depth
 */
function hangers(graph, depth) {
  const branches = new UnionFind(graph.n);
  const least = new Int32Array(graph.n).fill(graph.n);
  const greatest = new Int32Array(graph.n);
  for (let end = graph.n; depth[end - 1] >= 2;) {
    const begin = depth.lastIndexOf(depth[end - 1] - 1, end - 1) + 1;
    for (let at = begin; at < end; at++) {
      // The deeper root goes below, so each branch is named by a place in this layer.
      for (const other of graph.of(at)) if (other > at) branches.unite(other, at);
    }
    for (let at = begin; at < end; at++) {
      const root = branches.find(at);
      least[root] = Math.min(least[root], graph.entries[graph.offsets[at]]);
      greatest[root] = Math.max(greatest[root], graph.entries[graph.seek(at, begin) - 1]);
    }
    for (let at = begin; at < end; at++) {
      least[at] = least[branches.find(at)];
      greatest[at] = greatest[branches.find(at)];
    }
    end = begin;
  }
  return { least, greatest };
}

export const SPLIT = problem({
  name: "split-decomposition",
  statement: (_, noun) => `The tree is the split decomposition of the ${noun}`,
  inputs: [GRAPHS],
  answer: splitAnswer,
  witness: splitWitness,
  claims: ["represents", "canonical"],
  check(report, { inputs: [input], answer: { tree }, witness }) {
    if (report.claim("represents", () => checkSplitTree(input, tree))) {
      report.claim("canonical", () => checkSplitCanonical(tree, witness));
    }
  },
});
