// The least leaf of the search tree of any graph or digraph. The calls nest O(log n) deep, as pieces shrink by a third.

import { compareLists, inverse, UnionFind, upTo } from "../../../../structures/arrays.mjs";
import { Lists } from "../../../../structures/graph.mjs";
import { Partition } from "./partition.mjs";
/** @import { Budget } from "../../../../limits.mjs" */
/** @import { Ints } from "../../../../structures/arrays.mjs" */
/** @import { Piece } from "./partition.mjs" */

/** @typedef {{vertices: number[], images: number[]}} Automorphism */
/** @typedef {{form: number[], order: Int32Array}} Leaf `order` lists the vertices by label. */
/** @typedef {{core: number[], kept: Automorphism[], children: number[], cells: number, traced: number}} Branching */

const READS_PER_STEP = 64;

export class Walk {
  /**
   * The checked automorphisms, by the first vertex that they move.
   * @type {Map<number, Automorphism[]>}
   */
  #automorphisms = new Map();

  /** @param {Lists[]} directions @param {number[] | undefined} colours @param {Budget} budget */
  constructor(directions, colours, budget) {
    const { n } = directions[0];
    budget.spend(1);
    this.charge = (/** @type {number} */ reads) => budget.spend(reads / READS_PER_STEP);
    const piece = { directions, colours: colours ?? new Int32Array(n), names: upTo(n) };
    this.root = new Partition(piece, this.charge).refineColours();
  }

  /** @param {Automorphism} checked */
  admit({ vertices, images }) {
    const moving = {
      vertices: vertices.filter((v, i) => v !== images[i]),
      images: images.filter((v, i) => v !== vertices[i]),
    };
    const [first] = moving.vertices;
    if (first === undefined) return;
    if (!this.#automorphisms.has(first)) this.#automorphisms.set(first, []);
    this.#automorphisms.get(first)?.push(moving);
  }

  /** For each cell in order, its end, and the cells of the successors of one of its vertices. */
  refinement() {
    const { cells, cell, order, end, piece } = this.root;
    const row = (/** @type {number} */ c) => piece.directions[0].of(order[c]).map((v) => cell[v]);
    return cells.toSorted((a, b) => a - b).flatMap((c) => [-end[c], ...row(c).sort()]);
  }

  /** The vertices by label. */
  order() {
    return this.#label(this.root);
  }

  /** The three sections of the code. */
  sections() {
    const { n, piece } = this.root;
    const form = formOf(piece, this.order());
    return [form.slice(1 + n, 1 + 2 * n), form.slice(1 + 2 * n), form.slice(1, 1 + n)];
  }

  /** @param {Partition} partition A leaf. */
  #label(partition) {
    const { cell, piece } = partition;
    const order = partition.order.slice();
    const solved = piecesOf(partition, order).map((members) => {
      const least = this.#leastLeaf(cutOut(piece, members, cell));
      return { form: least.form, order: least.order.map((i) => members[i]) };
    });
    const next = upTo(partition.n);
    for (const leaf of solved.sort((a, b) => compareLists(a.form, b.form))) {
      for (const v of leaf.order) order[next[cell[v]]++] = v;
    }
    return order;
  }

