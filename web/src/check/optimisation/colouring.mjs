// The chromatic number and polynomial, and defective colourings.

import { Refuted } from "../../faults.mjs";
import { GRAPHS } from "../../kinds/inputs.mjs";
import { Budget } from "../../limits.mjs";
import { checkSize, needed, problem } from "../../problem.mjs";
import { between, decimal, ids, list, record } from "../../shapes.mjs";
import { indexOfEach } from "../../structures/arrays.mjs";
import { Digraph } from "../../structures/graph.mjs";
import { counted, listed, optimum } from "../../wording.mjs";
import { encodeColouring, encodeDefect } from "../encodings/colouring.mjs";
import { checkProof, proof } from "../proofs/lrat.mjs";
import { chromaticPolynomial, countColourings, isColourable } from "../replays/optimisation/colouring.mjs";
import { bounds, checkOptimum } from "./bounds.mjs";
import { rankTree } from "../rank/decomposition.mjs";
/** @import { Graph } from "../../structures/graph.mjs" */

const answer = record({}, { ...bounds, colouring: ids });
const witness = record({}, { clique: ids, tree: rankTree, proof });

/** @param {Graph} graph @param {number[]} clique */
function cliqueSize(graph, clique = []) {
  if (!indexOfEach(clique, graph.n))
    throw new Refuted("witness.clique", "/witness/clique", "expected distinct vertices of the graph");
  clique.forEach((u, i) => {
    const v = clique.slice(0, i).find((other) => !graph.has(u, other));
    if (v !== undefined) throw new Refuted("witness.clique", "/witness/clique", "{0} and {1} are not adjacent", [v, u]);
  });
  return clique.length;
}

const CHROMATIC_NUMBER = problem({
  name: "chromatic-number",
  statement: (answer, noun) => `The chromatic number of the ${noun} is ${optimum(answer)}`,
  inputs: [GRAPHS],
  answer,
  witness,
  claims: ["proper", "optimal"],
  check(report, { inputs: [{ graph }], answer, witness: { clique = [], tree, proof }, limits }) {
    checkOptimum(report, answer, {
      solution: answer.colouring,
      objective(colouring) {
        checkSize(colouring.length, graph.n, "/answer/colouring");
        graph.forEachEdge((u, v) => {
          if (colouring[u] !== colouring[v]) return;
          throw new Refuted(
            "answer.not-proper",
            `/answer/colouring/${v}`,
            "{0} and {1} are adjacent, and have one colour",
            [u, v],
          );
        });
        return new Set(colouring).size;
      },
      witnessShows: (limit) =>
        cliqueSize(graph, clique) >= limit ||
        (!!proof && checkProof(proof, limits, (cnf) => encodeColouring(cnf, graph, limit - 1, clique))),
      hasBetter: (limit) =>
        tree
          ? countColourings(new Digraph(graph), tree, BigInt(limit - 1), 0, new Budget(limits), false) > 0n
          : isColourable(new Digraph(graph), limit - 1, new Budget(limits)),
    });
  },
});

const DEFECTIVE_COLOURING = problem({
  name: "defective-colouring",
  statement: (answer, noun, { colours }) =>
    `The least defect of the ${noun} with ${counted(colours, "colour", "colours")} is ${optimum(answer)}`,
  parameters: record({ colours: between(1, 2 ** 31 - 1) }, {}),
  inputs: [GRAPHS],
  answer,
  witness,
  claims: ["feasible", "optimal"],
  check(report, { inputs: [{ graph }], answer, witness: { clique, tree, proof }, parameters: { colours }, limits }) {
    checkOptimum(report, answer, {
      solution: answer.colouring,
      objective(colouring) {
        checkSize(colouring.length, graph.n, "/answer/colouring");
        const stray = colouring.findIndex((colour) => colour >= colours);
        if (stray >= 0)
          throw new Refuted(
            "answer.colours",
            `/answer/colouring/${stray}`,
            `the colour of {0} is not below ${colours}`,
            [stray],
          );
        return colouring.reduce(
          (most, colour, v) => Math.max(most, graph.of(v).filter((w) => colouring[w] === colour).length),
          0,
        );
      },
      witnessShows: (limit) =>
        cliqueSize(graph, clique) > colours * limit ||
        limit === 0 ||
        (!!proof && checkProof(proof, limits, (cnf) => encodeDefect(cnf, graph, colours, limit - 1))),
      hasBetter: (limit) =>
        countColourings(new Digraph(graph), tree, BigInt(colours), limit - 1, new Budget(limits), false) > 0n,
    });
  },
});

const CHROMATIC_POLYNOMIAL = problem({
  name: "chromatic-polynomial",
  statement: ({ coefficients }, noun) =>
    coefficients
      ? `The coefficients of the ${noun}'s chromatic polynomial, from the constant term up, are ${listed(coefficients)}`
      : `The chromatic polynomial of the ${noun} is left open`,
  inputs: [GRAPHS],
  answer: record({}, { coefficients: list(decimal) }),
  witness: record({}, { tree: rankTree }),
  claims: ["polynomial"],
  check(report, { inputs: [input], answer, witness, limits }) {
    report.claim("polynomial", () => {
      const stated = needed(answer.coefficients, "the list of coefficients");
      if (stated.length !== input.n + 1)
        throw new Refuted("answer.size", "/answer/coefficients", `expected ${input.n + 1} coefficients`);
      const found = chromaticPolynomial(new Digraph(input.graph), witness.tree, new Budget(limits));
      const wrong = found.findIndex((coefficient, i) => String(coefficient) !== stated[i]);
      if (wrong >= 0)
        throw new Refuted("answer.coefficient", `/answer/coefficients/${wrong}`, `this coefficient is ${found[wrong]}`);
      return "replayed";
    });
  },
});

export const COLOURINGS = [CHROMATIC_NUMBER, DEFECTIVE_COLOURING, CHROMATIC_POLYNOMIAL];
