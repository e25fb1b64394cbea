// The one place where what a file holds becomes an input, by the Python package's rule: kept, left out, or refused.

import { Fault, quoted } from "../faults.mjs";
import { isSimplified, section } from "../omissions.mjs";
import { colouredEdges, simplePairs } from "../structures/multigraph.mjs";
import { Sha256 } from "../text/sha256.mjs";
import { labelled } from "./table.mjs";
/** @import { Multigraph } from "../kinds/multigraphs.mjs" */

/**
 * @typedef {object} Reading What the certificate is about, and what the user has asked for.
 * @property {"graph" | "digraph" | "matrix"} wanted
 * @property {boolean} [countsEverything] Whether the answer depends on colours, loops and repeats.
 * @property {boolean} [strict]
 * @property {boolean} [multigraph]
 * @property {string} [edgeColourAttribute]
 */
/** @typedef {{name: string, values: string[], column?: number, isNumeric: boolean}} Attribute An empty value is none. */
/** @typedef {{names: string[], pairs: number[][], attributes: Attribute[], weights: number}} EdgeList */

const ID = /^_?(((edge|link|node|row|networkx|nx_multiedge|igraph)[ _-]?)?(e?id|suid|key|index|idx)|unnamed: 0)$/i;
const DRAWN = /^_?(pos|(x|head_|tail_)?lp|(tail|head|source|target)port|\w*draw_|\w*graphics\.(.*\.)?([xyz]|point))$/is;

/**
 * An id ends in a number, or no other edge has it.
 * @param {Attribute} attribute
 */
function isIdOrPosition({ name, values }) {
  const words = values.filter((value) => /\D$/.test(value));
  return ID.test(name) ? new Set(words).size === words.length : DRAWN.test(name);
}

/**
 * The members that are not empty, or nothing if all are.
 * @param {Record<string, unknown>} members
 */
function filled(members) {
  const kept = Object.entries(members).filter(([, value]) => (Array.isArray(value) ? value.length : value));
  return kept.length ? Object.fromEntries(kept) : undefined;
}

