// Recognition of NLC-2 graphs.

import { Refuted } from "../../faults.mjs";
import { nested } from "../../kinds/document.mjs";
import { GRAPHS } from "../../kinds/inputs.mjs";
import { nlcExpression } from "../../kinds/nlc.mjs";
import { checkConsistent, checkSize, needed, problem } from "../../problem.mjs";
import { boolean, ids, list, oneOf, record } from "../../shapes.mjs";
import { indexOfEach } from "../../structures/arrays.mjs";
import { bitsOf } from "../../structures/bits.mjs";
import { recognizes } from "../../wording.mjs";
import { describe, difference } from "../compare.mjs";
import { bimodules, Cuts } from "./cuts.mjs";
import { checkNoModule, primeProof } from "../modular/primality.mjs";
/** @import { GraphInput } from "../../kinds/inputs.mjs" */
/** @import { NlcExpression } from "../../kinds/nlc.mjs" */
/** @import { Read } from "../../shapes.mjs" */

export const primeSubgraph = record({ type: oneOf("prime"), vertices: ids }, {});
export const refutation = record({ prime: primeProof, bimodules, sets: list(ids) }, {});

/** @param {GraphInput} input @param {NlcExpression} expression */
function checkExpression(input, expression) {
  checkSize(expression.n, input.n, "/answer/expression/n");
  if (expression.width > 2)
    throw new Refuted("answer.width", "/answer/expression/width", "there are more than two labels");
  const found = difference(input, expression);
  if (found)
    throw new Refuted("answer.expression", "/answer/expression", describe(found, "the expression"), found.pair);
}

/** @param {GraphInput} input @param {number[]} vertices @param {Read<typeof refutation> | undefined} given */
export function checkNotNlc2(input, vertices, given) {
  const k = vertices.length;
  if (k < 4 || !indexOfEach(vertices, input.n)) {
    throw new Refuted(
      "answer.obstruction",
      "/answer/obstruction",
      "expected four or more distinct vertices of the graph",
    );
  }
  const { prime, bimodules, sets } = needed(given, "the refutation");
  const pointer = "/witness/refutation";
  const subgraph = input.induced(vertices);
  checkNoModule(subgraph, prime, `${pointer}/prime`);
  const cuts = new Cuts(subgraph, bimodules, `${pointer}/bimodules`, input.limits);
  if (sets.length !== cuts.sides.length) {
    throw new Refuted(
      "witness.candidates",
      `${pointer}/sets`,
      `expected a set for each of the ${cuts.sides.length} candidates`,
    );
  }
  sets.forEach((set, i) => {
    if (set.length < 2 || !indexOfEach(set, k)) {
      throw new Refuted(
        "witness.cut",
        `${pointer}/sets/${i}`,
        "expected two or more distinct vertices of the obstruction",
      );
    }
    const [bits, ones] = [bitsOf(k, set), cuts.labelling(cuts.sides[i])];
    for (let relation = 0; relation < 16; relation++) {
      if (!cuts.rightSide(bits, set[0], relation, ones)) continue;
      throw new Refuted(
        "witness.cut",
        `${pointer}/sets/${i}`,
        `{*} has a cut by the relation ${relation}`,
        set.map((v) => vertices[v]),
      );
    }
  });
}

export const NLC2 = problem({
  name: "recognition",
  class: "nlc2",
  ...recognizes("is an NLC-2 graph"),
  inputs: [GRAPHS],
  answer: record({ member: boolean }, { expression: nested(nlcExpression), obstruction: primeSubgraph }),
  witness: record({}, { refutation }),
  claims: ["membership"],
  check(report, { inputs: [input], answer, witness }) {
    report.claim("membership", () => {
      checkConsistent(answer, answer.expression, "expression");
      if (answer.expression) checkExpression(input, answer.expression);
      if (answer.obstruction) checkNotNlc2(input, answer.obstruction.vertices, witness.refutation);
    });
  },
});
