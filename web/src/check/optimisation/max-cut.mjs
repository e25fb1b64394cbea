import { Refuted } from "../../faults.mjs";
import { DIGRAPHS } from "../../kinds/inputs.mjs";
import { Budget } from "../../limits.mjs";
import { problem } from "../../problem.mjs";
import { ids, list, record } from "../../shapes.mjs";
import { indexOfEach } from "../../structures/arrays.mjs";
import { optimum } from "../../wording.mjs";
import { bounds, checkOptimum } from "./bounds.mjs";
import { rankTree } from "../rank/decomposition.mjs";
import { encodeCut } from "../encodings/cut.mjs";
import { checkProof, proof } from "../proofs/lrat.mjs";
import { largestCut } from "../replays/optimisation/cuts.mjs";
/** @import { Digraph } from "../../structures/graph.mjs" */

/** @param {Digraph} graph @param {number[][]} walks */
function checkWalks({ n, out, directed }, walks) {
  const used = new Uint8Array(out.entries.length);
  walks.forEach((walk, i) => {
    /** @param {string} message @param {number[]} [vertices] */
    const refuted = (message, vertices) => new Refuted("witness.walk", `/witness/walks/${i}`, message, vertices);
    const fits = directed ? walk.length === 3 : walk.length >= 4 && walk.length % 2 === 0 && walk[0] === walk.at(-1);
    if (!fits || walk.some((v) => v >= n))
      throw refuted(directed ? "expected a walk of two arcs" : "expected a closed walk of odd length");
    for (let step = 1; step < walk.length; step++) {
      const [u, v] =
        directed || walk[step - 1] < walk[step] ? [walk[step - 1], walk[step]] : [walk[step], walk[step - 1]];
      if (!out.has(u, v) || used[out.seek(u, v)]++)
        throw refuted("the step from {0} to {1} is not in the graph, or is used twice", [u, v]);
    }
  });
}

export const MAX_CUT = problem({
  name: "max-cut",
  statement: (answer, noun) => `The size of a maximum cut of the ${noun} is ${optimum(answer)}`,
  inputs: [DIGRAPHS],
  answer: record({}, { ...bounds, side: ids }),
  witness: record({}, { walks: list(ids), tree: rankTree, proof }),
  claims: ["feasible", "optimal"],
  check(report, { inputs: [expand], answer, witness: { walks = [], tree, proof }, limits }) {
    const graph = expand();
    checkOptimum(report, answer, {
      maximise: true,
      solution: answer.side,
      objective(side) {
        const index = indexOfEach(side, graph.n);
        if (!index) throw new Refuted("answer.set", "/answer/side", "expected distinct vertices of the graph");
        return side.reduce((sum, v) => sum + graph.out.of(v).filter((w) => index[w] < 0).length, 0);
      },
      witnessShows(limit) {
        checkWalks(graph, walks);
        return (
          limit >= graph.size - walks.length ||
          (!!proof && checkProof(proof, limits, (cnf) => encodeCut(cnf, graph, limit + 1, walks)))
        );
      },
      hasBetter: (limit) => largestCut(graph, tree, new Budget(limits)) > limit,
    });
  },
});
