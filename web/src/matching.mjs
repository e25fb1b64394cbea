// Whether a certificate is about the inputs that are supplied beside it.

import { Fault, quoted, Refuted } from "./faults.mjs";
import { kindOf, NAMES } from "./kinds/document.mjs";
import { DIGRAPHS, KINDS, MATRICES } from "./kinds/inputs.mjs";
import { multigraphIn } from "./kinds/multigraphs.mjs";
import { admit } from "./limits.mjs";
import { hasLoopsAsColours, isSimplified, section } from "./omissions.mjs";
import { inverse } from "./structures/arrays.mjs";
import { RunMatrix } from "./structures/matrices.mjs";
import { differingPair, relabelled } from "./structures/multigraph.mjs";
import { digest } from "./text/digest.mjs";
/** @import { Input } from "./kinds/inputs.mjs" */
/** @import { Limits } from "./limits.mjs" */
/** @import { Lists } from "./structures/graph.mjs" */

/** @typedef {{noun: string, plural: string, member: string, count: number}} Axis */
/** @typedef {{noun: string, pointer: string, limits: Limits, strict: boolean, notes: string[]}} Context */

/** @param {unknown} name */
export const findKind = (name) => KINDS.find((kind) => kind.name === name);

/** @param {Record<string, unknown>} document @param {Limits} limits @returns {Input} */
export function readInput(document, limits) {
  const kind = findKind(kindOf(document, limits));
  if (!kind) throw new Fault("form.schema", "/kind", `a ${document.kind} is not an input`);
  const content = kind.read(document, limits);
  const structure = kind.canonical(document);
  for (const member of ["meta", ...NAMES]) delete structure[member];
  const { colours, labels, row_labels } =
    /** @type {{colours?: number[], labels?: string[], row_labels?: string[]}} */ (document);
  const names = kind.name === "pc-tree" ? row_labels : labels;
  return { kind: kind.name, content, document, colours, names, digest: digest(structure) };
}

/**
 * The supplied inputs, numbered as the answer is. Throws Refuted if the certificate is about others.
 * @param {(Input | {digest: string})[]} held
 * @param {Input[]} supplied
 * @param {Limits} limits
 * @param {boolean} strict Refuses other names, and ignored colours.
 */
export function matchInputs(held, supplied, limits, strict) {
  if (supplied.length !== held.length) {
    const message = `inputs supplied: ${supplied.length}; in the certificate: ${held.length}`;
    throw new Refuted("answer.other-input", "/inputs", message);
  }
  /** @type {string[]} */
  const notes = [];
  const isUncoloured = held.every((input, i) => hasNoColours(input, supplied[i], limits));
  const inputs = held.map((input, i) => {
    const noun = held.length === 1 ? "input" : ["first input", "second input"][i];
    const context = { noun, pointer: `/inputs/${i}`, limits, strict, notes };
    const given = isUncoloured && hasFileColours(supplied[i]) ? ignoringColours(supplied[i], context) : supplied[i];
    return "content" in input ? byName(input, given, context) : byDigest(input.digest, given, context);
  });
  return { inputs, notes };
}

/** @param {string} wanted @param {Input} given @param {Context} context */
function byDigest(wanted, given, context) {
  if (given.digest !== wanted) {
    const advice =
      "a digest holds no names, and the order of a file's lines decides the numbering: " +
      "supply the file as it was, or make the certificate again without --by-digest";
    throw other(`${given.digest}; ${advice}`, context);
  }
  if (NAMES.some((member) => given.document[member]?.length)) {
    context.notes.push(`The certificate has only a digest of the ${context.noun}, so they are matched by number.`);
  }
  return given;
}

