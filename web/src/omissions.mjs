// What reading left out of the inputs, in words: as a clause of the statement, and as notes.

import { isObject } from "./text/json.mjs";

/** @typedef {Record<string, any>} Written A part of a certificate as it was written, known to have its shape. */

const MOST_COUNTS = 12;
const MOST_NAMES = 100;
const LONGEST_NAME = 60;
const NAMED = ["vertex_attributes", "edge_attributes", "ids_and_positions"];
const FROM_READING = ["dropped", "ignored", "colours", "edge_colours", "transposed"];

/**
 * A member of `meta` that is an object, or an empty one.
 * @param {Written | undefined} holder
 * @param {string} name
 * @returns {Written}
 */
export const section = (holder, name) => (isObject(holder?.[name]) ? holder[name] : {});

/**
 * Whether the answer depends on colours, loops, repeats and weights.
 * @param {{name: string}} problem
 */
export const countsEverything = ({ name }) => name === "isomorphism" || name === "canonical-form";

/**
 * The clause about what was left out and could change the answer, or nothing.
 * @param {{name: string}} problem
 * @param {Written[]} inputs
 */
export function qualification(problem, inputs) {
  const gone = new Set(inputs.flatMap((input) => [...counts(input), ...names(input)]).map(([name]) => name));
  const isExact = countsEverything(problem);
  const ignored = ["directions"];
  if (isExact || problem.name === "max-cut") ignored.push("weights");
  if (isExact) ignored.push("vertex_attributes", "edge_attributes");
  const words = ignored.filter((name) => gone.has(name)).map((name) => name.replace("_", " "));
  const listed = [words.slice(0, -1).join(", "), words.at(-1)].filter(Boolean).join(" and ");
  return asSimple(inputs, gone, isExact) + (listed && `, with ${listed} ignored`);
}

/** @param {Written[]} inputs @param {Set<string>} gone @param {boolean} isExact */
function asSimple(inputs, gone, isExact) {
  if (!gone.has("loops") && !gone.has("repeated_edges")) return "";
  const noun = inputs[0].kind.endsWith("digraph") ? "digraph" : "graph";
  let clause = inputs.length === 1 && inputs[0].kind !== "sandwich" ? `, as a simple ${noun}` : `, as simple ${noun}s`;
  if (inputs.some((input) => input.edge_colours?.length)) clause += " in each edge colour";
  return noun === "digraph" && isExact && !gone.has("loops") ? `${clause} but for loops` : clause;
}

/**
 * What was left out of the inputs when they were read, and where there is data that nothing checks.
 * @param {Written} certificate
 * @param {Written[]} inputs
 */
export function notesOn(certificate, inputs) {
  /** @param {Written | undefined} part */
  const metaKeys = (part) => Object.keys(part?.meta ?? {});
  const notes = [];
  const unchecked = metaKeys(certificate).length ? ["the certificate"] : [];
  for (const [i, input] of inputs.entries()) {
    const noun = inputs.length === 1 ? "the input" : ["the first input", "the second input"][i];
    const items = [...counts(input).slice(0, MOST_COUNTS), ...names(input)];
    const lost = items.map(([name, what]) => `${name.replaceAll("_", " ")} (${what})`).join(", ");
    if (lost) notes.push(`When ${noun} was read, this was dropped: ${lost}.`);
    if (metaKeys(input).some((key) => !FROM_READING.includes(key))) unchecked.push(noun);
  }
  const documents = Object.values(certificate.answer.rest ?? certificate.answer).filter(
    (part) => typeof part.kind === "string",
  );
  if (documents.some((part) => metaKeys(part).length)) unchecked.push("the answer");
  if (unchecked.length) notes.push(`Nothing in \`meta\` of ${unchecked.join(" or ")} is checked.`);
  return notes;
}

/**
 * A sandwich made of two files has those of each.
 * @param {Written} input
 * @param {string} name
 */
const sections = ({ meta }, name) =>
  [meta, section(meta, "required"), section(meta, "allowed")].map((holder) => section(holder, name));

/** @param {Written} input @returns {[string, unknown][]} */
const counts = (input) =>
  sections(input, "dropped")
    .flatMap((each) => Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1)))
    .filter(([name, count]) => typeof count === "number" && /^[a-z_]{1,30}$/.test(name));

/** @param {Written} input @returns {[string, unknown][]} */
const names = (input) =>
  sections(input, "ignored").flatMap((each) =>
    NAMED.filter((key) => Array.isArray(each[key]) && each[key].length).map(
      (key) => /** @type {[string, unknown]} */ ([key, listed(each[key])]),
    ),
  );

/**
 * Anyone may have written them, so they keep only what cannot pass for more than a name.
 * @param {unknown[]} all
 */
function listed(all) {
  const shown = all.slice(0, MOST_NAMES).map((name) =>
    Array.from(typeof name === "string" ? name.slice(0, 2 * LONGEST_NAME) : "?")
      .slice(0, LONGEST_NAME)
      .join("")
      .replace(/[^\p{L}\p{N}_ .:'/+-]/gu, "?"),
  );
  return [...shown, ...(all.length > MOST_NAMES ? ["…"] : [])].join(", ");
}

/** @param {Record<string, any>} document */
export const hasLoopsAsColours = ({ meta }) =>
  Object.values(section(section(meta, "colours"), "names")).some(
    (text) => typeof text === "string" && text.endsWith(" with a loop"),
  );

/**
 * Whether it had loops or repeated edges that are no longer edges.
 * @param {Record<string, any>} document
 */
export const isSimplified = (document) =>
  ["loops", "repeated_edges"].some((name) => name in section(document.meta, "dropped")) || hasLoopsAsColours(document);
