// From the bytes of a certificate to its verdict.

import { PROBLEMS } from "./catalogue.mjs";
import { Fault, quoted, Refuted, within } from "./faults.mjs";
import { admitDocument, admitUnderlying } from "./formats/admission.mjs";
import { kindOf, LATEST_VERSION, version } from "./kinds/document.mjs";
import { multigraphIn } from "./kinds/multigraphs.mjs";
import { areReadUnevenly, clashingTexts, findKind, matchInputs, readInput } from "./matching.mjs";
import { countsEverything, notesOn } from "./omissions.mjs";
import { Report } from "./problem.mjs";
import { anyObject, expected, list, nothing, oneOf, record, refined, string, versionOf } from "./shapes.mjs";
import { statementOf } from "./statement.mjs";
import { digest } from "./text/digest.mjs";
import { isObject, parseJson } from "./text/json.mjs";
/** @import { Reading } from "./formats/admission.mjs" */
/** @import { Accepted, Input } from "./kinds/inputs.mjs" */
/** @import { Limits } from "./limits.mjs" */
/** @import { AnyProblem, Claim } from "./problem.mjs" */

/**
 * @typedef {object} Verdict
 * @property {"valid" | "invalid" | "malformed" | "undecided"} verdict
 * @property {Claim[]} claims
 * @property {string} statement
 * @property {string[]} notes
 * @property {string} [problem]
 * @property {Record<string, unknown>} [parameters]
 * @property {string[]} [inputs]
 * @property {{code: string, pointer: string, message: string}} [error]
 */
/**
 * @typedef {object} Outcome
 * @property {Verdict} verdict
 * @property {string[]} [names] Those of the claims' vertices.
 * @property {Record<string, unknown>} [answer] As it was written.
 * @property {Record<string, unknown>} [witness] Likewise.
 * @property {Input[]} [inputs] Those that the claims were checked on.
 * @property {() => string} [digest]
 */
/** @typedef {Input | ((reading: Reading) => Input)} Supplied A table is read once the problem is known. */

const envelope = record(
  { gdformat: version, kind: oneOf("certificate"), problem: string, inputs: list(anyObject), answer: anyObject },
  { parameters: anyObject, witness: anyObject, meta: anyObject },
);

const digestText = refined(string, (text) => {
  if (!/^sha256:[0-9a-f]{64}$/.test(text)) throw expected("sha256: and 64 lower-case hexadecimal digits");
  return text;
});
const reference = record({ kind: oneOf("reference"), digest: digestText }, {});

/**
 * A top-level document, which is not yet checked beyond its version and kind.
 * @param {Uint8Array} bytes
 * @param {Limits} limits
 */
export function parseDocument(bytes, limits) {
  const document = anyObject.read(parseJson(bytes, limits), limits);
  if (!("gdformat" in document)) throw expected('the member "gdformat"');
  if (typeof document.gdformat === "number" && (document.gdformat < 1 || document.gdformat > LATEST_VERSION)) {
    throw new Fault("unsupported.version", "/gdformat", `version ${document.gdformat} is unknown to this checker`);
  }
  kindOf(document, limits);
  return document;
}

/**
 * @template T
 * @param {Accepted<T>} accepted
 * @param {Input} input
 * @param {Limits} limits
 */
function convert(accepted, input, limits) {
  const converter = accepted.get(input.kind);
  if (!converter) throw new Fault("form.schema", "/kind", `this problem takes no ${input.kind}`);
  return converter(input, limits);
}

/** @param {string} name @param {unknown} className */
function findProblem(name, className) {
  const named = PROBLEMS.filter((problem) => problem.name === name);
  const found = named.find((problem) => problem.class === className);
  if (found) return found;
  if (!named.length)
    throw new Fault("unsupported.problem", "/problem", `the problem ${quoted(name)} is unknown to this checker`);
  if (!named[0].class) throw new Fault("form.schema", "/parameters/class", "this problem takes no class");
  if (typeof className !== "string") throw new Fault("form.schema", "/parameters", "expected a class, as a string");
  throw new Fault(
    "unsupported.problem",
    "/parameters/class",
    `the class ${quoted(className)} is unknown to this checker`,
  );
}

/**
 * Throws a Fault if no claim can be looked at.
 * @param {Uint8Array} bytes
 * @param {Supplied[]} supplied
 * @param {Limits} limits
 * @param {Omit<Reading, "wanted" | "countsEverything">} [flags]
 * @returns {Outcome}
 */
