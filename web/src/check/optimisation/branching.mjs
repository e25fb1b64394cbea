// Hamiltonian paths, and outbranchings with few leaves.

import { Refuted } from "../../faults.mjs";
import { DIGRAPHS } from "../../kinds/inputs.mjs";
import { Budget } from "../../limits.mjs";
import { checkSize, needed, problem } from "../../problem.mjs";
import { between, boolean, id, ids, list, pair, record, since } from "../../shapes.mjs";
import { indexOfEach, inverseIfPermutation } from "../../structures/arrays.mjs";
import { Lists } from "../../structures/graph.mjs";
import { counted, decided } from "../../wording.mjs";
import { rankTree } from "../rank/decomposition.mjs";
import { encodeBranching } from "../encodings/branching.mjs";
import { checkProof, proof } from "../proofs/lrat.mjs";
import { hasOutbranching } from "../replays/optimisation/branching.mjs";
import { checkGuide } from "../replays/optimisation/tables.mjs";
/** @import { Limits } from "../../limits.mjs" */
/** @import { Read } from "../../shapes.mjs" */
/** @import { Digraph } from "../../structures/graph.mjs" */

const witness = record(
  {},
  {
    apart: pair,
    crowded: ids,
    tree: rankTree,
    separator: since(2, ids),
    proof,
    moduli: since(2, list(between(2, 2 ** 31 - 1))),
    cuts: since(2, list(ids)),
  },
);

/** @param {Digraph} graph @param {number} u @param {number} v @param {string} pointer */
function checkArc(graph, u, v, pointer) {
  if (!graph.out.has(u, v)) throw new Refuted("answer.extra-edge", pointer, "no arc leads from {0} to {1}", [u, v]);
}

/** @param {Digraph} graph @param {number[]} path */
function checkPath(graph, path) {
  if (!inverseIfPermutation(path, graph.n))
    throw new Refuted("answer.path", "/answer/path", "expected each vertex once");
  for (let i = 1; i < path.length; i++) checkArc(graph, path[i - 1], path[i], `/answer/path/${i}`);
}

/** @param {Digraph} graph @param {number[]} parents @param {number} most */
function checkParents(graph, parents, most) {
  const pointer = "/answer/parents";
  checkSize(parents.length, graph.n, pointer);
  if (parents.some((parent) => parent >= graph.n)) throw new Refuted("answer.size", pointer, "a parent is no vertex");
  parents.forEach((parent, v) => parent === v || checkArc(graph, parent, v, `${pointer}/${v}`));
  const children = new Lists(graph.n, (add) => parents.forEach((parent, v) => parent === v || add(parent, v)));
  const root = parents.findIndex((parent, v) => parent === v);
  const lost = children.reached(root, (v) => v >= 0).indexOf(0);
  if (lost >= 0) throw new Refuted("answer.not-tree", pointer, "{0} is not reached from a root", [lost]);
  const leaves = [...parents.keys()].filter((v) => !children.degree(v));
  if (leaves.length > most)
    throw new Refuted("answer.objective", pointer, `there are ${leaves.length} leaves: {*}`, leaves);
}

/** @param {Digraph} graph @param {number[]} separator @param {number} most */
function checkSeparator({ n, directions }, separator, most) {
  const index = indexOfEach(separator, n);
  if (!index) throw new Refuted("witness.separator", "/witness/separator", "expected distinct vertices of the graph");
  const seen = new Uint8Array(n);
  let [components, hanging] = [0, 0];
  for (let start = 0; start < n; start++) {
    if (seen[start] || index[start] >= 0) continue;
    const [component, attached] = [[start], new Set()];
    seen[start] = 1;
    for (const v of component) {
      for (const w of directions.flatMap((lists) => [...lists.of(v)])) {
        if (index[w] >= 0) attached.add(w);
        else if (!seen[w]) component.push(w);
        seen[w] = 1;
      }
    }
    components++;
    hanging += Number(attached.size <= 1);
  }
  if (components > separator.length + most || hanging > most + 1) return;
  const message = `{*} leave only ${components} components, of which ${hanging} hang on one vertex`;
  throw new Refuted("witness.separator", "/witness/separator", message, separator);
}

