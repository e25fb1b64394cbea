// Circle graphs: a chord diagram, or one of three vertex-minors.

import { Refuted, Unchecked } from "../../faults.mjs";
import { chordDiagram } from "../../kinds/circle.mjs";
import { nested } from "../../kinds/document.mjs";
import { GRAPHS } from "../../kinds/inputs.mjs";
import { checkConsistent, checkSize, problem } from "../../problem.mjs";
import { boolean, ids, nothing, oneOf, record } from "../../shapes.mjs";
import { indexOfEach } from "../../structures/arrays.mjs";
import { recognizes } from "../../wording.mjs";
import { describe, difference } from "../compare.mjs";
/** @import { GraphInput } from "../../kinds/inputs.mjs" */
/** @import { Read } from "../../shapes.mjs" */

const obstruction = record({ type: oneOf("w5", "bw3", "w7"), vertices: ids, complementations: ids }, {});
const RIMS = { w5: 5, bw3: 6, w7: 7 };

/**
 * The neighbours of the kept vertices after the steps. Any other vertex goes after its last step.
 * @param {GraphInput} input
 * @param {number[]} kept
 * @param {number[]} steps
 */
function complemented({ graph, limits }, kept, steps) {
  const lastStep = new Map(steps.map((v, i) => [v, i]));
  for (const v of kept) lastStep.set(v, steps.length);
  /** @type {Set<number>[]} */
  const neighbours = [];
  for (const v of lastStep.keys()) neighbours[v] = new Set(graph.of(v).filter((u) => lastStep.has(u)));
  let work = 0;
  steps.forEach((v, i) => {
    work += neighbours[v].size ** 2;
    if (work > limits.steps) throw new Unchecked("the complementations would pass the budget", "unchecked.budget");
    for (const a of neighbours[v]) {
      for (const b of neighbours[v]) if (a !== b && !neighbours[a].delete(b)) neighbours[a].add(b);
      if (lastStep.get(v) === i) neighbours[a].delete(v);
    }
  });
  return neighbours;
}

/** @param {GraphInput} input @param {Read<typeof obstruction>} given */
function checkMinor(input, { type, vertices, complementations }) {
  const pointer = "/answer/obstruction";
  const rim = RIMS[type];
  const index = indexOfEach(vertices, input.n);
  if (!index || vertices.length <= rim) {
    throw new Refuted("answer.obstruction", `${pointer}/vertices`, `expected ${rim + 1} or more distinct vertices`);
  }
  if (!complementations.every((v) => index[v] >= 0)) {
    throw new Refuted("answer.obstruction", `${pointer}/complementations`, "expected vertices of the obstruction");
  }
  const wheel = vertices.slice(0, rim + 1);
  const neighbours = complemented(input, wheel, complementations);
  for (let i = 0; i < rim; i++) {
    for (let j = i + 1; j <= rim; j++) {
      const wanted = i === 0 ? type !== "bw3" || j % 2 === 1 : j === i + 1 || (i === 1 && j === rim);
      if (neighbours[wheel[i]].has(wheel[j]) === wanted) continue;
      const message = `after the complementations, {0} and {1} are ${wanted ? "not " : ""}adjacent`;
      throw new Refuted("answer.obstruction", pointer, message, [wheel[i], wheel[j]]);
    }
  }
}

export const CIRCLE = problem({
  name: "recognition",
  class: "circle",
  ...recognizes("is a circle graph"),
  inputs: [GRAPHS],
  answer: record({ member: boolean }, { diagram: nested(chordDiagram), obstruction }),
  witness: nothing,
  claims: ["membership"],
  check(report, { inputs: [input], answer }) {
    report.claim("membership", () => {
      checkConsistent(answer, answer.diagram, "diagram");
      if (answer.obstruction) checkMinor(input, answer.obstruction);
      if (!answer.diagram) return;
      checkSize(answer.diagram.n, input.n, "/answer/diagram/n");
      const found = difference(input, answer.diagram);
      if (found) throw new Refuted("answer.model", "/answer/diagram", describe(found, "the diagram"), found.pair);
    });
  },
});
