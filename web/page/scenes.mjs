// What to draw of a small input, and what the answer or a refutation marks in it. An answer may be wrong in any way.

import { DIGRAPHS, MATRICES } from "../src/kinds/inputs.mjs";
import { multigraphIn } from "../src/kinds/multigraphs.mjs";
import { DEFAULT_LIMITS } from "../src/limits.mjs";
import { upTo } from "../src/structures/arrays.mjs";
/** @import { Outcome } from "../src/certificate.mjs" */
/** @import { Input } from "../src/kinds/inputs.mjs" */
/** @import { Written } from "../src/omissions.mjs" */

/**
 * @typedef {object} Marks
 * @property {{title: string, members: number[]}[]} [groups] Of vertices, or rows. Each has a colour.
 * @property {number[]} [order] Of the vertices, or the columns.
 * @property {number[]} [rowOrder]
 * @property {number[]} [columns] The marked ones.
 * @property {(u: number, v: number) => boolean} [isBold]
 * @property {string} [caption]
 */
/**
 * @typedef {object} Scene
 * @property {"graph" | "digraph" | "matrix"} kind
 * @property {string[]} names Of the vertices, or the rows.
 * @property {string[]} columnNames
 * @property {{u: number, v: number, style: "" | "bold" | "optional"}[]} pairs The edges, or the ones.
 * @property {number[]} order
 * @property {number[]} rowOrder
 * @property {number[]} columns
 * @property {{title: string, members: number[]}[]} groups
 * @property {boolean} isFault
 * @property {string} caption
 */
/** @typedef {{title: string, children: (Branch | string)[]}} Branch */

export const MOST_DRAWN = 40;

/** @param {unknown} list @returns {number[]} */
const numbers = (list) => (Array.isArray(list) ? list.filter(Number.isInteger) : []);

/** @param {Written} document @param {string} member @param {number} count @returns {string[]} */
const namesIn = (document, member, count) => document[member] ?? Array.from(upTo(count), String);

/** @param {Outcome} outcome @returns {{scenes: Scene[], tree?: Branch | string, isTooLarge: boolean}} */
export function pictureOf({ verdict, inputs = [], answer = {}, witness = {} }) {
  if (inputs.some(({ document }) => sizes(document).some((size) => size > MOST_DRAWN))) {
    return { scenes: [], isTooLarge: true };
  }
  const atFault = verdict.claims.find((claim) => claim.status === "refuted" && claim.vertices?.length)?.vertices;
  const scenes = inputs.map((input, i) => {
    const bare = bareScene(input);
    const marks = marksOf(answer, witness, bare, i);
    const faulty = i === 0 ? atFault : undefined;
    const { groups = [], isBold, caption = "" } = faulty ? selection("at fault", faulty) : marks;
    const isMatrix = bare.kind === "matrix";
    const count = bare.names.length;
    const size = `${bare.kind} with ${isMatrix ? `${count} × ${bare.columnNames.length} entries` : `n = ${count}`}`;
    const place = inputs.length > 1 ? ["The first input", "The second input"][i] : "The input";
    const doubt = verdict.verdict === "valid" || faulty || !(caption || groups.length) ? "" : "Marked as claimed.";
    return {
      ...bare,
      pairs: bare.pairs.map((pair) =>
        isBold?.(pair.u, pair.v) ? { ...pair, style: /** @type {const} */ ("bold") } : pair,
      ),
      order: completed(marks.order ?? (isMatrix ? [] : walk(bare)), isMatrix ? bare.columnNames.length : count),
      rowOrder: completed(marks.rowOrder ?? [], count),
      columns: faulty ? [] : (marks.columns ?? []),
      groups: groups.slice(0, MOST_DRAWN).map(({ title, members }) => ({ title, members: within(members, count) })),
      isFault: Boolean(faulty),
      caption: [`${place}, a ${size}.`, bare.caption, doubt, caption].filter(Boolean).join(" "),
    };
  });
  const [first] = scenes;
  const tree =
    first && treeOf(/** @type {Written} */ (answer).tree, first.kind === "matrix" ? first.columnNames : first.names);
  return { scenes: scenes.filter((scene) => scene.names.length), tree, isTooLarge: false };
}

/** @param {Written} document @returns {number[]} */
const sizes = ({ n = 0, columns = 0, rows = 0 }) => [n, columns, rows.length ?? rows];

/** @param {number[]} list @param {number} count */
const within = (list, count) => [...new Set(list)].filter((v) => v >= 0 && v < count);

