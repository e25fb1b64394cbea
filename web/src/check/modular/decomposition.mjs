// Modular decomposition and cographs.

import { Refuted, Unchecked } from "../../faults.mjs";
import { nested } from "../../kinds/document.mjs";
import { GRAPHS } from "../../kinds/inputs.mjs";
import { modularTree } from "../../kinds/trees.mjs";
import { checkConsistent, checkSize, problem } from "../../problem.mjs";
import { boolean, id, ids, list, nothing, oneOf, record } from "../../shapes.mjs";
import { indexOfEach, upTo } from "../../structures/arrays.mjs";
import { Graph } from "../../structures/graph.mjs";
import { recognizes } from "../../wording.mjs";
import { describe, differenceFromGraph, induces, notInduced, path } from "../compare.mjs";
import { checkNoModule, primeIdsOf, primeProof, unprovenPrimes } from "./primality.mjs";
/** @import { GraphInput } from "../../kinds/inputs.mjs" */
/** @import { ModularTree } from "../../kinds/trees.mjs" */
/** @import { Read } from "../../shapes.mjs" */

export const modularAnswer = record({ tree: nested(modularTree) }, {});
export const modularWitness = record({}, { primes: list(primeProof), missed: record({ node: id, children: ids }, {}) });

const CODES = { module: "answer.not-module", series: "answer.extra-edge", parallel: "answer.missing-edge" };

/** The steps of a modular tree's claims, which a hung bi-join tree shares. */
export class ModularSteps {
  /**
   * @param {Graph} graph
   * @param {ModularTree} modular
   * @param {(x: number) => number} storedId The id that the certificate gives a node.
   */
  constructor(graph, { tree, nodes }, storedId = (x) => x, codes = CODES) {
    this.graph = graph;
    this.tree = tree;
    this.nodes = nodes;
    this.storedId = storedId;
    this.codes = codes;
    this.speaker = upTo(tree.total);
    nodes.forEach(({ children }, i) => {
      const speakers = children.map((child) => this.speaker[child]);
      this.speaker[tree.n + i] = speakers.reduce((best, v) => (graph.degree(v) < graph.degree(best) ? v : best));
    });
  }

  /** @param {number} x */
  pointer(x) {
    return `/answer/tree/nodes/${this.storedId(x) - this.tree.n}`;
  }

  /** @param {number} x */
  speakers(x) {
    return Array.from(this.tree.childrenOf(x), (child) => this.speaker[child]);
  }

  /** @param {number} x */
  quotient(x) {
    return this.graph.induced(this.speakers(x));
  }

  checkModules() {
    const { graph, tree, speaker } = this;
    const { offsets, entries } = graph;
    const seenFrom = new Int32Array(tree.n).fill(-1);
    this.nodes.forEach(({ type, children, quotient }, i) => {
      if (children.length === 1) return;
      const x = tree.n + i;
      const lead = speaker[x];
      let outside = 0;
      for (let at = offsets[lead]; at < offsets[lead + 1]; at++) {
        seenFrom[entries[at]] = x;
        if (!tree.holds(x, entries[at])) outside++;
      }
      for (const child of children) {
        const v = speaker[child];
        if (v === lead) continue;
        let [shared, own, across] = [0, 0, 0];
        for (let at = offsets[v]; at < offsets[v + 1]; at++) {
          const w = entries[at];
          if (tree.holds(x, w)) across += Number(!tree.holds(child, w));
          else if (seenFrom[w] === x) shared++;
          else own++;
        }
        if (own || shared !== outside) throw this.notModule(x, own ? v : lead, own ? lead : v);
        if (type !== "prime" && across !== (type === "series" ? tree.size[x] - tree.size[child] : 0)) {
          throw this.notOfType(x, child, type);
        }
      }
      const found = quotient && differenceFromGraph(this.quotient(x), Graph.ofPairs(children.length, quotient));
      if (found) {
        const pair = found.pair.map((position) => speaker[children[position]]);
        throw new Refuted("answer.quotient", `${this.pointer(x)}/quotient`, describe(found, "the quotient"), pair);
      }
    });
  }

  /** @param {number} x @param {number} seen @param {number} unseen */
  notModule(x, seen, unseen) {
    const w = this.graph.of(seen).find((v) => !this.tree.holds(x, v) && !this.graph.has(unseen, v)) ?? -1;
    const where =
      this.codes === CODES ? "the node is no module:" : "the node is no side of a bi-join: after switching,";
    return new Refuted(this.codes.module, this.pointer(x), `${where} {0} is outside it, and sees {1} but not {2}`, [
      w,
      seen,
      unseen,
    ]);
  }

  /** @param {number} x @param {number} child @param {"series" | "parallel"} type */
  notOfType(x, child, type) {
    const v = this.speaker[child];
    const joined = type === "series";
    const w = this.tree.below(x).find((u) => !this.tree.holds(child, u) && this.graph.has(v, u) !== joined) ?? -1;
    const where = this.codes === CODES ? "the node is" : "after switching, the node counts as";
    return new Refuted(
      this.codes[type],
      this.pointer(x),
      `${where} ${type}, but {0} and {1} are ${joined ? "not " : ""}adjacent`,
      [v, w],
    );
  }

