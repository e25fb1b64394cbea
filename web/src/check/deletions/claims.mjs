// What is left is a member, and no fewer vertices hit all the obstructions.

import { Refuted, Unchecked } from "../../faults.mjs";
import { GraphInput } from "../../kinds/inputs.mjs";
import { Budget } from "../../limits.mjs";
import { problem, Report } from "../../problem.mjs";
import { ids, list, record } from "../../shapes.mjs";
import { indexOfEach } from "../../structures/arrays.mjs";
import { Lists } from "../../structures/graph.mjs";
import { ListMatrix, RunMatrix } from "../../structures/matrices.mjs";
import { optimum } from "../../wording.mjs";
import { disjointAmong, encodeHittingSet } from "../encodings/hitting-set.mjs";
import { bounds, checkOptimum } from "../optimisation/bounds.mjs";
import { checkProof, proof } from "../proofs/lrat.mjs";
/** @import { Limits } from "../../limits.mjs" */
/** @import { AnyProblem } from "../../problem.mjs" */
/** @import { Matrix } from "../../structures/matrices.mjs" */

/** The subgraphs of one input, or the matrices of some of its rows, and what a recognition says of them. */
class Parts {
  /** @param {AnyProblem} recognition @param {GraphInput | Matrix} whole @param {Limits} limits @param {string[]} [names] */
  constructor(recognition, whole, limits, names) {
    this.recognition = recognition;
    this.whole = whole;
    this.limits = limits;
    this.names = names;
    this.count = whole instanceof GraphInput ? whole.n : whole.rows;
    this.budget = new Budget(limits);
  }

  /** @param {number[]} vertices */
  on(vertices) {
    const { whole } = this;
    if (whole instanceof GraphInput) return new GraphInput(whole.graph.induced(vertices), undefined, this.limits);
    if (whole instanceof RunMatrix) {
      const [starts, lengths] = [whole.starts, whole.lengths].map((all) => Int32Array.from(vertices, (v) => all[v]));
      return new RunMatrix(whole.place, starts, lengths);
    }
    const ones = new Lists(vertices.length, (add) =>
      vertices.forEach((row, i) => whole.ones.of(row).forEach((column) => add(i, column))),
    );
    return new ListMatrix(whole.columns, ones);
  }

  /**
   * The recognition's claim about a part, if it is refuted.
   * @param {number[]} vertices
   * @param {unknown} answer
   * @param {unknown} witness
   */
  refutation(vertices, answer, witness = {}) {
    const names = vertices.map((v) => this.names?.[v] ?? String(v));
    const report = new Report(this.recognition.claims, names);
    this.recognition.check(report, {
      inputs: [this.on(vertices)],
      answer,
      witness,
      parameters: {},
      limits: this.limits,
    });
    const [{ status, code = "", pointer = "", message = "", vertices: places = [] }] = report.claims;
    if (status === "unchecked") throw new Unchecked(message, code);
    if (status !== "refuted") return undefined;
    const atFault = places.filter((place) => place < vertices.length).map((place) => vertices[place]);
    // A word joiner keeps braces in the user's names from being filled in a second time.
    return { code, pointer, atFault, message: message.replace(/\{(?=[\d*]\})/g, "{\u2060") };
  }

  /** @param {{vertices: number[], answer: any, witness?: unknown}} obstruction @param {number} index */
  checkObstruction({ vertices, answer, witness }, index) {
    const pointer = `/witness/obstructions/${index}`;
    if (vertices.some((v, i) => v >= (vertices[i + 1] ?? this.count)))
      throw new Refuted("witness.obstruction", pointer, "expected vertices, or {row}s, of the input in rising order");
    if (answer.member !== false)
      throw new Refuted("witness.obstruction", pointer, "its answer must say that the part is no member");
    this.budget.spend(this.steps(vertices));
    const fault = this.refutation(vertices, answer, witness);
    if (fault)
      throw new Refuted("witness.evidence", pointer, `the evidence fails with ${fault.code}: ${fault.message}`);
  }

  /** @param {number[]} vertices */
  steps(vertices) {
    const { whole } = this;
    const lists = whole instanceof GraphInput ? whole.graph : whole instanceof ListMatrix ? whole.ones : undefined;
    const entries = vertices.reduce((sum, v) => sum + (lists?.degree(v) ?? 1), 0);
    return 10 + Math.floor(entries / 32) + (whole instanceof GraphInput ? 0 : whole.columns >> 10);
  }
}

/** @param {AnyProblem} recognition */
export function fewestDeletions(recognition) {
  const obstruction = record({ vertices: ids, answer: recognition.answer }, { witness: recognition.witness });
  return problem({
    name: "fewest-deletions",
    class: recognition.class,
    statement(answer, noun) {
      const items = { matrix: "rows", "transposed matrix": "columns" }[noun] ?? "vertices";
      return `The least number of ${items} to remove so that the ${noun} ${recognition.predicate} is ${optimum(answer)}`;
    },
    inputs: recognition.inputs,
    answer: record({}, { ...bounds, removed: ids, rest: recognition.answer }),
    witness: record({}, { obstructions: list(obstruction), proof: { ...proof, version: undefined } }),
    claims: ["feasible", "optimal"],
    check(report, { inputs: [whole], answer, witness: { obstructions = [], proof }, limits }) {
      const parts = new Parts(recognition, whole, limits, report.names);
      checkOptimum(report, answer, {
        solution: answer.removed,
        objective(removed) {
          const index = indexOfEach(removed, parts.count);
          if (!index) throw new Refuted("answer.set", "/answer/removed", "expected distinct vertices, or {row}s");
          if (!answer.rest) {
            const left = obstructions.findIndex(({ vertices }) => !vertices.some((v) => index[v] >= 0));
            if (left < 0) throw new Unchecked("the rest is missing");
            parts.checkObstruction(obstructions[left], left);
            const message = "what is left is no member: it has an obstruction on {*}";
            throw new Refuted("answer.not-member", "/answer/removed", message, obstructions[left].vertices);
          }
          if (answer.rest.member !== true)
            throw new Refuted("answer.inconsistent", "/answer/rest", "it must say that what is left is a member");
          const kept = Array.from(index.keys()).filter((v) => index[v] < 0);
          const fault = parts.refutation(kept, answer.rest);
          if (!fault) return removed.length;
          throw new Refuted(fault.code, fault.pointer.replace("/answer", "/answer/rest"), fault.message, fault.atFault);
        },
        witnessShows(least) {
          obstructions.forEach((each, i) => parts.checkObstruction(each, i));
          const sets = obstructions.map(({ vertices }) => vertices);
          if (disjointAmong(sets).length >= least) return true;
          return !!proof && checkProof(proof, limits, (cnf) => encodeHittingSet(cnf, sets, least - 1));
        },
        hasBetter(least) {
          throw new Unchecked(`fewer than ${least} obstructions are disjoint, and there is no proof`);
        },
      });
    },
  });
}
