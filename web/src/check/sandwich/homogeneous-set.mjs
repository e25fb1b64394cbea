// The homogeneous set sandwich problem.

import { Refuted } from "../../faults.mjs";
import { nested } from "../../kinds/document.mjs";
import { graph, sandwich } from "../../kinds/graphs.mjs";
import { accept } from "../../kinds/inputs.mjs";
import { Budget } from "../../limits.mjs";
import { checkSize, needed, problem } from "../../problem.mjs";
import { boolean, ids, nothing, record } from "../../shapes.mjs";
import { indexOfEach } from "../../structures/arrays.mjs";
import { decided } from "../../wording.mjs";
import { homogeneousSet } from "../replays/sandwich/pairs.mjs";
/** @import { Graph } from "../../structures/graph.mjs" */

/** @typedef {{n: number, required: Graph, optional: Graph}} Sandwich */

/** @param {number[]} set @param {Graph} required @param {Graph} [optional] */
function checkHomogeneous(set, required, optional) {
  const { n } = required;
  const index = indexOfEach(set, n);
  if (!index || set.length < 2 || set.length === n) {
    throw new Refuted("answer.set", "/answer/set", "expected two or more distinct vertices, and not all");
  }
  const [must, may] = [required, optional].map((edges) => {
    const seen = new Int32Array(n);
    if (edges) for (const v of set) for (const w of edges.of(v)) seen[w]++;
    return seen;
  });
  const w = must.findIndex((count, v) => index[v] < 0 && count > 0 && count + may[v] < set.length);
  if (w < 0) return;
  const members = [
    set.find((v) => required.has(w, v)) ?? -1,
    set.find((v) => !required.has(w, v) && !optional?.has(w, v)) ?? -1,
  ];
  const message = `{0} is outside the set, and ${optional ? "must see {1} but may not see {2}" : "sees {1} but not {2}"}`;
  throw new Refuted("answer.not-module", "/answer/set", message, [w, ...members]);
}

/** @param {Sandwich} input @param {Graph} chosen */
function checkBetween({ n, required, optional }, chosen) {
  checkSize(chosen.n, n, "/answer/graph/n");
  required.forEachEdge((u, v) => {
    if (!chosen.has(u, v))
      throw new Refuted("answer.missing-edge", "/answer/graph", "the edge from {0} to {1} is required", [u, v]);
  });
  chosen.forEachEdge((u, v) => {
    if (required.has(u, v) || optional.has(u, v)) return;
    throw new Refuted("answer.extra-edge", "/answer/graph", "the edge from {0} to {1} is not allowed", [u, v]);
  });
}

export const HOMOGENEOUS_SET = problem({
  name: "homogeneous-set",
  statement({ exists }) {
    const rest = "graph of the sandwich has a homogeneous set";
    return decided(exists, `some ${rest}`, `no ${rest}`);
  },
  inputs: [new Map([accept(sandwich, (content) => content)])],
  answer: record({}, { exists: boolean, set: ids, graph: nested(graph) }),
  witness: nothing,
  claims: ["existence"],
  check(report, { inputs: [input], answer: { exists, set, graph }, limits }) {
    report.claim("existence", () => {
      if (!exists && (set || graph))
        throw new Refuted("answer.inconsistent", "/answer", "only a yes has a set or a graph");
      if (!needed(exists, "the answer")) {
        const found = homogeneousSet(input, new Budget(limits));
        if (found)
          throw new Refuted("answer.exists", "/answer/exists", "{*} is homogeneous in a graph of the sandwich", found);
        return "replayed";
      }
      if (set) checkHomogeneous(set, input.required, input.optional);
      if (graph) checkBetween(input, graph);
      checkHomogeneous(needed(set, "the set"), needed(graph, "the graph"));
      return "proved";
    });
  },
});