export function verifyCertificate(bytes, supplied, limits, flags = {}) {
  const document = parseDocument(bytes, limits);
  if (document.kind !== "certificate") {
    findKind(document.kind)?.read(document, limits);
    throw new Fault("form.not-certificate", "/kind", `this is a ${document.kind}, which claims nothing`);
  }
  const { class: className, ...others } = isObject(document.parameters) ? document.parameters : {};
  const problem = findProblem(
    within("problem", () => string.read(document.problem, limits)),
    className,
  );
  const fields = envelope.read(document, limits);
  const parameters = within("parameters", () => (problem.parameters ?? nothing).read(others, limits));
  if (fields.inputs.length !== problem.inputs.length) {
    throw new Fault("form.schema", "/inputs", `expected ${problem.inputs.length}, not ${fields.inputs.length}`);
  }
  /**
   * @template T
   * @param {number} i
   * @param {() => T} work
   */
  const atInput = (i, work) => within("inputs", () => within(i, work));
  const held = fields.inputs.map((input, i) =>
    atInput(i, () => (input.kind === "reference" ? reference.read(input, limits) : readInput(input, limits))),
  );
  const convertAll = (/** @type {(Input | null)[]} */ all) =>
    all.map((input, i) => input && atInput(i, () => convert(problem.inputs[i], input, limits)));
  let known = held.map((input) => ("content" in input ? input : null));
  let inputs = convertAll(known);
  const answer = within("answer", () => problem.answer.read(fields.answer, limits));
  const witness = within("witness", () => problem.witness.read(fields.witness ?? {}, limits));
  const needed = lowestVersion(fields, problem);
  if (needed > fields.gdformat) throw new Fault("form.schema", "/gdformat", `a member needs version ${needed}`);

  const digests = held.map((input) => input.digest);
  /** @type {string[]} */
  let notes = [];
  /** @type {Omit<Claim, "name"> | undefined} */
  let obstacle;
  try {
    if (supplied.length) {
      const given = supplied.map((input, i) => {
        const wanted = wantedFor(problem.inputs[0], fields.inputs[i]?.kind);
        return admitted(input, { ...flags, wanted, countsEverything: countsEverything(problem) }, limits);
      });
      ({ inputs: known, notes } = matchInputs(held, given, limits, Boolean(flags.strict)));
      if (given.length === 2 && areReadUnevenly(given[0], given[1])) {
        const message = "one supplied input keeps its loops or repeats, and the other has lost its; pass --multigraph";
        throw new Refuted("answer.other-input", "/inputs", message);
      }
      inputs = convertAll(known);
    }
    obstacle = noInput(known);
    const texts = known[0] && known[1] && clashingTexts(known[0], known[1]);
    if (texts) {
      const message = `the inputs give one colour to two texts, ${texts.join(" and ")}`;
      throw new Refuted("answer.other-input", "/inputs", message);
    }
  } catch (error) {
    if (!(error instanceof Refuted)) throw error;
    obstacle = { status: "refuted", code: error.code, pointer: error.pointer, message: error.message };
  }
  const names = known[0]?.names;
  /** @type {Record<string, any>[]} */
  const written = known.map((input, i) => input?.document ?? fields.inputs[i]);
  const report = new Report(problem.claims, names, written[0].meta?.transposed === true);
  if (obstacle) report.claims = problem.claims.map((name) => ({ name, ...obstacle }));
  else problem.check(report, { inputs, answer, witness, parameters, limits });

  const statuses = report.claims.map((claim) => claim.status);
  /** @type {Verdict} */
  const verdict = {
    verdict: statuses.includes("refuted") ? "invalid" : statuses.includes("unchecked") ? "undecided" : "valid",
    claims: report.claims,
    problem: problem.name,
    ...(Object.keys(fields.parameters ?? {}).length ? { parameters: fields.parameters } : {}),
    inputs: digests,
    statement: statementOf(problem, fields, written),
    notes: [...notes, ...notesOn(fields, written)],
  };
  const checked = obstacle ? [] : known.filter((input) => input !== null);
  return {
    verdict,
    names,
    answer: fields.answer,
    witness: fields.witness,
    inputs: checked,
    digest: () => digest(canonical(fields, problem)),
  };
}

/** @param {Supplied} input @param {Reading} reading @param {Limits} limits */
function admitted(input, reading, limits) {
  if (typeof input === "function") return input(reading);
  const multigraph = multigraphIn(input);
  if (reading.countsEverything) {
    const document = admitDocument(input.document, multigraph, reading);
    return document === input.document ? input : readInput(document, limits);
  }
  return multigraph ? readInput(admitUnderlying(input.document, multigraph, reading), limits) : input;
}

/** @param {Accepted<unknown>} accepted @param {unknown} heldKind @returns {Reading["wanted"]} */
function wantedFor(accepted, heldKind) {
  if (accepted.has("matrix") && !accepted.has("graph")) return "matrix";
  return heldKind === "digraph" || heldKind === "multidigraph" ? "digraph" : "graph";
}

/** @param {(Input | null)[]} known @returns {Omit<Claim, "name"> | undefined} */
function noInput(known) {
  if (!known.includes(null)) return undefined;
  const message = "the input is named by its digest, and was not supplied";
  return { status: "unchecked", code: "unchecked.no-input", pointer: `/inputs/${known.indexOf(null)}`, message };
}

/** @param {ReturnType<typeof envelope.read>} fields @param {AnyProblem} problem */
function canonical({ parameters = {}, inputs, answer, witness = {}, ...rest }, problem) {
  const result = {
    ...rest,
    ...(Object.keys(parameters).length ? { parameters } : {}),
    inputs: inputs.map((input) => findKind(input.kind)?.canonical(input) ?? input),
    answer: problem.answer.canonical?.(answer) ?? answer,
    witness: problem.witness.canonical?.(witness) ?? witness,
  };
  return { ...result, gdformat: lowestVersion(result, problem) };
}

/**
 * @param {{parameters?: unknown, inputs: Record<string, unknown>[], answer: unknown, witness?: unknown}} parts
 * @param {AnyProblem} problem
 */
function lowestVersion({ parameters = {}, inputs, answer, witness = {} }, problem) {
  return Math.max(
    versionOf(problem.parameters, parameters),
    ...inputs.map((input) => versionOf(findKind(input.kind), input)),
    versionOf(problem.answer, answer),
    versionOf(problem.witness, witness),
  );
}