/** @param {number[]} order @param {number} count */
const completed = (order, count) => within([...order, ...upTo(count)], count);

/** @param {Input} input @returns {Pick<Scene, "kind" | "names" | "columnNames" | "pairs" | "caption">} */
function bareScene(input) {
  const { kind, document } = input;
  /** @param {number} rows @param {number} columns @param {(u: number, v: number) => boolean} has */
  const listed = (rows, columns, has, style = /** @type {"" | "optional"} */ ("")) =>
    Array.from(upTo(rows)).flatMap((u) =>
      Array.from(upTo(columns)).flatMap((v) => (has(u, v) ? [{ u, v, style }] : [])),
    );
  const matrix = MATRICES.get(kind)?.(input, DEFAULT_LIMITS);
  if (matrix) {
    const { rows, columns } = matrix;
    return {
      kind: "matrix",
      names: input.names ?? namesIn({}, "", rows),
      columnNames: namesIn(document, kind === "pc-tree" ? "labels" : "column_labels", columns),
      pairs: listed(rows, columns, (u, v) => matrix.has(u, v)),
      caption: "",
    };
  }
  const { n } = document;
  const shared = {
    names: input.names ?? namesIn({}, "", n),
    columnNames: [],
    caption: input.colours ? "Its own colours are not shown." : "",
  };
  const multigraph = multigraphIn(input);
  if (multigraph) {
    const pairs = multigraph.pairs.map(([u, v]) => ({ u, v, style: /** @type {const} */ ("") }));
    const caption = "Colours, loops and repeated edges are not shown.";
    return { ...shared, kind: multigraph.directed ? "digraph" : "graph", pairs, caption };
  }
  const out = DIGRAPHS.get(kind)?.(input, DEFAULT_LIMITS)().out;
  if (out) {
    const isDirected = ["digraph", "bi-parse-tree"].includes(kind);
    const pairs = listed(n, n, (u, v) => (isDirected || u < v) && out.has(u, v));
    return { ...shared, kind: isDirected ? "digraph" : "graph", pairs };
  }
  const { required, optional } = /** @type {Written} */ (input.content);
  const pairs = [
    ...listed(n, n, (u, v) => u < v && required.has(u, v)),
    ...listed(n, n, (u, v) => u < v && optional.has(u, v), "optional"),
  ];
  return { ...shared, kind: "graph", pairs, caption: "Dashed edges are optional." };
}

/**
 * Depth first, so that neighbours tend to be drawn side by side.
 * @param {Pick<Scene, "names" | "pairs">} scene
 */
function walk({ names, pairs }) {
  const seen = new Set();
  const stack = Array.from(upTo(names.length)).reverse();
  for (let at = stack.pop(); at !== undefined; at = stack.pop()) {
    if (seen.has(at)) continue;
    seen.add(at);
    stack.push(...pairs.flatMap(({ u, v }) => (u === at ? [v] : v === at ? [u] : [])).reverse());
  }
  return [...seen];
}

/** @param {string} title @param {number[]} members @returns {Marks} */
function selection(title, members) {
  return { groups: [{ title, members }], isBold: (u, v) => members.includes(u) && members.includes(v) };
}

/** @param {[string, unknown][]} sets @returns {Marks} */
const grouped = (sets) => ({ groups: sets.map(([title, members]) => ({ title, members: numbers(members) })) });

/**
 * Problems share the names of their answers' members, and those decide.
 * @param {Written} answer
 * @param {Written} witness
 * @param {Pick<Scene, "kind" | "names" | "pairs">} scene
 * @param {number} which Of the inputs.
 * @returns {Marks}
 */
