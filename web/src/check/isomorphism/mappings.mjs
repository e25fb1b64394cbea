// Isomorphisms and labellings of graphs and of matrices.

import { Refuted } from "../../faults.mjs";
import { GRAPHS, MATRICES } from "../../kinds/inputs.mjs";
import { ids, record } from "../../shapes.mjs";
import { inverse, inverseIfPermutation } from "../../structures/arrays.mjs";
import { RunMatrix } from "../../structures/matrices.mjs";
import { describe, difference, pulledBack } from "../compare.mjs";
import { notEncoded } from "./claims.mjs";
/** @import { GraphInput } from "../../kinds/inputs.mjs" */
/** @import { Ints } from "../../structures/arrays.mjs" */
/** @import { EdgeSource } from "../../structures/graph.mjs" */
/** @import { Matrix } from "../../structures/matrices.mjs" */
/** @import { Mappings } from "./claims.mjs" */

/** @typedef {{n: number, colour(v: number): number}} Coloured A graph or a digraph. */
/** @typedef {{rows: Ints, columns: Ints}} MatrixMapping */

/** @param {Ints} mapping @param {number} from @param {number} onto @param {"mapping" | "labelling"} member */
function checkBijection(mapping, from, onto, member, part = "") {
  if (from === onto && inverseIfPermutation(mapping, onto)) return;
  const message =
    from === onto ? `expected each number below ${onto} once` : `no bijection goes from ${from} onto ${onto}`;
  throw new Refuted(member === "mapping" ? "answer.mapping" : "answer.labelling", `/answer/${member}${part}`, message);
}

/**
 * @param {Coloured} input
 * @param {number[]} mapping
 * @param {(image: number) => number} colour
 * @param {string} member
 */
function checkColours(input, mapping, colour, member) {
  const v = mapping.findIndex((image, u) => input.colour(u) !== colour(image));
  if (v >= 0) throw new Refuted("answer.colour", `/answer/${member}/${v}`, "{0} and its image differ in colour", [v]);
}

/** @param {Coloured} first @param {Coloured} second @param {number[]} mapping */
export function checkVertexMapping(first, second, mapping) {
  checkBijection(mapping, first.n, second.n, "mapping");
  checkColours(first, mapping, (image) => second.colour(image), "mapping");
}

/** @param {Coloured} input @param {number[]} labelling @param {number[]} colours */
export function checkVertexLabelling(input, labelling, colours) {
  checkBijection(labelling, input.n, input.n, "labelling");
  if (colours.length && colours.length !== input.n)
    throw notEncoded(`the code has ${colours.length} colours for ${input.n} vertices`);
  checkColours(input, labelling, (label) => colours[label] ?? 0, "labelling");
}

/** @type {Mappings<GraphInput, number[]>} */
export const GRAPH_MAPPINGS = {
  inputs: GRAPHS,
  shape: ids,
  checkIsomorphism(first, second, mapping) {
    checkVertexMapping(first, second, mapping);
    const found = difference(first, pulledBack(second.source, mapping));
    if (!found) return;
    const message = found.extra
      ? "{0} and {1} are not adjacent, but their images are"
      : "{0} and {1} are adjacent, but their images are not";
    throw new Refuted("answer.not-isomorphism", "/answer/mapping", message, found.pair);
  },
  checkLabelling: checkVertexLabelling,
};

/** @param {GraphInput} input @param {number[]} labelling @param {EdgeSource} spelt The code's graph. */
export function checkSpellsInput(input, labelling, spelt) {
  if (spelt.n !== input.n) throw notEncoded(`the code has ${spelt.n} vertices, and the input ${input.n}`);
  const found = difference(input, pulledBack(spelt, labelling));
  if (found) throw notEncoded(describe(found, "the code"), found.pair);
}

/**
 * A row of the first matrix that is not mapped onto its image, or -1.
 * @param {Matrix} first
 * @param {Matrix} second
 * @param {MatrixMapping} mapping
 * @returns {number}
 */
export function misplacedRow(first, second, { rows, columns }) {
  if (second instanceof RunMatrix) {
    const runs = first.asRuns(Int32Array.from(columns, (column) => second.place[column]));
    if (typeof runs === "number") return runs;
    return rows.findIndex(
      (image, row) => runs.starts[row] !== second.starts[image] || runs.lengths[row] !== second.lengths[image],
    );
  }
  if (first instanceof RunMatrix) {
    const image = misplacedRow(second, first, { rows: inverse(rows), columns: inverse(columns) });
    return rows.indexOf(image);
  }
  return rows.findIndex(
    (image, row) =>
      first.ones.degree(row) !== second.ones.degree(image) ||
      first.ones.of(row).some((column) => !second.has(image, columns[column])),
  );
}

/** @type {Mappings<Matrix, MatrixMapping>} */
export const MATRIX_MAPPINGS = {
  inputs: MATRICES,
  shape: record({ rows: ids, columns: ids }, {}),
  checkIsomorphism(first, second, mapping) {
    checkBijection(mapping.rows, first.rows, second.rows, "mapping", "/rows");
    checkBijection(mapping.columns, first.columns, second.columns, "mapping", "/columns");
    const row = misplacedRow(first, second, mapping);
    if (row >= 0)
      throw new Refuted("answer.not-isomorphism", "/answer/mapping", "{row} {0} is not mapped onto its image", [row]);
  },
  checkLabelling(matrix, labelling) {
    checkBijection(labelling.rows, matrix.rows, matrix.rows, "labelling", "/rows");
    checkBijection(labelling.columns, matrix.columns, matrix.columns, "labelling", "/columns");
  },
};