/** @param {Input} held @param {Input} given @param {Context} context @returns {Input} */
function byName(held, given, context) {
  if (held.kind !== given.kind) {
    const advice =
      "; read it as the certificate's was, or gdformat convert it, with --multigraph or --edge-colour-attribute";
    throw other(`a ${given.kind} and no ${held.kind}${held.kind === `multi${given.kind}` ? advice : ""}`, context);
  }
  const texts = clashingTexts(held, given);
  if (texts) throw other(`coloured ${texts[1]} where the certificate has ${texts[0]}`, context);
  const axes = axesOf(given);
  if (String(axes.map((axis) => axis.count)) !== String(axesOf(held).map((axis) => axis.count))) {
    throw other(`${given.digest} and of another size`, context);
  }
  let { names } = held;
  const numbers = axes.map((axis) => {
    const number = new Map(namesOn(held, axis).map((name, i) => [name, i]));
    const theirs = namesOn(given, axis);
    const stranger = theirs.find((name) => !number.has(name));
    if (stranger === undefined) return theirs.map((name) => Number(number.get(name)));
    const moved = theirs.find((name, i) => (number.get(name) ?? i) !== i);
    if (moved !== undefined && !(isCounted(theirs) && isCounted([...number.keys()]))) {
      const difference = `it has the ${axis.noun} ${quoted(stranger)}, and ${quoted(moved)} in another place`;
      throw other(`named otherwise: ${difference}`, context);
    }
    warn(
      `the ${context.noun} has the ${axis.noun} ${quoted(stranger)}, and the certificate has not`,
      `The ${axis.plural} of the ${context.noun} have other names than in the certificate, so they are matched by number.`,
      context,
    );
    if (axis === axes[0]) names = given.names;
    return theirs.map((_, i) => i);
  });
  if (numbers.every((each) => each.every((number, i) => number === i))) {
    if (given.digest !== held.digest) throw other(given.digest, context);
    return given;
  }
  if (!isSame(held, given, numbers, context.limits)) throw other("another one on the same names", context);
  context.notes.push(`The ${context.noun} is in another order than in the certificate, and is matched by name.`);
  return { ...held, names, document: { ...held.document, meta: given.document.meta } };
}

/**
 * Whether they are the numbers from 0, or from 1, in any order.
 * @param {string[]} names Distinct ones.
 */
const isCounted = (names) =>
  [0, 1].some((first) =>
    names.every((name) => /^(0|[1-9]\d*)$/.test(name) && Number(name) >= first && Number(name) < first + names.length),
  );

/**
 * Two texts, one of each input, that have the same colour. A colour is a hash, on which no verdict may rest.
 * @param {Input} first
 * @param {Input} second
 */
export function clashingTexts(first, second) {
  for (const member of ["colours", "edge_colours"]) {
    const [ours, theirs] = [first, second].map((input) => colourNames(input, member));
    const clash = Object.keys(ours).find(
      (colour) => isText(ours[colour]) && isText(theirs[colour]) && ours[colour] !== theirs[colour],
    );
    if (clash !== undefined) return [quoted(ours[clash]), quoted(theirs[clash])];
  }
  return undefined;
}

/**
 * Whether one input keeps loops or repeats such as the other has lost, so that a graph would differ from itself.
 * @param {Input} first
 * @param {Input} second
 */
export function areReadUnevenly(first, second) {
  const differ = (/** @type {Input} */ whole, /** @type {Input} */ other) => {
    const { edges = [], directed = false } = multigraphIn(whole) ?? {};
    const [hasRepeats, hasLoops] = [new Set(edges.map(String)).size < edges.length, edges.some(([u, v]) => u === v)];
    const alwaysKeepsLoops = directed && whole.document.edge_colours;
    if (isSimplified(other.document) && (hasRepeats || (hasLoops && !alwaysKeepsLoops))) return true;
    return "loops" in section(other.document.meta, "dropped") && (hasLoops || hasLoopsAsColours(whole.document));
  };
  return differ(first, second) || differ(second, first);
}

/** @param {unknown} value */
const isText = (value) => typeof value === "string";

/** @param {Input} input @param {string} member */
const colourNames = ({ document }, member) => section(section(document.meta, member), "names");

/** @param {Input} input @returns {Axis[]} */
function axesOf({ kind, document }) {
  /** @param {string} noun @param {string} member @param {number} count */
  const axis = (noun, member, count) => ({ noun, plural: noun === "vertex" ? "vertices" : `${noun}s`, member, count });
  const [row, column] = document.meta?.transposed === true ? ["column", "row"] : ["row", "column"];
  if (kind === "pc-tree") return [axis(row, "row_labels", document.rows ?? 0), axis(column, "labels", document.n)];
  if (!("columns" in document)) return [axis("vertex", "labels", document.n)];
  return [axis(row, "labels", document.rows.length), axis(column, "column_labels", document.columns)];
}

/**
 * Without labels, the numbers are the names.
 * @param {Input} input
 * @param {Axis} axis
 * @returns {string[]}
 */
