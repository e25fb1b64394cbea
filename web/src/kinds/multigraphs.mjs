// The kinds `multigraph` and `multidigraph`.

import { Fault } from "../faults.mjs";
import { admit } from "../limits.mjs";
import { list, pair, size } from "../shapes.mjs";
import { colouredEdges, simplePairs } from "../structures/multigraph.mjs";
import { checkVertices, colours, kind } from "./document.mjs";
/** @import { ColouredEdge } from "../structures/multigraph.mjs" */
/** @import { Kind } from "./document.mjs" */

/** @typedef {{n: number, directed: boolean, edges: ColouredEdge[], pairs: number[][]}} Multigraph */

/** @param {string} name @param {"edges" | "arcs"} member @returns {Kind<Multigraph>} */
function multigraphKind(name, member) {
  const directed = member === "arcs";
  const optional = { colours, edge_colours: colours };
  const plain = kind(name, { n: size, [member]: list(pair) }, optional, (/** @type {any} */ document, limits) => {
    checkVertices(document, limits);
    /** @type {{n: number, edge_colours?: number[]}} */
    const { n, edge_colours } = document;
    /** @type {number[][]} */
    const listed = document[member];
    admit(limits, "edges", listed.length, `/${member}`);
    const outside = listed.findIndex(([u, v]) => u >= n || v >= n);
    if (outside >= 0) throw new Fault("form.range", `/${member}/${outside}`, `an end is not below ${n}`);
    if (edge_colours && edge_colours.length !== listed.length) {
      throw new Fault("form.colours", "/edge_colours", `expected ${listed.length} colours, not ${edge_colours.length}`);
    }
    const edges = colouredEdges(listed, edge_colours, directed);
    const pairs = simplePairs(edges);
    if (pairs.length === edges.length && !edge_colours?.some(Boolean)) {
      throw new Fault("form.simple", "/kind", `with no loop, repeat or edge colour, its kind is ${name.slice(5)}`);
    }
    return { n, directed, edges, pairs };
  });
  return {
    ...plain,
    canonical(value) {
      const edges = colouredEdges(value[member], value.edge_colours, directed);
      const edge_colours = edges.map(([, , colour]) => colour);
      const pairs = edges.map(([u, v]) => [u, v]);
      return { ...plain.canonical(value), [member]: pairs, ...(value.edge_colours && { edge_colours }) };
    },
  };
}

export const multigraph = multigraphKind("multigraph", "edges");
export const multidigraph = multigraphKind("multidigraph", "arcs");

/** @param {{kind: string, content: unknown}} input */
export const multigraphIn = ({ kind, content }) =>
  [multigraph.name, multidigraph.name].includes(kind) ? /** @type {Multigraph} */ (content) : undefined;
