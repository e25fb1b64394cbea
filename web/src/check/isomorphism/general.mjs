// The classes `graph` and `digraph`, which hold every input.

import { Refuted } from "../../faults.mjs";
import { accept, DIGRAPHS } from "../../kinds/inputs.mjs";
import { multidigraph, multigraph } from "../../kinds/multigraphs.mjs";
import { needed } from "../../problem.mjs";
import { ids, list, oneOf, record } from "../../shapes.mjs";
import { compareLists, inverse, upTo } from "../../structures/arrays.mjs";
import { Digraph, Graph, Lists } from "../../structures/graph.mjs";
import { colouredEdges, differingPair, relabelled } from "../../structures/multigraph.mjs";
import { Walk } from "../replays/isomorphism/general/walk.mjs";
import { badCode, codeProblems, notEncoded } from "./claims.mjs";
import { checkSpellsInput, checkVertexLabelling, checkVertexMapping, GRAPH_MAPPINGS } from "./mappings.mjs";
import { digraphOn, firstColours, reductionOf, sectionsOf } from "./multigraphs.mjs";
/** @import { Kind } from "../../kinds/document.mjs" */
/** @import { Multigraph } from "../../kinds/multigraphs.mjs" */
/** @import { Accepted } from "../../kinds/inputs.mjs" */
/** @import { Budget } from "../../limits.mjs" */
/** @import { Automorphism } from "../replays/isomorphism/general/walk.mjs" */
/** @import { Mappings } from "./claims.mjs" */
/** @import { Coloured } from "./mappings.mjs" */

/** @typedef {Coloured & {colours: number[] | undefined, digraph: Digraph}} DigraphInput */
/** @typedef {DigraphInput & {multigraph: Multigraph}} MultigraphInput `digraph` is the underlying one. */

const evidence = record({}, { automorphisms: list(record({ vertices: ids, images: ids }, {})) });

/** @type {Accepted<DigraphInput>} */
const DIRECTED = new Map();
for (const [kind, convert] of DIGRAPHS) {
  if (GRAPH_MAPPINGS.inputs.has(kind)) continue;
  DIRECTED.set(kind, (input, limits) => {
    const digraph = convert(input, limits)();
    return { n: digraph.n, digraph, colours: input.colours, colour: (v) => input.colours?.[v] ?? 0 };
  });
}

/**
 * Two vertices of the first such that there is an arc between them or between their images, but not both.
 * @param {Lists} first
 * @param {Lists} second
 * @param {number[]} mapping A bijection.
 */
function changedArc(first, second, mapping) {
  const back = inverse(mapping);
  for (let u = 0; u < first.n; u++) {
    for (const v of first.of(u)) if (!second.has(mapping[u], mapping[v])) return [u, v];
    for (const image of second.of(mapping[u])) if (!first.has(u, back[image])) return [u, back[image]];
  }
  return null;
}

/** @type {Mappings<DigraphInput, number[]>} */
const DIGRAPH_MAPPINGS = {
  inputs: DIRECTED,
  shape: ids,
  checkLabelling: checkVertexLabelling,
  checkIsomorphism(first, second, mapping) {
    checkVertexMapping(first, second, mapping);
    const pair = changedArc(first.digraph.out, second.digraph.out, mapping);
    const message = "the mapping changes whether there is an arc from {0} to {1}";
    if (pair) throw new Refuted("answer.not-isomorphism", "/answer/mapping", message, pair);
  },
};

/** @param {number[][]} sections @param {boolean} directed */
function readRows([lengths, heads], directed) {
  if (lengths.some((length) => length < 0) || lengths.reduce((sum, length) => sum + length, 0) !== heads.length)
    throw badCode("the lengths of the rows must add up to the number of their entries");
  return (/** @type {(u: number, v: number) => void} */ visit) => {
    let at = 0;
    lengths.forEach((length, label) => {
      let previous = directed ? -1 : label;
      for (const head of heads.slice(at, (at += length))) {
        if (head <= previous || head >= lengths.length || head === label)
          throw badCode(`row ${label} must list ${directed ? "other" : "greater"} labels, in rising order`);
        visit(label, (previous = head));
      }
    });
  };
}