const namesOn = ({ document }, { member, count }) =>
  document[member] ?? Array.from({ length: count }, (_, i) => `${i}`);

/**
 * Whether the two define the same graph, matrix or sandwich, once the supplied one is renumbered.
 * @param {Input} held
 * @param {Input} given
 * @param {number[][]} numbers
 * @param {Limits} limits
 */
function isSame(held, given, [first, second = first], limits) {
  if (!held.colours !== !given.colours || given.colours?.some((colour, v) => colour !== held.colours?.[first[v]])) {
    return false;
  }
  const [one, another] = [multigraphIn(held), multigraphIn(given)];
  if (one && another) return !differingPair(one.edges, relabelled(another.edges, first, one.directed));
  /** @type {number[] | undefined} */
  const endpoints = given.document.endpoints;
  if (endpoints?.every((end, i) => 2 * first[end >> 1] + (end & 1) === held.document.endpoints[i])) return true;
  const ours = relations(held, limits);
  return relations(given, limits).every((relation, which) =>
    first.every((number, i) => {
      const [row, wanted] = [relation(i).map((entry) => second[entry]), ours[which](number)];
      return row.length === wanted.length && row.sort().every((entry, at) => entry === wanted[at]);
    }),
  );
}

/**
 * Each gives a vertex's successors, or a row's columns, rising.
 * @param {Input} input
 * @param {Limits} limits
 * @returns {((owner: number) => Int32Array)[]}
 */
function relations(input, limits) {
  /** @param {Lists} lists */
  const of = (lists) => (/** @type {number} */ owner) => lists.of(owner);
  const matrix = MATRICES.get(input.kind)?.(input, limits);
  if (matrix instanceof RunMatrix) {
    admit(
      limits,
      "edges",
      matrix.lengths.reduce((ones, length) => ones + length, 0),
    );
    const columnAt = inverse(matrix.place);
    /** @param {number} row */
    const ones = (row) =>
      Int32Array.from({ length: matrix.lengths[row] }, (_, i) => columnAt[(matrix.starts[row] + i) % matrix.columns]);
    return [(row) => ones(row).sort()];
  }
  if (matrix) return [of(matrix.ones)];
  const digraph = DIGRAPHS.get(input.kind)?.(input, limits)();
  if (digraph) return [of(digraph.out)];
  const { required, optional } = /** @type {{required: Lists, optional: Lists}} */ (input.content);
  return [of(required), of(optional)];
}

/**
 * Version 1.0 read no colours from graph files, and what it certified of them still holds without.
 * @param {Input} input
 */
function hasFileColours(input) {
  const { colours, document } = input;
  return Boolean(colours) && "origin" in section(document.meta, "colours") && !hasLoopsAsColours(document);
}

/**
 * Of an input that the certificate names by its digest, only the supplied one can tell.
 * @param {Input | {digest: string}} held
 * @param {Input} given
 * @param {Limits} limits
 */
function hasNoColours(held, given, limits) {
  if ("content" in held) return !held.colours && !multigraphIn(held);
  return !multigraphIn(given) && (!given.colours || withoutColours(given, limits).digest === held.digest);
}

/** @param {Input} input @param {Limits} limits */
function withoutColours({ document: { colours: _, ...document } }, limits) {
  return readInput(document, limits);
}

/** @param {Input} given @param {Context} context */
function ignoringColours(given, context) {
  warn(
    `the ${context.noun} has colours, and the certificate ignores them`,
    `The certificate ignores the colours of the ${context.noun}, and holds only without them.`,
    context,
  );
  const { colours: _, ...meta } = given.document.meta;
  const others = section(meta, "ignored").vertex_attributes;
  meta.ignored = {
    ...section(meta, "ignored"),
    vertex_attributes: ["colour", ...(Array.isArray(others) ? others : [])],
  };
  return withoutColours({ ...given, document: { ...given.document, meta } }, context.limits);
}

/** @param {string} refusal @param {string} note @param {Context} context */
function warn(refusal, note, { strict, pointer, notes }) {
  if (strict) throw new Fault("file.strict", pointer, `--strict refuses this: ${refusal}`);
  notes.push(note);
}

/** @param {string} description @param {Context} context */
function other(description, { noun, pointer }) {
  const message = `the certificate is not about the supplied ${noun}, which is ${description}`;
  return new Refuted("answer.other-input", pointer, message);
}