  /** @param {Piece} piece @returns {Leaf} */
  #leastLeaf(piece) {
    const partition = new Partition(piece, this.charge);
    this.charge(256);
    /** @type {Branching[]} */
    const path = [];
    /** @type {Leaf} */
    let least = { form: [], order: partition.order };
    do {
      const parent = path.at(-1);
      const [core, rival] = piecesOf(partition, parent?.core ?? partition.order).sort((a, b) => b.length - a.length);
      if (core && core.length !== rival?.length) {
        path.push(branch(partition, core, parent?.kept ?? this.#automorphismsOf(piece)));
        continue;
      }
      const order = this.#label(partition);
      const form = formOf(piece, order);
      this.charge(2 * form.length);
      if ((partition.sign || partition.trace.length - partition.least.length || compareLists(form, least.form)) < 0) {
        least = { form, order };
        partition.least = partition.trace.slice();
      }
    } while (advance(partition, path));
    return least;
  }

  /**
   * Those that move nothing outside a piece, in its numbers.
   * @param {Piece} piece
   */
  #automorphismsOf({ names }) {
    const numbers = new Map(Array.from(names, (name, v) => [name, v]));
    const renumbered = (/** @type {number[]} */ list) => list.map((name) => numbers.get(name) ?? -1);
    const found = [...numbers.keys()].flatMap((name) => this.#automorphisms.get(name) ?? []);
    for (const { vertices } of found) this.charge(4 * vertices.length);
    return found
      .map(({ vertices, images }) => ({ vertices: renumbered(vertices), images: renumbered(images) }))
      .filter(({ vertices }) => !vertices.includes(-1));
  }
}

/**
 * The pieces of two or more vertices, each in rising order.
 * @param {Partition} partition
 * @param {Ints} within No link leaves these.
 */
function piecesOf(partition, within) {
  const { cell, end, count, piece } = partition;
  const [out] = piece.directions;
  const joined = new UnionFind(partition.n);
  const listed = new Int32Array(partition.n).fill(-1);
  partition.charge(within.length + partition.n / 8);
  const open = Int32Array.from(within).filter((v) => end[cell[v]] - cell[v] > 1);
  for (const v of open) {
    const row = out.of(v);
    partition.charge(2 * row.length);
    for (const w of row) {
      count[cell[w]]++;
      listed[w] = v;
    }
    for (const w of row) {
      const c = cell[w];
      if (2 * count[c] > end[c] - c - Number(c === cell[v])) {
        count[c] = 0;
        for (const x of partition.members(c)) if (listed[x] !== v) joined.unite(x, v);
      } else if (count[c]) {
        joined.unite(w, v);
      }
    }
    for (const w of row) count[cell[w]] = 0;
  }
  /** @type {Map<number, number[]>} */
  const pieces = new Map();
  for (const v of open.sort()) {
    const members = pieces.get(joined.find(v));
    if (members) members.push(v);
    else pieces.set(joined.find(v), [v]);
  }
  return [...pieces.values()].filter((members) => members.length > 1);
}

/** @param {Piece} outer @param {number[]} members @param {Int32Array} cell @returns {Piece} */
function cutOut(outer, members, cell) {
  const numbers = new Map(members.map((v, i) => [v, i]));
  const restricted = (/** @type {Lists} */ lists) =>
    new Lists(members.length, (add) =>
      members.forEach((v, i) => {
        for (const w of lists.of(v)) {
          const j = numbers.get(w);
          if (j !== undefined) add(i, j);
        }
      }),
    );
  return {
    directions: outer.directions.map(restricted),
    colours: members.map((v) => cell[v]),
    names: members.map((v) => outer.names[v]),
  };
}

/**
 * An inner node. Of each orbit, only the least vertex gets its child; the children are listed from the last.
 * @param {Partition} partition
 * @param {number[]} core
 * @param {Automorphism[]} automorphisms
 * @returns {Branching}
 */
function branch(partition, core, automorphisms) {
  const { cell, count } = partition;
  for (const v of core) count[cell[v]]++;
  const target = core.map((v) => cell[v]).reduce((a, b) => ((count[a] - count[b] || b - a) > 0 ? a : b));
  for (const v of core) count[cell[v]] = 0;
  const orbits = new UnionFind(partition.n);
  const kept = automorphisms.filter(({ vertices, images }) => {
    const astray = vertices.findIndex((v, i) => cell[v] !== cell[images[i]]);
    partition.charge(2 * (astray + 1 || vertices.length));
    return astray < 0;
  });
  for (const { vertices, images } of kept) vertices.forEach((v, i) => orbits.unite(v, images[i]));
  const seen = new Set();
  const children = core.filter((v) => cell[v] === target && !seen.has(orbits.find(v)) && seen.add(orbits.find(v)));
  return { core, kept, children: children.reverse(), cells: partition.cells.length, traced: partition.trace.length };
}

/**
 * Goes to the next node whose trace is not too great, and says whether there is one.
 * @param {Partition} partition
 * @param {Branching[]} path
 */
function advance(partition, path) {
  for (let node = path.at(-1); node; node = path.at(-1)) {
    const child = node.children.pop();
    if (child === undefined) {
      path.pop();
      continue;
    }
    if (partition.trace.length > node.traced) partition.ascend(node.cells, node.traced);
    if (partition.descend(child)) return true;
  }
  return false;
}

/**
 * n, the colours, the lengths of the rows, and the rows.
 * @param {Piece} piece
 * @param {Int32Array} order
 */
function formOf({ directions, colours }, order) {
  const label = inverse(order);
  const rows = new Lists(order.length, (add) =>
    order.forEach((v, j) => {
      for (const u of directions[directions.length - 1].of(v))
        if (directions.length > 1 || label[u] < j) add(label[u], j);
    }),
  );
  return [
    order.length,
    ...Array.from(order, (v) => colours[v]),
    ...order.map((_, i) => rows.degree(i)),
    ...rows.entries,
  ];
}