/** @param {Coloured} input @param {Lists[]} directions @param {Automorphism} given @param {string} pointer */
function checkAutomorphism(input, directions, { vertices, images }, pointer) {
  /** @param {string} message @param {number[]} [named] */
  const refuted = (message, named) => new Refuted("witness.automorphism", pointer, message, named);
  const image = new Map(vertices.map((v, i) => [v, images[i]]));
  const sizes = [images.length, image.size, new Set(images).size];
  if (sizes.some((size) => size !== vertices.length) || images.some((v) => !image.has(v) || v >= input.n))
    throw refuted("the images must be the vertices in some order, each once, and all must exist");
  let reads = vertices.length;
  for (const [v, w] of image) {
    if (input.colour(v) !== input.colour(w)) throw refuted("{0} and its image {1} differ in colour", [v, w]);
    for (const lists of directions) {
      reads += 2 * lists.degree(v);
      if (lists.degree(v) !== lists.degree(w) || lists.of(v).some((x) => !lists.has(w, image.get(x) ?? x)))
        throw refuted("the neighbours of {0} do not go to those of its image {1}", [v, w]);
    }
  }
  return reads;
}

/**
 * The walk of a simple graph or digraph, with the automorphisms that are given for it.
 * @param {Digraph} digraph
 * @param {number[] | undefined} colours
 * @param {Budget} budget
 * @param {Automorphism[]} automorphisms
 */
function walkOf({ directions }, colours, budget, automorphisms = [], pointer = "") {
  const walk = new Walk(directions, colours, budget);
  const coloured = { n: directions[0].n, colour: (/** @type {number} */ v) => colours?.[v] ?? 0 };
  automorphisms.forEach((each, i) => {
    walk.charge(checkAutomorphism(coloured, directions, each, `${pointer}/automorphisms/${i}`));
    walk.admit(each);
  });
  return walk;
}

/** @param {MultigraphInput} input @param {Automorphism[]} automorphisms @param {string} pointer @param {Budget} budget */
function encodeMultigraph({ multigraph, digraph, colours }, automorphisms, pointer, budget) {
  const reduction = reductionOf(multigraph, walkOf(digraph, firstColours(multigraph, colours), budget).root.cell);
  try {
    const order = walkOf(reduction.digraph, reduction.colours, budget, automorphisms, pointer).order();
    return [...sectionsOf(multigraph, reduction.labelling(order)), (colours ?? []).toSorted((a, b) => a - b)];
  } catch (error) {
    if (!(error instanceof Refuted)) throw error;
    const message = error.message.replace(/\{(\d)\}/g, (_, i) => `${error.vertices[i]}`); // They are not the input's.
    throw new Refuted(error.code, error.pointer, `in the reduction, ${message}`);
  }
}

/**
 * @template {Coloured & {colours: number[] | undefined}} S
 * @param {Kind<Multigraph>} multigraphs The kind that the class takes beside the simple ones.
 * @param {Mappings<S, number[]>} simple
 * @param {(input: S) => Digraph} simpleDigraphOf
 * @param {(input: S, labelling: number[], sections: number[][]) => void} checkSimpleEncoded
 */