function marksOf(answer, witness, scene, which) {
  const { obstruction, mapping, labelling, colouring, side, path, parents, partition, sets, partitions } = answer;
  const isMatrix = scene.kind === "matrix";
  const all = Array.from(upTo(scene.names.length));
  if (answer.removed) return grouped([["removed", answer.removed]]);
  if (obstruction) {
    const title = `obstruction (${obstruction.type})`;
    if (!isMatrix) return selection(title, numbers(obstruction.vertices));
    return { ...grouped([[title, obstruction.rows]]), columns: numbers(obstruction.columns) };
  }
  if (mapping) {
    const caption = which ? "Each is drawn in the place of the one that is mapped to it." : "";
    if (isMatrix) return which ? { order: numbers(mapping.columns), rowOrder: numbers(mapping.rows), caption } : {};
    return { order: which ? numbers(mapping) : all, caption };
  }
  if (labelling) {
    const byLabel = (/** @type {number[]} */ labels) => [...labels.keys()].sort((u, v) => labels[u] - labels[v]);
    if (!isMatrix)
      return { order: byLabel(numbers(labelling)), caption: "The canonical order runs clockwise from the top." };
    const [rowOrder, order] = [labelling.rows, labelling.columns].map(numbers).map(byLabel);
    return { rowOrder, order, caption: "It is in the canonical order." };
  }
  if (colouring) {
    const colours = [...new Set(numbers(colouring.slice(0, all.length)))].sort((a, b) => a - b);
    return grouped(colours.map((colour) => [`colour ${colour}`, all.filter((v) => colouring[v] === colour)]));
  }
  if (side) {
    const isBold = (/** @type {number} */ u, /** @type {number} */ v) => side.includes(u) !== side.includes(v);
    return { ...grouped([["one side", side]]), isBold, caption: "Bold edges are cut." };
  }
  if (path) {
    const follows = (/** @type {number} */ u, /** @type {number} */ v) =>
      path.includes(u) && path[path.indexOf(u) + 1] === v;
    return { order: numbers(path), isBold: along(follows, scene), caption: "The path is bold, and starts at the top." };
  }
  if (parents)
    return { isBold: along((u, v) => parents[v] === u, scene), caption: "Bold edges join parent and child." };
  if (answer.set) return selection("homogeneous set", numbers(answer.set));
  if (partition || sets) return grouped(Object.entries(partition ?? sets));
  if (partitions?.length) {
    const parts = /** @type {unknown[]} */ (partitions[0]).slice(0, MOST_DRAWN);
    return { ...grouped(parts.map((part, i) => [`part ${i + 1}`, part])), caption: "The first partition is shown." };
  }
  const order = answer.order ?? answer.creation?.map((/** @type {number[]} */ [v]) => v);
  if (order) {
    const caption = isMatrix
      ? "The columns are in the answer's order."
      : "The answer's order runs clockwise from the top.";
    return { order: numbers(order), caption };
  }
  if (answer.tree?.nodes) return { order: leavesOf(answer.tree) };
  return witness.separator?.length ? grouped([["separator", witness.separator]]) : {};
}

/** @param {(u: number, v: number) => boolean} follows @param {Pick<Scene, "kind">} scene */
function along(follows, { kind }) {
  return (/** @type {number} */ u, /** @type {number} */ v) => follows(u, v) || (kind === "graph" && follows(v, u));
}

/** @param {Written} tree @returns {number[]} */
function leavesOf({ n, nodes }) {
  if (n > MOST_DRAWN) return [];
  /** @type {number[][]} */
  const below = [];
  for (const node of nodes)
    below.push(numbers(node.children).flatMap((child) => (child < n ? [child] : below[child - n])));
  return rootsOf({ n, nodes }).flatMap((root) => (root < n ? [root] : below[root - n]));
}

/**
 * A disconnected graph may have a forest.
 * @param {Written} tree
 */
function rootsOf({ n, nodes }) {
  const children = new Set(nodes.flatMap((/** @type {Written} */ node) => node.children));
  return Array.from(upTo(n + nodes.length)).filter((node) => !children.has(node));
}

/**
 * The answer's tree, whose form has been checked: children come before their parent.
 * @param {Written | undefined} tree
 * @param {string[]} names Of its leaves.
 * @returns {Branch | string | undefined}
 */
function treeOf(tree, names) {
  if (tree?.n !== names.length || (tree.nodes ?? tree.bags).length > 2 * MOST_DRAWN) return undefined;
  /** @type {Branch[]} */
  const branches = [];
  if (tree.bags) {
    for (const bag of tree.bags) branches.push({ title: "bag", children: numbers(bag).map((v) => names[v]) });
    numbers(tree.parents).forEach((parent, i) => branches[parent].children.push(branches[i]));
  }
  for (const { type = "", children } of tree.nodes ?? []) {
    branches.push({
      title: type,
      children: numbers(children).map((child) => names[child] ?? branches[child - tree.n]),
    });
  }
  if (tree.bags) return branches.at(-1);
  const roots = rootsOf(tree).map((root) => names[root] ?? branches[root - tree.n]);
  return roots.length > 1 ? { title: "forest", children: roots } : roots[0];
}
