// Circular-arc graphs: a model, or a reversing walk.

import { Refuted } from "../../faults.mjs";
import { nested } from "../../kinds/document.mjs";
import { arcModel } from "../../kinds/graphs.mjs";
import { GRAPHS } from "../../kinds/inputs.mjs";
import { needed, problem } from "../../problem.mjs";
import { boolean, nothing, record } from "../../shapes.mjs";
import { recognizes } from "../../wording.mjs";
import { checkModelled } from "../arcs/recognition.mjs";
import { checkWalk, reversingWalk } from "./walk.mjs";

export const CIRCULAR_ARC = problem({
  name: "recognition",
  class: "circular-arc",
  ...recognizes("is a circular-arc graph"),
  inputs: [GRAPHS],
  answer: record({}, { member: boolean, model: nested(arcModel), obstruction: reversingWalk }),
  witness: nothing,
  claims: ["membership"],
  check(report, { inputs: [input], answer: { member, model, obstruction } }) {
    report.claim("membership", () => {
      if ((model && member !== true) || (obstruction && member !== false)) {
        throw new Refuted("answer.inconsistent", "/answer/member", "the evidence is not for what member says");
      }
      if (needed(member, "the decision")) checkModelled(input, { member: true, model }, "circular-arc");
      else checkWalk(input, needed(obstruction, "the obstruction"));
    });
  },
});
