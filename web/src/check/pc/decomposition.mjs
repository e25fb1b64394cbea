// PC trees.

import { Refuted } from "../../faults.mjs";
import { nested } from "../../kinds/document.mjs";
import { MATRICES } from "../../kinds/inputs.mjs";
import { pcTree } from "../../kinds/matrices.mjs";
import { checkConsistent, checkSize, problem } from "../../problem.mjs";
import { boolean, nothing, record } from "../../shapes.mjs";
import { mod } from "../../structures/arrays.mjs";
import { checkSubmatrix, submatrix } from "./ones.mjs";
/** @import { Read } from "../../shapes.mjs" */
/** @import { Matrix } from "../../structures/matrices.mjs" */
/** @import { Tree } from "../../structures/tree.mjs" */

/** @typedef {Read<typeof pcTree>} PcTree */

/** Finds runs of leaves in a tree without unary nodes. The gap g is just before the place g. */
export class Gaps {
  /** @param {Tree} tree */
  constructor(tree) {
    this.tree = tree;
    /** The node two of whose children a gap separates, and the position of the second. */
    this.node = new Int32Array(tree.n).fill(-1);
    this.position = new Int32Array(tree.n);
    tree.children.forEach((children, i) => {
      for (let position = 1; position < children.length; position++) {
        this.node[tree.low[children[position]]] = tree.n + i;
        this.position[tree.low[children[position]]] = position;
      }
    });
  }

  /**
   * The position of x's neighbour that begins at a gap, or -1.
   * @param {number} x
   * @param {number} gap
   */
  neighbourAt(x, gap) {
    const { tree } = this;
    if (this.node[gap] === x) return this.position[gap];
    if (gap === tree.low[x]) return 0;
    return gap === tree.high[x] % tree.n ? tree.childrenOf(x).length : -1;
  }

  /**
   * The run as the leaves beyond `count` neighbours of x, from `first` up to but without `end`. If it is one side of an
   * edge, `side` is the edge's lower end.
   * @param {number} start
   * @param {number} length Neither 0 nor all.
   */
  locate(start, length) {
    const { tree } = this;
    const stop = (start + length) % tree.n;
    for (const x of [this.node[start], this.node[stop]]) {
      if (x < 0) continue;
      const [first, end] = [this.neighbourAt(x, start), this.neighbourAt(x, stop)];
      if (first < 0 || end < 0) continue;
      const count = mod(end - first, tree.degree(x));
      const side =
        count === 1 ? tree.childrenOf(x)[first] : count === tree.degree(x) - 1 ? tree.childrenOf(x)[end] : -1;
      return { x, first, end, count, side };
    }
    return null;
  }
}

/**
 * The claim `represents`.
 * @param {Matrix} matrix
 * @param {PcTree} given
 */
export function checkPcTree(matrix, { tree, nodes, matrix: stated }) {
  const { n } = tree;
  checkSize(n, matrix.columns, "/answer/tree/n");
  const small = nodes.findIndex((_, i) => tree.degree(n + i) < (n === 2 && nodes.length === 1 ? 2 : 3));
  if (small >= 0)
    throw new Refuted("answer.too-few-children", `/answer/tree/nodes/${small}`, "a node needs three neighbours");
  /** @param {number} row */
  const broken = (row) =>
    new Refuted("answer.broken-row", "/answer/tree", "the tree permits an order that breaks {row} {0}", [row]);
  const runs = matrix.asRuns(tree.place);
  if (typeof runs === "number") throw broken(runs);
  const gaps = new Gaps(tree);
  const isSide = new Uint8Array(tree.total);
  /** @type {number[][][]} */
  const chords = nodes.map(() => []);
  for (let row = 0; row < runs.rows; row++) {
    if (runs.isTrivial(row)) continue;
    const found = gaps.locate(runs.starts[row], runs.lengths[row]);
    if (!found || (found.side < 0 && nodes[found.x - n].type === "p")) throw broken(row);
    if (found.side >= 0) isSide[found.side] = 1;
    else chords[found.x - n].push([Math.min(found.first, found.end), Math.max(found.first, found.end)]);
  }
  if (stated) {
    checkSize(stated.rows, matrix.rows, "/answer/tree/rows");
    const row = stated.rowUnlike(runs);
    if (row >= 0)
      throw new Refuted("answer.quotient", "/answer/tree", "the tree gives another {row} {0} than the matrix", [row]);
  }
  return { tree, nodes, isSide, chords };
}

/**
 * The claim `canonical`.
 * @param {ReturnType<typeof checkPcTree>} located
 */
export function checkPcCanonical({ tree, nodes, isSide, chords }) {
  nodes.forEach(({ type }, i) => {
    const x = tree.n + i;
    const pointer = `/answer/tree/nodes/${i}`;
    if (type === "c" && (new Set(chords[i].flat()).size < tree.degree(x) || !connectedByCrossing(chords[i]))) {
      throw new Refuted("answer.missing-order", pointer, "the {row}s do not fix the order round this C node");
    }
    if (type === "p" && tree.parent[x] >= 0 && nodes[tree.parent[x] - tree.n].type === "p" && !isSide[x]) {
      throw new Refuted("answer.missing-order", pointer, "no {row} keeps this P node apart from its parent");
    }
  });
}

/**
 * When a chord closes, it crosses all that opened after it and are still open.
 * @param {number[][]} chords Each with its lesser end first.
 */
function connectedByCrossing(chords) {
  chords.sort((a, b) => a[0] - b[0] || b[1] - a[1]);
  const closing = Array.from(chords.keys()).sort((a, b) => chords[a][1] - chords[b][1] || b - a);
  /**
   * The components that have open chords, by their first chord.
   * @type {{first: number, open: number}[]}
   */
  const stack = [];
  let [opened, components] = [0, 0];
  for (const chord of closing) {
    while (opened < chords.length && chords[opened][0] < chords[chord][1]) stack.push({ first: opened++, open: 1 });
    let top = stack.length - 1;
    for (; stack[top].first > chord; top--) stack[top - 1].open += stack[top].open;
    const isComplete = --stack[top].open === 0;
    stack.length = isComplete ? top : top + 1;
    if (isComplete) components++;
  }
  return components === 1;
}

export const PC = problem({
  name: "pc-decomposition",
  statement: (answer, noun) =>
    answer.member ? `The tree is the PC tree of the ${noun}` : `The ${noun} does not have circular ones`,
  inputs: [MATRICES],
  answer: record({ member: boolean }, { tree: nested(pcTree), obstruction: submatrix }),
  witness: nothing,
  claims: ["represents", "canonical"],
  check(report, { inputs: [matrix], answer }) {
    const established = report.establish("represents", () => {
      checkConsistent(answer, answer.tree, "tree");
      if (answer.obstruction) checkSubmatrix(matrix, answer.obstruction, true);
      return { located: answer.tree && checkPcTree(matrix, answer.tree) };
    });
    if (established) report.claim("canonical", () => established.located && checkPcCanonical(established.located));
  },
});
