// What a certificate claims, in one sentence.

import { countsEverything, qualification } from "./omissions.mjs";
/** @import { AnyProblem } from "./problem.mjs" */
/** @import { Written } from "./omissions.mjs" */

/** @param {AnyProblem} problem @param {Written} certificate @param {Written[]} inputs */
export function statementOf(problem, certificate, inputs) {
  const sentence = problem.statement(certificate.answer, nounFor(problem, inputs), certificate.parameters);
  return `${sentence}${qualification(problem, inputs)}.`;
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

/**
 * The statement, put so that only a valid one reads as a fact.
 * @param {{verdict: string, statement: string, claims: unknown[]}} verdict
 */
export function headline({ verdict, statement, claims }) {
  if (verdict === "valid" || !claims.length || statement.includes(" left open")) return statement;
  return `It is claimed that ${statement[0].toLowerCase()}${statement.slice(1)}`;
}
