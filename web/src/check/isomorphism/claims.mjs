// The problems `isomorphism` and `canonical-form`, for any class.

import { Refuted, Unchecked } from "../../faults.mjs";
import { Budget } from "../../limits.mjs";
import { needed, problem } from "../../problem.mjs";
import { boolean, record, string } from "../../shapes.mjs";
import { decided, shortened } from "../../wording.mjs";
/** @import { Accepted } from "../../kinds/inputs.mjs" */
/** @import { Shape } from "../../shapes.mjs" */

const LONGEST_CODE = 60;

/**
 * How graphs, or matrices, are mapped.
 * @template I, M
 * @typedef {object} Mappings
 * @property {Accepted<I>} inputs
 * @property {Shape<M>} shape
 * @property {(first: I, second: I, mapping: M) => void} checkIsomorphism
 * @property {(input: I, labelling: M, colours: number[]) => void} checkLabelling
 */
/**
 * @template I, M, E
 * @typedef {object} CodedClass
 * @property {string} name
 * @property {Mappings<I, M>} mappings
 * @property {number | ((input: I) => number)} sections How many come before the colours.
 * @property {(input: I, labelling: M, sections: number[][]) => void} checkEncoded
 * @property {Shape<E>} evidence
 * @property {(input: I, evidence: E, pointer: string, budget: Budget) => number[][] | null} encode Gives the sections
 *   and the colours, or null for a non-member.
 * @property {Shortcut<I>} [shortcut]
 */
/**
 * A way to tell two inputs apart without their codes.
 * @template I
 * @typedef {object} Shortcut
 * @property {{differ_in: Shape<string>}} members What it adds to the witness.
 * @property {(inputs: I[], witness: {differ_in?: string}, budget: Budget) => "proved" | "replayed" | null} check Gives
 *   null if the witness leaves it to the codes.
 */

/** @param {string} message */
export const badCode = (message) => new Refuted("answer.code", "/answer/code", message);

/** @param {string} message @param {number[]} [vertices] */
export const notEncoded = (message, vertices) => new Refuted("answer.not-encoded", "/answer/code", message, vertices);

/** @param {string} code @param {string} className */
function parseCode(code, className) {
  const prefix = `${className}:1:`;
  if (!code.startsWith(prefix)) throw badCode(`the code must begin with ${prefix}`);
  const sections = code.slice(prefix.length).split(";");
  if (sections[sections.length - 1].split(",").every((word) => word === "0"))
    throw badCode("colours that are all 0 are left out");
  return sections.map((section) =>
    (section ? section.split(",") : []).map((word) => {
      const number = Number(word);
      if (!Number.isSafeInteger(number) || String(number) !== word)
        throw badCode("a section is not a list of plain integers");
      return number;
    }),
  );
}

/**
 * @template I, M, E
 * @param {CodedClass<I, M, E>} coded
 */
export function codeProblems(coded) {
  const { name, mappings, evidence, shortcut, sections: count } = coded;
  const countFor = typeof count === "number" ? () => count : count;

  /** @param {I} input @param {E} given @param {string} pointer @param {Budget} budget */
  const codeOf = (input, given, pointer, budget) => {
    const sections = coded.encode(input, given, pointer, budget);
    if (sections?.[countFor(input)].every((colour) => colour === 0)) sections[countFor(input)] = [];
    return sections && `${name}:1:${sections.join(";")}`;
  };

  const isomorphism = problem({
    name: "isomorphism",
    statement({ isomorphic }, noun) {
      const pair = `the two ${noun.endsWith("matrix") ? `${noun.slice(0, -1)}ces` : `${noun}s`}`;
      return decided(isomorphic, `${pair} are isomorphic`, `${pair} are not isomorphic`);
    },
    class: name,
    inputs: [mappings.inputs, mappings.inputs],
    answer: record({}, { isomorphic: boolean, mapping: mappings.shape }),
    witness: record({}, { first: evidence, second: evidence, ...shortcut?.members }),
    claims: ["isomorphism"],
    check(report, { inputs, answer, witness, limits }) {
      report.claim("isomorphism", () => {
        if (needed(answer.isomorphic, "the answer")) {
          return mappings.checkIsomorphism(inputs[0], inputs[1], needed(answer.mapping, "the mapping"));
        }
        if (answer.mapping)
          throw new Refuted("answer.inconsistent", "/answer/mapping", "inputs that are not isomorphic have no mapping");
        const budget = new Budget(limits);
        const status = shortcut?.check(inputs, witness, budget);
        if (status) return status;
        const given = [witness.first, witness.second].map((part) => needed(part, "the evidence about an input"));
        const [first, second] = ["first", "second"].map((which, i) =>
          codeOf(inputs[i], given[i], `/witness/${which}`, budget),
        );
        if (!first && !second) throw new Unchecked("neither input is in the class, so no code tells them apart");
        if (first === second)
          throw new Refuted("answer.isomorphic", "/answer/isomorphic", "the inputs have the same code");
        return "replayed";
      });
    },
  });

  const canonicalForm = problem({
    name: "canonical-form",
    statement({ code }, noun) {
      const shown = code === undefined ? "left open" : shortened(code.replace(/[^!-~]/gu, "?"), LONGEST_CODE);
      return `The canonical code of the ${noun} is ${shown}`;
    },
    class: name,
    inputs: [mappings.inputs],
    answer: record({}, { code: string, labelling: mappings.shape }),
    witness: evidence,
    claims: ["encodes", "canonical"],
    check(report, { inputs: [input], answer, witness, limits }) {
      report.claim("encodes", () => {
        const sections = parseCode(needed(answer.code, "the code"), name);
        const labelling = needed(answer.labelling, "the labelling");
        mappings.checkLabelling(input, labelling, sections[sections.length - 1]);
        if (sections.length !== countFor(input) + 1)
          throw badCode(`the code must have ${countFor(input) + 1} sections`);
        coded.checkEncoded(input, labelling, sections);
      });
      if (answer.code === undefined) return;
      report.claim("canonical", () => {
        const code = codeOf(input, witness, "/witness", new Budget(limits));
        if (!code)
          throw new Refuted("answer.not-member", "/answer/code", "the input is not in the class, and has no code");
        if (code !== answer.code)
          throw new Refuted("answer.not-canonical", "/answer/code", "the input's canonical code is another");
        return "replayed";
      });
    },
  });

  return [isomorphism, canonicalForm];
}
