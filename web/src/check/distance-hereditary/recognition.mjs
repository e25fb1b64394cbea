import { Refuted } from "../../faults.mjs";
import { GRAPHS } from "../../kinds/inputs.mjs";
import { checkConsistent, problem } from "../../problem.mjs";
import { boolean, id, ids, list, nothing, oneOf, record, tuple } from "../../shapes.mjs";
import { recognizes } from "../../wording.mjs";
import { induces, notInduced, path } from "../compare.mjs";
/** @import { GraphInput } from "../../kinds/inputs.mjs" */
/** @import { Read } from "../../shapes.mjs" */

const pruning = list(tuple(id, oneOf("pendant", "true-twin", "false-twin"), id));
const obstruction = record({ type: oneOf("hole", "house", "gem", "domino"), vertices: ids }, {});

/** @param {GraphInput} input @param {[number, string, number][]} steps */
function checkPruning(input, steps) {
  const wanted = Math.max(input.n - 1, 0);
  if (steps.length !== wanted)
    throw new Refuted("answer.pruning", "/answer/pruning", `expected ${wanted} steps, not ${steps.length}`);
  const { graph } = input;
  const there = new Uint8Array(graph.n).fill(1);
  const degree = new Int32Array(graph.n).map((_, v) => graph.degree(v));
  steps.forEach(([v, how, w], i) => {
    if (v === w || !there[v] || !there[w]) {
      throw new Refuted(
        "answer.pruning",
        `/answer/pruning/${i}`,
        "expected two different vertices that are still there",
      );
    }
    const neighbours = graph.of(v);
    const fits =
      how === "pendant"
        ? degree[v] === 1
        : degree[v] === degree[w] && neighbours.every((u) => !there[u] || u === w || graph.has(w, u));
    if (!fits || graph.has(v, w) === (how === "false-twin")) {
      throw new Refuted(
        "answer.pruning",
        `/answer/pruning/${i}`,
        `at this step, {0} is no ${how.replace("-", " ")} of {1}`,
        [v, w],
      );
    }
    there[v] = 0;
    for (const u of neighbours) degree[u]--;
  });
}

/** @param {GraphInput} input @param {Read<typeof obstruction>} given */
function checkObstruction(input, { type, vertices }) {
  const k = vertices.length;
  const seen = { hole: [1, Math.max(k - 1, 4)], house: [1, 2, 4], gem: [1, 2, 3, 4], domino: [1, 3, 5] }[type];
  if (
    seen.at(-1) !== k - 1 ||
    !induces(input, vertices, [...path(1, k - 1), ...seen.map((position) => [0, position])])
  ) {
    throw notInduced(input, vertices, type === "hole" ? "hole of five or more" : type);
  }
}

export const DISTANCE_HEREDITARY = problem({
  name: "recognition",
  class: "distance-hereditary",
  ...recognizes("is distance-hereditary"),
  inputs: [GRAPHS],
  answer: record({ member: boolean }, { pruning, obstruction }),
  witness: nothing,
  claims: ["membership"],
  check(report, { inputs: [input], answer }) {
    report.claim("membership", () => {
      checkConsistent(answer, answer.pruning, "pruning sequence");
      if (answer.pruning) checkPruning(input, answer.pruning);
      if (answer.obstruction) checkObstruction(input, answer.obstruction);
    });
  },
});
