// Chordal, split, threshold and trivially perfect graphs.

import { Refuted } from "../../faults.mjs";
import { GRAPHS } from "../../kinds/inputs.mjs";
import { checkConsistent, problem } from "../../problem.mjs";
import { boolean, id, ids, list, nothing, oneOf, record, tuple } from "../../shapes.mjs";
import { recognizes } from "../../wording.mjs";
import { describe, differenceFromGraph, induces, notInduced, path } from "../compare.mjs";
import { placesIn } from "../vertex-order.mjs";
/** @import { GraphInput } from "../../kinds/inputs.mjs" */
/** @import { Read, Shape } from "../../shapes.mjs" */
/** @import { Graph, Visit } from "../../structures/graph.mjs" */

const obstruction = record({ type: oneOf("hole", "c4", "c5", "p4", "2k2"), vertices: ids }, {});

/** @param {GraphInput} input @param {Read<typeof obstruction>} given @param {string[]} types */
function checkObstruction(input, { type, vertices }, types) {
  if (!types.includes(type)) {
    throw new Refuted("answer.obstruction", "/answer/obstruction/type", `expected one of ${types.join(", ")}`);
  }
  const k = vertices.length;
  if (type === "hole" ? k < 4 : k !== (type === "c5" ? 5 : 4)) throw notInduced(input, vertices, type);
  const edges = path(0, k - 1);
  if (type === "2k2") edges.splice(1, 1);
  else if (type !== "p4") edges.push([0, k - 1]);
  if (!induces(input, vertices, edges)) throw notInduced(input, vertices, type);
}

/** @param {Graph} graph @param {number[]} order */
function checkElimination(graph, order) {
  const place = placesIn(order, graph.n, "answer.order", "/answer/order");
  for (const v of order) {
    let next = -1;
    for (const u of graph.of(v)) if (place[u] > place[v] && (next < 0 || place[u] < place[next])) next = u;
    for (const u of graph.of(v)) {
      if (place[u] > place[v] && u !== next && !graph.has(next, u)) {
        const message = "{0} comes before its neighbours {1} and {2}, which are not adjacent";
        throw new Refuted("answer.order", "/answer/order", message, [v, next, u]);
      }
    }
  }
}

/** @param {Graph} graph @param {{clique: number[], independent: number[]}} sides */
function checkPartition(graph, { clique, independent }) {
  const place = placesIn(clique.concat(independent), graph.n, "answer.partition", "/answer/partition");
  for (const v of clique) {
    const u = clique.find((u) => u !== v && !graph.has(v, u));
    if (u === undefined) continue;
    const message = "{0} and {1} are in the clique, but not adjacent";
    throw new Refuted("answer.partition", "/answer/partition/clique", message, [v, u]);
  }
  for (const v of independent) {
    const u = graph.of(v).find((u) => place[u] >= clique.length);
    if (u === undefined) continue;
    const message = "{0} and {1} are in the independent set, but adjacent";
    throw new Refuted("answer.partition", "/answer/partition/independent", message, [v, u]);
  }
}

/**
 * @param {Graph} graph
 * @param {(visit: Visit) => void} forEachEdge Those of the graph that the evidence builds.
 * @param {string} code
 * @param {string} pointer
 */
function checkBuilds(graph, forEachEdge, code, pointer) {
  const found = differenceFromGraph(graph, { n: graph.n, forEachEdge });
  if (found) throw new Refuted(code, pointer, describe(found, "the answer"), found.pair);
}

/** @param {Graph} graph @param {[number, string][]} steps */
function checkCreation(graph, steps) {
  const order = steps.map(([v]) => v);
  placesIn(order, graph.n, "answer.creation", "/answer/creation");
  /** @param {Visit} visit */
  const forEachEdge = (visit) =>
    steps.forEach(([v, how], at) => {
      if (how === "dominating") for (let i = 0; i < at; i++) visit(order[i], v);
    });
  checkBuilds(graph, forEachEdge, "answer.creation", "/answer/creation");
}

/** @param {Graph} graph @param {number[]} parents */
function checkForest(graph, parents) {
  if (parents.length !== graph.n || parents.some((parent) => parent >= graph.n)) {
    throw new Refuted("answer.forest", "/answer/parents", "each vertex needs a parent that is a vertex");
  }
  const passedBy = new Int32Array(graph.n).fill(-1);
  /** @param {Visit} visit */
  const forEachEdge = (visit) =>
    parents.forEach((_, v) => {
      for (let above = v; parents[above] !== above; visit(v, above)) {
        passedBy[above] = v;
        above = parents[above];
        if (passedBy[above] === v) {
          throw new Refuted("answer.forest", `/answer/parents/${v}`, "{0} is its own ancestor", [above]);
        }
      }
    });
  checkBuilds(graph, forEachEdge, "answer.forest", "/answer/parents");
}

/** @type {Record<string, string>} */
const PREDICATES = {
  chordal: "is chordal",
  split: "is a split graph",
  threshold: "is a threshold graph",
  "trivially-perfect": "is trivially perfect",
};

/**
 * @template T
 * @param {string} name
 * @param {string} member Of the answer, which holds the evidence for "yes".
 * @param {Shape<T>} shape
 * @param {(graph: Graph, evidence: T) => void} checkMember
 * @param {string[]} types Of the obstructions.
 */
function recognition(name, member, shape, checkMember, types) {
  return problem({
    name: "recognition",
    class: name,
    ...recognizes(PREDICATES[name]),
    inputs: [GRAPHS],
    answer: record({ member: boolean }, { [member]: shape, obstruction }),
    witness: nothing,
    claims: ["membership"],
    check(report, { inputs: [input], answer }) {
      const { [member]: evidence, obstruction: found } = /** @type {Record<string, any>} */ (answer);
      report.claim("membership", () => {
        checkConsistent(answer, evidence, `\`${member}\``);
        if (evidence) checkMember(input.graph, evidence);
        if (found) checkObstruction(input, found, types);
      });
    },
  });
}

const partition = record({ clique: ids, independent: ids }, {});
const creation = list(tuple(id, oneOf("isolated", "dominating")));

export const CHORDAL_CLASSES = [
  recognition("chordal", "order", ids, checkElimination, ["hole"]),
  recognition("split", "partition", partition, checkPartition, ["2k2", "c4", "c5"]),
  recognition("threshold", "creation", creation, checkCreation, ["2k2", "c4", "p4"]),
  recognition("trivially-perfect", "parents", ids, checkForest, ["c4", "p4"]),
];