function generalProblems(multigraphs, simple, simpleDigraphOf, checkSimpleEncoded) {
  /** @typedef {S | MultigraphInput} I */
  const directed = multigraphs === multidigraph;
  /** @param {I} input @returns {input is MultigraphInput} */
  const isMultigraph = (input) => "multigraph" in input;
  /** @param {I} input */
  const digraphOf = (input) => (isMultigraph(input) ? input.digraph : simpleDigraphOf(input));

  /** @param {I} input */
  const edgesOf = (input) => {
    if (isMultigraph(input)) return input.multigraph.edges;
    const { out } = digraphOf(input);
    const arcs = Array.from(upTo(input.n)).flatMap((u) => Array.from(out.of(u), (v) => [u, v]));
    return colouredEdges(
      arcs.filter(([u, v]) => directed || u < v),
      undefined,
      directed,
    );
  };

  /** @type {Accepted<I>} */
  const inputs = new Map(simple.inputs);
  inputs.set(
    ...accept(multigraphs, (multigraph, { colours }) => {
      const digraph = digraphOn(multigraph.n, multigraph.pairs, directed);
      return { n: multigraph.n, multigraph, digraph, colours, colour: (/** @type {number} */ v) => colours?.[v] ?? 0 };
    }),
  );

  /** @param {I} first @param {I} second @param {number[]} mapping */
  const checkIsomorphism = (first, second, mapping) => {
    if (!isMultigraph(first) && !isMultigraph(second)) return simple.checkIsomorphism(first, second, mapping);
    checkVertexMapping(first, second, mapping);
    const pair = differingPair(edgesOf(first), relabelled(edgesOf(second), inverse(mapping), directed));
    const message = "the mapping changes the number or the colours of the edges between {0} and {1}";
    if (pair) throw new Refuted("answer.not-isomorphism", "/answer/mapping", message, pair);
  };

  /** @param {I} input */
  const degrees = (input) => {
    const { directions } = digraphOf(input);
    const rows = Array.from(upTo(input.n), (v) => [input.colour(v), ...directions.map((lists) => lists.degree(v))]);
    return rows.sort(compareLists).flat();
  };

  /** @type {Record<string, (input: I, budget: Budget) => number[]>} */
  const invariants = {
    sizes: (input) => [input.n, isMultigraph(input) ? input.multigraph.edges.length : digraphOf(input).size],
    degrees,
    refinement: (input, budget) => {
      const colours = isMultigraph(input) ? firstColours(input.multigraph, input.colours) : input.colours;
      return walkOf(digraphOf(input), colours, budget).refinement();
    },
  };

  return codeProblems({
    name: directed ? "digraph" : "graph",
    mappings: { inputs, shape: ids, checkIsomorphism, checkLabelling: checkVertexLabelling },
    sections: (input) => (isMultigraph(input) ? 4 : 2),
    checkEncoded(input, labelling, sections) {
      if (!isMultigraph(input)) return checkSimpleEncoded(input, labelling, sections);
      if (sectionsOf(input.multigraph, labelling).some((own, i) => compareLists(own, sections[i])))
        throw notEncoded("the code does not list the edges of the relabelled input");
    },
    evidence,
    encode(input, { automorphisms }, pointer, budget) {
      const given = needed(automorphisms, "the list of automorphisms");
      if (isMultigraph(input)) return encodeMultigraph(input, given, pointer, budget);
      return walkOf(digraphOf(input), input.colours, budget, given, pointer).sections();
    },
    shortcut: {
      members: { differ_in: oneOf("sizes", "degrees", "refinement", "codes") },
      check(inputs, witness, budget) {
        const what = needed(witness.differ_in, "what the inputs differ in");
        if (what === "codes") return null;
        if (!compareLists(invariants[what](inputs[0], budget), invariants[what](inputs[1], budget)))
          throw new Refuted("witness.no-difference", "/witness/differ_in", `the inputs agree in ${what}`);
        return what === "refinement" ? "replayed" : "proved";
      },
    },
  });
}

export const GENERAL_CODES = [
  ...generalProblems(
    multigraph,
    GRAPH_MAPPINGS,
    (input) => new Digraph(input.graph),
    (input, labelling, sections) =>
      checkSpellsInput(input, labelling, new Graph(sections[0].length, readRows(sections, false))),
  ),
  ...generalProblems(
    multidigraph,
    DIGRAPH_MAPPINGS,
    (input) => input.digraph,
    (input, labelling, sections) => {
      const spelt = new Lists(sections[0].length, readRows(sections, true));
      if (spelt.n !== input.n) throw notEncoded(`the code has ${spelt.n} vertices, and the input ${input.n}`);
      const pair = changedArc(input.digraph.out, spelt, labelling);
      if (pair) throw notEncoded("the input and the code disagree on whether there is an arc from {0} to {1}", pair);
    },
  ),
];
