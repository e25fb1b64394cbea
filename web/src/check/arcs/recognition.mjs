// Recognition of the arc classes.

import { Refuted } from "../../faults.mjs";
import { nested } from "../../kinds/document.mjs";
import { arcModel } from "../../kinds/graphs.mjs";
import { GRAPHS } from "../../kinds/inputs.mjs";
import { checkConsistent, checkSize, problem } from "../../problem.mjs";
import { boolean, ids, nothing, record } from "../../shapes.mjs";
import {
  compareLists,
  countInRun,
  countsBefore,
  inverse,
  inverseIfPermutation,
  upTo,
} from "../../structures/arrays.mjs";
import { RunMatrix } from "../../structures/matrices.mjs";
import { recognizes } from "../../wording.mjs";
import { arcObstruction, checkArcObstruction, neighbourhoods } from "./obstructions.mjs";
import { describe, difference } from "../compare.mjs";
import { stuckArcs } from "./helly.mjs";
/** @import { GraphInput } from "../../kinds/inputs.mjs" */
/** @import { Read } from "../../shapes.mjs" */
/** @import { ArcModel } from "../../structures/arcs.mjs" */

export const MODELLED_CLASSES = ["interval", "proper-interval", "helly-circular-arc", "proper-circular-arc"];
export const ROUND_CLASSES = ["concave-round", "convex-round"];

export const modelAnswer = record({ member: boolean }, { model: nested(arcModel), obstruction: arcObstruction });
export const roundAnswer = record({ member: boolean }, { order: ids, obstruction: arcObstruction });
export const roundWitness = record({}, { model: nested(arcModel) });

/** @param {GraphInput} input @param {ArcModel} model @param {string} className */
function checkModel(input, model, className) {
  const pointer = "/answer/model";
  checkSize(model.n, input.n, `${pointer}/n`);
  const found = difference(input, model);
  if (found) throw new Refuted("answer.model", pointer, describe(found, "the model"), found.pair);
  const wrapping = className.endsWith("interval") ? upTo(model.n).findIndex((v) => model.end(v) < model.start(v)) : -1;
  if (wrapping >= 0)
    throw new Refuted("answer.not-interval", pointer, "the arc of {0} ends before it starts", [wrapping]);
  if (className.startsWith("proper")) {
    model.byStart().forEach((u, i, order) => {
      const v = order[(i + 1) % model.n];
      if (model.distance(model.start(u), model.start(v)) + model.length(v) < model.length(u)) {
        throw new Refuted("answer.not-proper", pointer, "the arc of {0} contains that of {1}", [u, v]);
      }
    });
  }
  const stuck = className.startsWith("helly") && stuckArcs(model, input.limits);
  if (stuck)
    throw new Refuted("answer.not-helly", pointer, "the model is not Helly: the arcs of {*} cannot be removed", stuck);
}

/** @param {GraphInput} input @param {Read<typeof modelAnswer>} answer @param {string} className */
export function checkModelled(input, answer, className) {
  checkConsistent(answer, answer.model, "model");
  if (answer.obstruction) checkArcObstruction(input, answer.obstruction, className);
  if (answer.model) checkModel(input, answer.model, className);
}

/**
 * The closed neighbourhoods in a proper model, with each vertex's column at the place of its start.
 * @param {ArcModel} model
 */
export function closedNeighbourhoods(model) {
  const place = inverse(model.byStart());
  const runs = RunMatrix.empty(model.n, place);
  const ends = countsBefore(model.places, (at) => (model.endpoints[at] & 1) === 1);
  for (let v = 0; v < model.n; v++) {
    runs.set(v, place[v] - countInRun(ends, model.start(v), model.length(v)), Math.min(model.length(v), model.n));
  }
  return runs;
}

/**
 * Gives a member's neighbourhoods as runs.
 * @param {GraphInput} input
 * @param {Read<typeof roundAnswer>} answer
 * @param {Read<typeof roundWitness>} witness
 * @param {string} className
 */
export function checkRound(input, answer, { model }, className) {
  const { order, obstruction } = answer;
  checkConsistent(answer, order, "order");
  if (obstruction) checkArcObstruction(input, obstruction, className);
  if (!order) return null;
  const place = inverseIfPermutation(order, input.n);
  if (!place) throw new Refuted("answer.order", "/answer/order", "expected each vertex once");
  if (model) {
    checkWitnessModel(input, model, order, className);
    return closedNeighbourhoods(model);
  }
  const runs = neighbourhoods(input.graph, className).asRuns(place);
  if (typeof runs === "number")
    throw new Refuted("answer.order", "/answer/order", "the neighbourhood of {0} is not consecutive", [runs]);
  return runs;
}

/** @param {GraphInput} input @param {ArcModel} model @param {number[]} order @param {string} className */
function checkWitnessModel(input, model, order, className) {
  /** @param {string} message @param {number[]} [vertices] */
  const refuted = (message, vertices) => new Refuted("witness.model", "/witness/model", message, vertices);
  if (className !== "concave-round") throw refuted("a model is a witness only for concave-round");
  if (compareLists(model.byStart(), order)) throw refuted("the model's starts are not in the answer's order");
  try {
    checkModel(input, model, "proper-circular-arc");
  } catch (error) {
    throw error instanceof Refuted ? refuted(error.message, error.vertices) : error;
  }
}

/** @type {Record<string, string>} */
const PREDICATES = {
  interval: "is an interval graph",
  "proper-interval": "is a proper interval graph",
  "helly-circular-arc": "is a Helly circular-arc graph",
  "proper-circular-arc": "is a proper circular-arc graph",
  "concave-round": "is concave-round",
  "convex-round": "is convex-round",
};

export const ARC_CLASSES = [
  ...MODELLED_CLASSES.map((name) =>
    problem({
      name: "recognition",
      class: name,
      ...recognizes(PREDICATES[name]),
      inputs: [GRAPHS],
      answer: modelAnswer,
      witness: nothing,
      claims: ["membership"],
      check: (report, { inputs: [input], answer }) =>
        report.claim("membership", () => checkModelled(input, answer, name)),
    }),
  ),
  ...ROUND_CLASSES.map((name) =>
    problem({
      name: "recognition",
      class: name,
      ...recognizes(PREDICATES[name]),
      inputs: [GRAPHS],
      answer: roundAnswer,
      witness: roundWitness,
      claims: ["membership"],
      check: (report, { inputs: [input], answer, witness }) =>
        report.establish("membership", () => checkRound(input, answer, witness, name)),
    }),
  ),
];