/** @param {string} text */
function colourOf(text) {
  if (/^(0|-?[1-9]\d{0,15})$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  const hash = new Sha256();
  hash.update(new TextEncoder().encode(text));
  return -1 - parseInt(hash.hex().slice(0, 13), 16);
}

/** @param {EdgeList} list @param {Reading} reading @returns {Record<string, unknown>} */
export function admitEdgeList({ names, pairs, attributes, weights }, reading) {
  const { countsEverything, edgeColourAttribute: asked } = reading;
  const picked = pick(attributes, asked);
  const kept = countsEverything ? picked : undefined;
  const texts = kept?.values ?? pairs.map(() => "0");
  const colour = new Map(Array.from(new Set(texts), (text) => [text, colourOf(text)]));
  if (new Set(colour.values()).size < colour.size) throw new Fault("form.colours", "", "two values get one colour");
  const colours = texts.map((text) => Number(colour.get(text)));
  const { edges, dropped } = distinctEdges(pairs, colours, Boolean(countsEverything && reading.multigraph));
  const used = new Set(edges.map(([, , each]) => each));
  const named = [...colour].filter(([text, each]) => used.has(each) && text !== `${each}`);
  const isColoured = [...colour].some(([text, each]) => used.has(each) && each && text);
  if (named.length && !isColoured) {
    const others = attributes.filter((each) => each !== kept);
    const plain = admitEdgeList(
      { names, pairs, attributes: others, weights },
      { ...reading, edgeColourAttribute: undefined },
    );
    return asked ? { ...plain, meta: { ...section(plain, "meta"), edge_colours: { attribute: asked } } } : plain;
  }

  const others = attributes.filter((each) => each !== kept);
  const mayBeWeights = (/** @type {Attribute} */ { name, column, isNumeric }) =>
    /weight|^value$/i.test(name) || (isNumeric && (!countsEverything || name === `column ${column}`));
  const isWeighted = others.some((each) => mayBeWeights(each) && each.name !== "index");
  const counts = { ...dropped, weights: isWeighted ? weights : 0 };
  const data = others.filter((each) => !isIdOrPosition(each));
  if (reading.strict && weights && !countsEverything && asked !== "") refuseToDrop({ weights }, [], false);
  if (reading.strict) refuseToDrop(counts, countsEverything && asked !== "" ? data : [], asked === "");
  const ignored = filled({
    edge_attributes: data.map(({ name }) => name).filter((name) => name !== "weight"),
    ids_and_positions: others.filter(isIdOrPosition).map(({ name }) => name),
  });
  const edge_colours = filled({
    names: named.length && Object.fromEntries(named.map(([text, each]) => [each, text])),
    attribute: kept && asked,
  });
  const meta = filled({ dropped: filled(counts), ignored, edge_colours });
  return {
    kind: isColoured || simplePairs(edges).length < edges.length ? "multigraph" : "graph",
    n: names.length,
    edges: edges.map(([u, v]) => [u, v]),
    ...(isColoured && { edge_colours: edges.map(([, , each]) => each) }),
    ...labelled(names),
    ...(meta && { meta }),
  };
}

/** @param {Attribute[]} attributes @param {string | undefined} asked */
function pick(attributes, asked) {
  const wanted = asked ?? "colour";
  const picked =
    attributes.find(({ name }) => name === wanted) ??
    attributes.find(({ name, column }) => [name.toLowerCase(), `${column ?? name}`].includes(wanted.toLowerCase())) ??
    attributes.find(({ name }) => wanted.toLowerCase() === "weight" && name === "column 3");
  if (picked || !asked) return picked;
  throw new Fault("usage", "", `--edge-colour-attribute: no edge has the attribute ${quoted(asked)}`);
}

/**
 * A pair that is listed once in each direction is one edge.
 * @param {number[][]} pairs
 * @param {number[]} colours
 * @param {boolean} keepsRepeats And loops.
 */
function distinctEdges(pairs, colours, keepsRepeats) {
  /** @type {Map<string, number>} */
  const listed = new Map();
  const isNew = pairs.map(([u, v], i) => {
    const [way, back] = [`${u} ${v} ${colours[i]}`, `${v} ${u} ${colours[i]}`];
    const [before, mirrored] = [listed.get(way) ?? 0, listed.get(back) ?? 0];
    listed.set(way, before + 1);
    return keepsRepeats ? before >= mirrored : u !== v && !before && !mirrored;
  });
  const keep = (/** @type {unknown} */ _, /** @type {number} */ i) => isNew[i];
  const edges = colouredEdges(pairs.filter(keep), colours.filter(keep), false);
  const [loops, gone] = [pairs.filter(([u, v]) => u === v).length, pairs.length - edges.length];
  return { edges, dropped: keepsRepeats ? { mirror_images: gone } : { loops, repeated_edges: gone - loops } };
}

/** @param {Record<string, number | undefined>} counts @param {Attribute[]} attributes @param {boolean} mayDropWeights */
function refuseToDrop({ loops, repeated_edges, weights }, attributes, mayDropWeights) {
  const lost = Object.keys(
    filled({ loops, "repeated edges": repeated_edges, weights: !mayDropWeights && weights }) ?? {},
  );
  for (const { name, values } of attributes) {
    if (new Set(values).size > 1) lost.push(`the edge attribute ${quoted(name)}`);
  }
  if (lost.length) throw new Fault("file.strict", "", `--strict refuses to drop ${lost.join(" and ")}`);
}

/**
 * No flag can bring it back, and a verdict without it would be on another question.
 * @param {Record<string, any>} document
 * @param {unknown[]} names Of the edge attributes that were left out.
 * @param {Reading} reading
 */
function refuseWhatIsGone(document, names, { edgeColourAttribute: asked, multigraph }) {
  const gone = (/** @type {string} */ flag, /** @type {string} */ what) =>
    new Fault("usage", "", `${flag}: the document ${what}; give the file it was made from`);
  if (asked && (document.edges ?? document.arcs)?.length !== 0) {
    const { attribute } = section(document.meta, "edge_colours");
    const { ids_and_positions: ids } = section(document.meta, "ignored");
    const lost = [...names, ...(Array.isArray(ids) ? ids : [])].map((name) => `${name}`.toLowerCase());
    if ("weights" in section(document.meta, "dropped")) lost.push("weight");
    const isLost = /^\d+$/.test(asked) ? lost.length > 0 : lost.includes(asked.toLowerCase());
    const isOther = `${attribute}`.toLowerCase() !== asked.toLowerCase();
    if (attribute === undefined ? !document.edge_colours || isLost : isOther) {
      throw gone("--edge-colour-attribute", `does not have the attribute ${quoted(asked)}`);
    }
  }
  if (multigraph && isSimplified(document)) throw gone("--multigraph", "has lost its loops or repeated edges");
}

/**
 * A document for a problem that counts everything: as it is, or without the edge colours if none are asked for.
 * @param {Record<string, any>} document
 * @param {Multigraph | undefined} multigraph
 * @param {Reading} reading
 */
export function admitDocument(document, multigraph, reading) {
  const { edgeColourAttribute: asked, strict } = reading;
  const { edge_colours, meta = {}, ...rest } = document;
  const ignored = section(meta, "ignored");
  const names = Array.isArray(ignored.edge_attributes) ? ignored.edge_attributes : [];
  refuseWhatIsGone(document, names, reading);
  const lost = names.find((name) => !Object.hasOwn(section(ignored, "shared_values"), name));
  if (strict && asked !== "" && lost !== undefined) {
    throw new Fault("file.strict", "", `--strict refuses this: the edge attribute ${quoted(`${lost}`)} was left out`);
  }
  if (asked !== "" || !edge_colours || !multigraph) return document;
  const { directed, edges, pairs } = multigraph;
  const { edge_colours: _, ...others } = meta;
  return {
    ...rest,
    ...(pairs.length === edges.length && { kind: directed ? "digraph" : "graph" }),
    meta: { ...others, ignored: { ...ignored, edge_attributes: ["colour"] } },
  };
}

/**
 * The document of the underlying graph, for a problem that takes no multigraph.
 * @param {Record<string, any>} document
 * @param {Multigraph} multigraph
 * @param {Reading} reading
 */
export function admitUnderlying({ edge_colours, meta = {}, ...document }, { directed, edges, pairs }, reading) {
  const loops = edges.filter(([u, v]) => u === v).length;
  const counts = { loops, repeated_edges: edges.length - pairs.length - loops };
  if (reading.strict) refuseToDrop(counts, [], false);
  const { edge_colours: _, ...rest } = meta;
  const dropped = filled({ ...section(meta, "dropped"), ...filled(counts) });
  const ignored = filled({ ...section(meta, "ignored"), ...(edge_colours && { edge_attributes: ["colour"] }) });
  const kind = directed ? "digraph" : "graph";
  return {
    ...document,
    kind,
    [directed ? "arcs" : "edges"]: pairs,
    meta: { ...rest, ...filled({ dropped, ignored }) },
  };
}
