// Sorting a matrix by its PC tree, and the codes of matrices.

import { nested } from "../../kinds/document.mjs";
import { pcTree } from "../../kinds/matrices.mjs";
import { borrow, needed } from "../../problem.mjs";
import { record } from "../../shapes.mjs";
import { compareLists } from "../../structures/arrays.mjs";
import { RunMatrix } from "../../structures/matrices.mjs";
import { checkOnes, onesAnswer } from "../pc/ones.mjs";
import { checkPcCanonical, checkPcTree, Gaps } from "../pc/decomposition.mjs";
import { MATRIX_MAPPINGS, misplacedRow } from "./mappings.mjs";
import { badCode, codeProblems, notEncoded } from "./claims.mjs";
import { centred, Sorter } from "../replays/isomorphism/sorting.mjs";
/** @import { Budget } from "../../limits.mjs" */
/** @import { Ints } from "../../structures/arrays.mjs" */
/** @import { Matrix } from "../../structures/matrices.mjs" */
/** @import { PcTree } from "../pc/decomposition.mjs" */

/** @typedef {{row: (row: number) => number, column: (column: number) => number}} Colouring */

export const colourless = () => 0;

/** @param {Matrix} matrix @param {Ints} place An order that the matrix's PC tree permits. */
function runsAt(matrix, place) {
  const runs = matrix.asRuns(place);
  if (typeof runs === "number") throw new Error("a permitted order breaks a row");
  return runs;
}

/**
 * Checks the PC tree in the evidence, and gives the matrix with its columns at their sorted places.
 * @param {Matrix} matrix
 * @param {Colouring} colour
 * @param {PcTree | undefined} evidence
 * @param {string} pointer
 * @param {Budget} budget
 */
export function sortedMatrix(matrix, colour, evidence, pointer, budget) {
  const given = needed(evidence, "the PC tree");
  borrow(`${pointer}/tree`, () => checkPcCanonical(checkPcTree(matrix, given)));
  const { tree } = centred(given.tree);
  const runs = runsAt(matrix, tree.place);
  const gaps = new Gaps(tree);
  const sorter = new Sorter(tree, colour.column, budget);
  for (let row = 0; row < runs.rows; row++) {
    if (runs.isTrivial(row)) continue;
    const found = gaps.locate(runs.starts[row], runs.lengths[row]);
    if (!found) throw new Error("rooting the tree lost a row");
    const { x, first, end, count, side } = found;
    if (side >= 0) sorter.mark(side, count === 1 ? 1 : 2, colour.row(row));
    else if (first < end || tree.parent[x] < 0) sorter.span(x, first, count, 1, colour.row(row));
    else sorter.span(x, end, first - end, 2, colour.row(row));
  }
  return runsAt(matrix, sorter.sorted().tree.place);
}

/** @param {number} points @param {number[][]} rows The start, length and colour of each label. */
export function runSections(points, rows) {
  return [[points], ...[0, 1, 2].map((part) => rows.map((row) => row[part]))];
}

/** @param {RunMatrix} runs @param {(row: number) => number} colour */
export function sectionsOfSortedRows(runs, colour) {
  return runSections(
    runs.columns,
    Array.from(runs.starts, (start, row) => [start, runs.lengths[row], colour(row)]).sort(compareLists),
  );
}

/** @param {number[][]} sections */
export function runsOfCode([[points, ...more], starts, lengths]) {
  if (more.length || !(points >= 0 && points < 2 ** 31)) throw badCode("expected one number of points, below 2^31");
  if (starts.length !== lengths.length) throw badCode("expected as many starts as lengths");
  if (starts.some((start, i) => start < 0 || start >= Math.max(points, 1) || lengths[i] < 0 || lengths[i] > points)) {
    throw badCode("a run is off the circle");
  }
  return { points, starts, lengths };
}

export const MATRIX_CODES = ["circular-ones", "consecutive-ones"].flatMap((name) =>
  codeProblems({
    name,
    mappings: MATRIX_MAPPINGS,
    sections: 3,
    evidence: record({}, { recognition: onesAnswer, tree: nested(pcTree) }),

    checkEncoded(matrix, labelling, sections) {
      if (sections[3].length) throw badCode("a matrix has no colours");
      const { points, starts, lengths } = runsOfCode(sections);
      if (points !== matrix.columns || starts.length !== matrix.rows)
        throw notEncoded("the code's matrix has another size");
      const spelt = RunMatrix.empty(matrix.rows, points);
      starts.forEach((start, row) => spelt.set(row, start, lengths[row]));
      const row = misplacedRow(matrix, spelt, labelling);
      if (row >= 0) throw notEncoded("{row} {0} is not the run of its label", [row]);
    },

    encode(matrix, evidence, pointer, budget) {
      const answer = needed(evidence.recognition, "the recognition");
      borrow(`${pointer}/recognition`, () => checkOnes(matrix, answer, name === "circular-ones"));
      if (!answer.member) return null;
      const sorted = sortedMatrix(matrix, { row: colourless, column: colourless }, evidence.tree, pointer, budget);
      return sectionsOfSortedRows(sorted, colourless);
    },
  }),
);
