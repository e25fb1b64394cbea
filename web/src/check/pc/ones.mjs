// Circular and consecutive ones: orders and forbidden submatrices.

import { Refuted } from "../../faults.mjs";
import { MATRICES } from "../../kinds/inputs.mjs";
import { checkConsistent, problem } from "../../problem.mjs";
import { boolean, ids, nothing, oneOf, record } from "../../shapes.mjs";
import { indexOfEach, inverseIfPermutation } from "../../structures/arrays.mjs";
import { recognizes } from "../../wording.mjs";
import { path } from "../compare.mjs";
/** @import { Read } from "../../shapes.mjs" */
/** @import { Matrix } from "../../structures/matrices.mjs" */

export const patternType = oneOf("tucker-1", "tucker-2", "tucker-3", "tucker-4", "tucker-5", "safe-1", "safe-4");
export const submatrix = record({ type: patternType, rows: ids, columns: ids }, {});
export const onesAnswer = record({ member: boolean }, { order: ids, obstruction: submatrix });

/**
 * The pattern with k rows, if there is one. The rows from `dense` on list their zeros, and the others their ones.
 * @param {Read<typeof patternType>} type
 * @param {number} k
 * @returns {{columns: number, rows: number[][], dense?: number} | false}
 */
function pattern(type, k) {
  switch (type) {
    case "tucker-1":
    case "safe-1":
      return k >= 3 && { columns: type === "safe-1" ? k + 1 : k, rows: [...path(0, k - 1), [0, k - 1]] };
    case "tucker-2":
      return k >= 4 && { columns: k, rows: [...path(0, k - 2), [k - 2], [0]], dense: k - 2 };
    case "tucker-3":
      return k >= 3 && { columns: k + 1, rows: [...path(0, k - 1), [0, k - 1]], dense: k - 1 };
    case "tucker-4":
    case "safe-4":
      return (
        k === 4 && {
          columns: 6,
          rows: [
            [0, 1],
            [2, 3],
            [4, 5],
            [1, 3, 5],
          ],
        }
      );
    case "tucker-5":
      return (
        k === 4 && {
          columns: 5,
          rows: [
            [0, 1],
            [0, 1, 2, 3],
            [2, 3],
            [0, 3, 4],
          ],
        }
      );
  }
}

/** @param {Matrix} matrix @param {Read<typeof submatrix>} obstruction @param {boolean} circular */
export function checkSubmatrix(matrix, { type, rows, columns }, circular) {
  /** @param {string} message @param {number[]} [atFault] */
  const refuted = (message, atFault) => new Refuted("answer.obstruction", "/answer/obstruction", message, atFault);
  if (type.startsWith("safe") !== circular) throw refuted(`${type} is not a pattern for this class`);
  const index = indexOfEach(columns, matrix.columns);
  if (!index || !indexOfEach(rows, matrix.rows)) throw refuted("expected distinct rows and columns that exist");
  const wanted = pattern(type, rows.length);
  if (!wanted || wanted.columns !== columns.length)
    throw refuted(`no ${type} has ${rows.length} {row}s and ${columns.length} {column}s`);
  const countOnes = matrix.counter((column) => index[column] >= 0);
  rows.forEach((row, i) => {
    const listed = wanted.rows[i];
    const ones = countOnes(row);
    const listedOnes = listed.filter((position) => matrix.has(row, columns[position])).length;
    const asListed = ones === listed.length && listedOnes === listed.length;
    const complemented = ones === columns.length - listed.length && listedOnes === 0;
    if (!(circular ? asListed || complemented : i < (wanted.dense ?? Infinity) ? asListed : complemented)) {
      throw refuted(`in these {column}s, {0} is not {row} ${i} of ${type}`, [row]);
    }
  });
}

/** @param {Matrix} matrix @param {Read<typeof onesAnswer>} answer @param {boolean} circular */
export function checkOnes(matrix, answer, circular) {
  const { order, obstruction } = answer;
  checkConsistent(answer, order, "order");
  if (obstruction) checkSubmatrix(matrix, obstruction, circular);
  if (!order) return;
  const place = inverseIfPermutation(order, matrix.columns);
  if (!place) throw new Refuted("answer.order", "/answer/order", "expected each {column} once");
  const runs = matrix.asRuns(place);
  const broken =
    typeof runs === "number"
      ? runs
      : runs.starts.findIndex((start, row) => !circular && start + runs.lengths[row] > runs.columns);
  if (broken >= 0)
    throw new Refuted("answer.broken-row", "/answer/order", "the ones of {row} {0} are not together", [broken]);
}

export const ONES = ["circular-ones", "consecutive-ones"].map((name) =>
  problem({
    name: "recognition",
    class: name,
    ...recognizes(`has ${name.replace("-", " ")}`),
    inputs: [MATRICES],
    answer: onesAnswer,
    witness: nothing,
    claims: ["membership"],
    check: (report, { inputs: [matrix], answer }) =>
      report.claim("membership", () => checkOnes(matrix, answer, name === "circular-ones")),
  }),
);
