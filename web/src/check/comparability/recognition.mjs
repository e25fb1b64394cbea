// Comparability and permutation graphs.

import { Refuted } from "../../faults.mjs";
import { nested } from "../../kinds/document.mjs";
import { GRAPHS } from "../../kinds/inputs.mjs";
import { permutationModel } from "../../kinds/permutations.mjs";
import { checkConsistent, checkSize, problem } from "../../problem.mjs";
import { boolean, ids, nothing, oneOf, record } from "../../shapes.mjs";
import { Lists } from "../../structures/graph.mjs";
import { recognizes } from "../../wording.mjs";
import { describe, difference } from "../compare.mjs";
import { placesIn } from "../vertex-order.mjs";
/** @import { Read } from "../../shapes.mjs" */
/** @import { Graph } from "../../structures/graph.mjs" */

const obstruction = record({ type: oneOf("odd-walk", "co-odd-walk"), vertices: ids }, {});

/** @param {Graph} graph @param {Read<typeof obstruction>} given */
function checkWalk(graph, { type, vertices }) {
  const k = vertices.length;
  const pointer = "/answer/obstruction/vertices";
  if (k % 2 === 0 || vertices.some((v) => v >= graph.n)) {
    throw new Refuted("answer.obstruction", pointer, "expected an odd number of vertices of the graph");
  }
  const inGraph = type === "odd-walk";
  const where = inGraph ? "" : " in the complement";
  vertices.forEach((u, i) => {
    for (const distance of [1, 2]) {
      const v = vertices[(i + distance) % k];
      if ((u !== v && graph.has(u, v) === inGraph) === (distance === 1)) continue;
      const fault = distance === 1 ? "one step apart, but not adjacent" : "two steps apart, but adjacent";
      throw new Refuted("answer.obstruction", `${pointer}/${i}`, `{0} and {1} are ${fault}${where}`, [u, v]);
    }
  });
}

/**
 * Works on places in the order. An arc that two others imply needs no test of its own.
 * @param {Graph} graph
 * @param {number[]} order
 */
function checkTransitive(graph, order) {
  const place = placesIn(order, graph.n, "answer.order", "/answer/order");
  const later = new Lists(graph.n, (add) =>
    graph.forEachEdge((u, v) => add(Math.min(place[u], place[v]), Math.max(place[u], place[v]))),
  );
  const successorOf = new Int32Array(graph.n).fill(-1);
  const impliedFor = new Int32Array(graph.n).fill(-1);
  for (let u = 0; u < graph.n; u++) {
    for (const v of later.of(u)) successorOf[v] = u;
    for (const v of later.of(u)) {
      if (impliedFor[v] === u) continue;
      for (const w of later.of(v)) {
        impliedFor[w] = u;
        if (successorOf[w] === u) continue;
        const message = "{0} points at {1} and {1} at {2}, but {0} and {2} are not adjacent";
        throw new Refuted("answer.order", "/answer/order", message, [order[u], order[v], order[w]]);
      }
    }
  }
}

export const COMPARABILITY = problem({
  name: "recognition",
  class: "comparability",
  ...recognizes("is a comparability graph"),
  inputs: [GRAPHS],
  answer: record({ member: boolean }, { order: ids, obstruction }),
  witness: nothing,
  claims: ["membership"],
  check(report, { inputs: [input], answer }) {
    report.claim("membership", () => {
      checkConsistent(answer, answer.order, "order");
      if (answer.order) checkTransitive(input.graph, answer.order);
      if (answer.obstruction?.type === "co-odd-walk") {
        throw new Refuted("answer.obstruction", "/answer/obstruction/type", "expected a walk in the graph itself");
      }
      if (answer.obstruction) checkWalk(input.graph, answer.obstruction);
    });
  },
});

export const PERMUTATION = problem({
  name: "recognition",
  class: "permutation",
  ...recognizes("is a permutation graph"),
  inputs: [GRAPHS],
  answer: record({ member: boolean }, { model: nested(permutationModel), obstruction }),
  witness: nothing,
  claims: ["membership"],
  check(report, { inputs: [input], answer }) {
    report.claim("membership", () => {
      checkConsistent(answer, answer.model, "model");
      if (answer.obstruction) checkWalk(input.graph, answer.obstruction);
      if (!answer.model) return;
      checkSize(answer.model.n, input.n, "/answer/model/n");
      const found = difference(input, answer.model);
      if (found) throw new Refuted("answer.model", "/answer/model", describe(found, "the model"), found.pair);
    });
  },
});