  /** @param {number} i */
  checkChildren(i) {
    const { type, children } = this.nodes[i];
    const fewest = type === "prime" ? 4 : 2;
    if (children.length >= fewest) return;
    const x = this.tree.n + i;
    throw new Refuted(
      "answer.too-few-children",
      this.pointer(x),
      `a ${type} node needs ${fewest} children`,
      this.tree.below(x),
    );
  }

  /** @param {number} i */
  checkParent(i) {
    const { tree, nodes } = this;
    const { type } = nodes[i];
    const x = tree.n + i;
    if (type !== "prime" && tree.parent[x] >= 0 && nodes[tree.parent[x] - tree.n].type === type) {
      throw new Refuted(
        "answer.not-reduced",
        this.pointer(x),
        "the node above {*} should be one with its parent",
        tree.below(x),
      );
    }
  }

  checkReduced() {
    this.nodes.forEach((_, i) => {
      this.checkChildren(i);
      this.checkParent(i);
    });
  }

  /** @param {Read<typeof modularWitness>} witness */
  checkPrimes({ primes, missed }) {
    const byStoredId = new Map([...primeIdsOf(this.tree.n, this.nodes)].map((x) => [this.storedId(x), x]));
    if (missed) throw this.judgeMissed(byStoredId.get(missed.node), missed.children);
    const unproven = unprovenPrimes(new Set(byStoredId.keys()), primes, (proof, pointer) =>
      checkNoModule(this.quotient(byStoredId.get(proof.node) ?? -1), proof, pointer),
    );
    if (unproven.length) throw new Unchecked(`the prime node ${unproven[0]} has no proof`);
  }

  /** @param {number | undefined} x @param {number[]} positions */
  judgeMissed(x, positions) {
    if (x === undefined) return new Refuted("witness.node", "/witness/missed/node", "this is no prime node");
    const quotient = this.quotient(x);
    const index = indexOfEach(positions, quotient.n);
    const pointer = "/witness/missed/children";
    if (!index || positions.length < 2 || positions.length === quotient.n) {
      return new Refuted("witness.module", pointer, "expected two or more distinct children, and not all");
    }
    const seen = new Int32Array(quotient.n);
    for (const position of positions) for (const other of quotient.of(position)) seen[other]++;
    const splitter = seen.findIndex((count, other) => index[other] < 0 && count % positions.length > 0);
    if (splitter >= 0)
      return new Refuted("witness.module", pointer, "{0} tells these children apart", [this.speakers(x)[splitter]]);
    const vertices = positions.flatMap((position) => [...this.tree.below(this.tree.childrenOf(x)[position])]);
    const missed = this.codes === CODES ? "the module" : "the bi-join with the side";
    return new Refuted(
      "answer.not-prime",
      this.pointer(x),
      `the node is not prime: it misses ${missed} {*}`,
      vertices.sort((a, b) => a - b),
    );
  }
}

/**
 * The claim `represents`.
 * @param {GraphInput} input
 * @param {ModularTree} tree
 */
export function checkModularTree(input, tree) {
  checkSize(tree.n, input.n, "/answer/tree/n");
  const steps = new ModularSteps(input.graph, tree);
  steps.checkModules();
  return steps;
}

export const MODULAR = problem({
  name: "modular-decomposition",
  statement: (_, noun) => `The tree is the modular decomposition of the ${noun}`,
  inputs: [GRAPHS],
  answer: modularAnswer,
  witness: modularWitness,
  claims: ["represents", "canonical"],
  check(report, { inputs: [input], answer, witness }) {
    const steps = report.establish("represents", () => checkModularTree(input, answer.tree));
    if (!steps) return;
    report.claim("canonical", () => {
      steps.checkReduced();
      steps.checkPrimes(witness);
    });
  },
});

export const cographAnswer = record(
  { member: boolean },
  { tree: nested(modularTree), obstruction: record({ type: oneOf("p4"), vertices: list(id, 4, 4) }, {}) },
);

/** @param {GraphInput} input @param {Read<typeof cographAnswer>} answer */
export function checkCograph(input, answer) {
  const { tree, obstruction } = answer;
  checkConsistent(answer, tree, "tree");
  if (tree) {
    const prime = tree.nodes.findIndex((node) => node.type === "prime");
    if (prime >= 0) throw new Refuted("answer.prime-node", `/answer/tree/nodes/${prime}`, "a cotree has no prime node");
    checkModularTree(input, tree).checkReduced();
  }
  if (obstruction && !induces(input, obstruction.vertices, path(0, 3)))
    throw notInduced(input, obstruction.vertices, "path");
}

export const COGRAPH = problem({
  name: "recognition",
  class: "cograph",
  ...recognizes("is a cograph"),
  inputs: [GRAPHS],
  answer: cographAnswer,
  witness: nothing,
  claims: ["membership"],
  check: (report, { inputs: [input], answer }) => report.claim("membership", () => checkCograph(input, answer)),
});