/** @param {Digraph} graph @param {number} most @param {Read<typeof witness>} given @param {Limits} limits */
function checkNone(graph, most, { apart, crowded, tree, separator, proof, moduli = [], cuts = [] }, limits) {
  if (apart) {
    if (apart.some((v) => v >= graph.n))
      throw new Refuted("witness.apart", "/witness/apart", "expected vertices of the graph");
    const [first, second] = apart.map((v) => graph.into.reached(v));
    const common = first.findIndex((reached, v) => reached > 0 && second[v] > 0);
    if (common >= 0)
      throw new Refuted("witness.apart", "/witness/apart", "{0} has paths to {1} and to {2}", [common, ...apart]);
    return "proved";
  }
  if (crowded) {
    if (crowded.some((v) => v >= graph.n))
      throw new Refuted("witness.crowded", "/witness/crowded", "expected vertices of the graph");
    const [distinct, successors] = [new Set(crowded), new Set()];
    for (const v of distinct) for (const w of graph.out.of(v)) successors.add(w);
    if (distinct.size > successors.size + most) return "proved";
    throw new Refuted(
      "witness.crowded",
      "/witness/crowded",
      `{*} have ${successors.size} successors, which is enough`,
      distinct,
    );
  }
  if (separator) {
    checkSeparator(graph, separator, most);
    return "proved";
  }
  if (proof) {
    const broken = cuts.findIndex(
      (cut) => !cut.length || cut.length >= graph.n || new Set(cut).size < cut.length || cut.some((v) => v >= graph.n),
    );
    if (broken >= 0)
      throw new Refuted(
        "witness.cut",
        `/witness/cuts/${broken}`,
        "expected distinct vertices: one or more, and not all",
      );
    checkProof(proof, limits, (cnf) => encodeBranching(cnf, graph, most, moduli, cuts));
    return "proved";
  }
  checkGuide(graph.n, tree);
  if (hasOutbranching(graph, most, new Budget(limits)))
    throw new Refuted("answer.exists", "/answer/exists", "there is a solution");
  return "replayed";
}

/**
 * Whether the answer is yes.
 * @param {boolean | undefined} exists
 * @param {number[] | undefined} solution
 */
function saysYes(exists, solution) {
  if (!exists && solution) throw new Refuted("answer.inconsistent", "/answer", "only a yes has a solution");
  return needed(exists, "the answer");
}

export const BRANCHINGS = [
  problem({
    name: "hamiltonian-path",
    statement: ({ exists }, noun) =>
      decided(exists, `the ${noun} has a Hamiltonian path`, `the ${noun} has no Hamiltonian path`),
    inputs: [DIGRAPHS],
    answer: record({}, { exists: boolean, path: ids }),
    witness,
    claims: ["existence"],
    check(report, { inputs: [expand], answer: { exists, path }, witness, limits }) {
      report.claim("existence", () =>
        saysYes(exists, path) ? checkPath(expand(), needed(path, "the path")) : checkNone(expand(), 1, witness, limits),
      );
    },
  }),
  problem({
    name: "min-leaf-outbranching",
    statement({ exists }, noun, { leaves }) {
      const sought = `outbranching with at most ${counted(leaves, "leaf", "leaves")}`;
      return decided(exists, `the ${noun} has an ${sought}`, `the ${noun} has no ${sought}`);
    },
    parameters: record({ leaves: id }, {}),
    inputs: [DIGRAPHS],
    answer: record({}, { exists: boolean, parents: ids }),
    witness,
    claims: ["existence"],
    check(report, { inputs: [expand], answer: { exists, parents }, witness, parameters: { leaves }, limits }) {
      report.claim("existence", () =>
        saysYes(exists, parents)
          ? checkParents(expand(), needed(parents, "the list of parents"), leaves)
          : checkNone(expand(), leaves, witness, limits),
      );
    },
  }),
];
