// What a certificate claims, in one sentence.

import { countsEverything, qualification } from "./omissions.mjs";
/** @import { AnyProblem } from "./problem.mjs" */
/** @import { Written } from "./omissions.mjs" */

const MOST_NUMBERS = 12;
const LONGEST_CODE = 60;

/** @type {Record<string, string>} */
const MEMBERS = {
  cograph: "a cograph",
  "distance-hereditary": "distance-hereditary",
  nlc2: "an NLC-2 graph",
  interval: "an interval graph",
  "proper-interval": "a proper interval graph",
  "helly-circular-arc": "a Helly circular-arc graph",
  "proper-circular-arc": "a proper circular-arc graph",
  circle: "a circle graph",
  "circular-arc": "a circular-arc graph",
  "concave-round": "concave-round",
  "convex-round": "convex-round",
  chordal: "chordal",
  split: "a split graph",
  threshold: "a threshold graph",
  "trivially-perfect": "trivially perfect",
  comparability: "a comparability graph",
  permutation: "a permutation graph",
};

/** @param {boolean | undefined} decision @param {string} yes @param {string} no */
function decided(decision, yes, no) {
  if (decision === undefined) return `It is left open whether ${yes}.`;
  const said = decision ? yes : no;
  return `${said[0].toUpperCase()}${said.slice(1)}.`;
}

/** @param {number | undefined} lower @param {number | undefined} upper */
function range(lower, upper) {
  if (lower === undefined) return upper === undefined ? "left open" : `at most ${upper}`;
  if (upper === undefined) return `at least ${lower}`;
  return lower === upper ? `${lower}` : `between ${lower} and ${upper}`;
}

/** @param {Written} answer */
const optimum = ({ value, lower_bound, upper_bound }) => value ?? range(lower_bound, upper_bound);

/** @param {string} text @param {number} length */
function shortened(text, length) {
  const characters = Array.from(text.slice(0, 2 * length + 2));
  return characters.slice(0, length).join("") + (characters.length > length ? "…" : "");
}

/** @param {unknown[]} numbers */
function listed(numbers) {
  const texts = numbers.slice(0, MOST_NUMBERS).map((number) => shortened(`${number}`, 20));
  return [...texts, ...(numbers.length > MOST_NUMBERS ? ["…"] : [])].join(", ") || "none";
}

/** @param {number} count @param {string} one @param {string} many */
const counted = (count, one, many) => `${count} ${count === 1 ? one : many}`;

/** @param {AnyProblem} problem @param {Written} certificate @param {Written[]} inputs */
export function statementOf(problem, certificate, inputs) {
  return `${sentence(problem, certificate, nounFor(problem, inputs)).slice(0, -1)}${qualification(problem, inputs)}.`;
}

/** @param {AnyProblem} problem @param {Written[]} inputs */
function nounFor(problem, inputs) {
  if (problem.inputs[0].has("matrix")) return inputs[0].meta?.transposed === true ? "transposed matrix" : "matrix";
  let noun = ["digraph", "multidigraph", "bi-parse-tree"].includes(inputs[0].kind) ? "digraph" : "graph";
  if (!countsEverything(problem)) return noun;
  const hasColours = inputs.some((input) => input.colours?.some(Boolean));
  if (inputs.some((input) => input.edge_colours?.some(Boolean))) {
    return `${hasColours ? "vertex- and " : ""}edge-coloured ${noun}`;
  }
  if (inputs.some((input) => input.kind.startsWith("multi"))) noun = `multi${noun}`;
  return hasColours ? `coloured ${noun}` : noun;
}

/** @param {AnyProblem} problem @param {Written} certificate @param {string} noun */
function sentence(problem, { answer, parameters }, noun) {
  const isMatrix = noun.endsWith("matrix");
  /** @param {string} article @param {string} thing */
  const existence = (article, thing) =>
    decided(answer.exists, `the ${noun} has ${article} ${thing}`, `the ${noun} has no ${thing}`);
  const satisfaction = () =>
    decided(answer.exists, `the ${noun} satisfies the formula`, `the ${noun} does not satisfy the formula`);
  switch (problem.name) {
    case "modular-decomposition":
    case "split-decomposition":
      return `The tree is the ${problem.name.replace("-", " ")} of the ${noun}.`;
    case "bijoin-decomposition":
      return `The tree is the bi-join decomposition of the ${noun}.`;
    case "pc-decomposition":
      return answer.member ? `The tree is the PC tree of the ${noun}.` : `The ${noun} does not have circular ones.`;
    case "tree-decomposition":
      return `The tree decomposition has width ${answer.width}, and the treewidth of the graph is ${range(answer.lower_bound, answer.width)}.`;
    case "rank-decomposition":
    case "linear-rank-decomposition":
    case "rank-cost-decomposition":
    case "linear-rank-cost-decomposition": {
      const linear = problem.name.startsWith("linear") ? "linear " : "";
      const tree = `The ${linear}tree has width ${answer.width}${answer.cost ? ` and cost ${listed([answer.cost])}` : ""}`;
      return `${tree}, and the ${linear}rank-width of the ${noun} is ${range(answer.lower_bound, answer.width)}.`;
    }
    case "recognition":
      return isMatrix
        ? `The ${noun} ${answer.member ? "has" : "does not have"} ${parameters.class.replace("-", " ")}.`
        : decided(
            answer.member,
            `the ${noun} is ${MEMBERS[parameters.class]}`,
            `the ${noun} is not ${MEMBERS[parameters.class]}`,
          );
    case "isomorphism": {
      const pair = `the two ${isMatrix ? `${noun.slice(0, -1)}ces` : `${noun}s`}`;
      return decided(answer.isomorphic, `${pair} are isomorphic`, `${pair} are not isomorphic`);
    }
    case "canonical-form": {
      const code = answer.code?.replace(/[^!-~]/gu, "?");
      return `The canonical code of the ${noun} is ${code === undefined ? "left open" : shortened(code, LONGEST_CODE)}.`;
    }
    case "homogeneous-set": {
      const rest = "graph of the sandwich has a homogeneous set";
      return decided(answer.exists, `some ${rest}`, `no ${rest}`);
    }
    case "fewest-deletions": {
      const [items, goal] = isMatrix
        ? [noun === "matrix" ? "rows" : "columns", `has ${parameters.class.replace("-", " ")}`]
        : ["vertices", `is ${MEMBERS[parameters.class]}`];
      return `The least number of ${items} to remove so that the ${noun} ${goal} is ${optimum(answer)}.`;
    }
    case "chromatic-number":
      return `The chromatic number of the ${noun} is ${optimum(answer)}.`;
    case "chromatic-polynomial":
      return answer.coefficients
        ? `The coefficients of the ${noun}'s chromatic polynomial, from the constant term up, are ${listed(answer.coefficients)}.`
        : `The chromatic polynomial of the ${noun} is left open.`;
    case "defective-colouring":
      return `The least defect of the ${noun} with ${counted(parameters.colours, "colour", "colours")} is ${optimum(answer)}.`;
    case "max-cut":
      return `The size of a maximum cut of the ${noun} is ${optimum(answer)}.`;
    case "hamiltonian-path":
      return existence("a", "Hamiltonian path");
    case "min-leaf-outbranching":
      return existence("an", `outbranching with at most ${counted(parameters.leaves, "leaf", "leaves")}`);
    case "mso-check":
      return satisfaction();
    case "mso-min-degree":
      if (answer.exists === false) return satisfaction();
      return `The least degree of sets that satisfy the formula in the ${noun} is ${optimum(answer)}.`;
    case "mso-partition": {
      const values = answer.values ? listed(answer.values) : "left open";
      return `The numbers of parts, each satisfying the formula, into which the ${noun} divides are ${values}.`;
    }
  }
  throw new Error(`${problem.name} has no statement`);
}

/**
 * The statement, put so that only a valid one reads as a fact.
 * @param {{verdict: string, statement: string, claims: unknown[]}} verdict
 */
export function headline({ verdict, statement, claims }) {
  if (verdict === "valid" || !claims.length || statement.includes(" left open")) return statement;
  return `It is claimed that ${statement[0].toLowerCase()}${statement.slice(1)}`;
}
