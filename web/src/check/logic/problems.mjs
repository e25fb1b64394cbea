// The problems that take a formula.

import { Refuted, Unchecked } from "../../faults.mjs";
import { DIGRAPHS } from "../../kinds/inputs.mjs";
import { Budget } from "../../limits.mjs";
import { needed, problem } from "../../problem.mjs";
import { boolean, decimal, dictionary, ids, list, record, refined, since, size, string } from "../../shapes.mjs";
import { indexOfEach, inverseIfPermutation } from "../../structures/arrays.mjs";
import { decided, listed, optimum } from "../../wording.mjs";
import { bounds, checkOptimum } from "../optimisation/bounds.mjs";
import { Evaluation, FALSE, TRUE, UNKNOWN } from "../replays/logic/evaluation.mjs";
import { countOverSubsets } from "../replays/logic/subsets.mjs";
import { encodeFormula } from "../encodings/logic.mjs";
import { checkProof, proof } from "../proofs/lrat.mjs";
import { rankTree } from "../rank/decomposition.mjs";
import { TreeEvaluation } from "../replays/logic/on-tree.mjs";
import { checkGuide } from "../replays/optimisation/tables.mjs";
import { coreOf, isFirstOrder } from "./core.mjs";
import { badFormula, parseFormula } from "./formula.mjs";
/** @import { Digraph } from "../../structures/graph.mjs" */
/** @import { Limits } from "../../limits.mjs" */
/** @import { Tree } from "../../structures/tree.mjs" */
/** @import { Formula, Variable } from "./formula.mjs" */

/** @typedef {ReturnType<typeof parseFormula>} Parsed */

const formula = refined(string, parseFormula);
const tree = since(2, rankTree);
const satisfied = { exists: boolean, sets: dictionary(ids) };

/** What the steps of one claim work with. */
class Means {
  /** @param {Digraph} graph @param {Tree | undefined} tree @param {Limits} limits */
  constructor(graph, tree, limits) {
    this.graph = graph;
    this.tree = tree;
    this.limits = limits;
    this.budget = new Budget(limits);
    /** @type {"proved" | "replayed"} */
    this.status = "proved";
  }

  /** Begins a replay, and gives the means to take it along the tree if there are any. */
  replay() {
    this.status = "replayed";
    checkGuide(this.graph.n, this.tree);
    return this.tree && this.graph.n > 1 ? new TreeEvaluation(this.graph, this.tree, this.budget) : undefined;
  }

  /**
   * The index of the first choice of members of which the formula is false, or -1.
   * @param {Formula} formula
   * @param {Variable[]} sets
   * @param {number[][][]} choices
   */
  firstToFail(formula, sets, choices) {
    /** @param {Budget} budget */
    const plainly = (budget) => {
      const holds = testOfSets(new Evaluation(this.graph, budget), formula, sets);
      return choices.findIndex((members) => !holds(members));
    };
    const core = coreOf(formula);
    if (isFirstOrder(core)) {
      try {
        return plainly(this.tree ? new Budget({ ...this.limits, steps: this.limits.steps / 8 }) : this.budget);
      } catch (error) {
        if (!(this.tree && error instanceof Unchecked)) throw error;
      }
    }
    const holds = this.replay()?.test(core, sets);
    return holds ? choices.findIndex((members) => !holds(members)) : plainly(this.budget);
  }
}

/** @param {Evaluation} evaluation @param {Formula} formula @param {Variable[]} sets */
function testOfSets(evaluation, formula, sets) {
  const test = evaluation.compile(formula);
  return (/** @type {number[][]} */ members) => {
    /** @param {number} value */
    const mark = (value) => sets.forEach((set, i) => members[i].forEach((v) => (evaluation.set(set)[v] = value)));
    mark(TRUE);
    const holds = test() === TRUE;
    mark(FALSE);
    return holds;
  };
}

/**
 * The steps of `existence`.
 * @param {Means} means
 * @param {Parsed} parsed
 * @param {{exists?: boolean, sets?: Map<string, number[]>}} answer
 */
function checkExistence(means, { whole, free, solution, body }, { exists, sets }) {
  if (!exists && sets) throw new Refuted("answer.inconsistent", "/answer/sets", "only a yes has sets");
  if (!needed(exists, "the answer")) {
    const evaluation = new Evaluation(means.graph, means.budget);
    if (!(means.replay()?.isSatisfiable(whole, free) ?? evaluation.search(solution, evaluation.compile(body)))) return;
    throw new Refuted("answer.exists", "/answer/exists", "the formula can be satisfied");
  }
  /** @type {Map<string, number[]>} */
  const given = solution.length ? needed(sets, "the choice of sets") : (sets ?? new Map());
  if (given.size !== solution.length || solution.some(({ name }) => !given.has(name))) {
    throw new Refuted(
      "answer.set",
      "/answer/sets",
      `expected the sets: ${solution.map(({ name }) => name).join(", ") || "none"}`,
    );
  }
  const members = solution.map(({ name }) => given.get(name) ?? []);
  const broken = solution.find((_, i) => !indexOfEach(members[i], means.graph.n));
  if (broken) throw new Refuted("answer.set", `/answer/sets/${broken.name}`, "expected distinct vertices of the graph");
  if (means.firstToFail(body, solution, [members]) >= 0)
    throw new Refuted("answer.not-model", "/answer", "the formula does not hold");
}

/** @param {Digraph} graph @param {Parsed} parsed @param {{lemmas: string}} given @param {Limits} limits */
function checkUnsatisfiable(graph, { free, solution, body }, given, limits) {
  const core = coreOf(body);
  if (!isFirstOrder(core))
    throw new Refuted("witness.proof", "/witness/proof", "a proof needs all set quantifiers leading and existential");
  const sets = [...free.toSorted((a, b) => (a.name < b.name ? -1 : 1)), ...solution.slice(free.length)];
  checkProof(given, limits, (cnf) => encodeFormula(cnf, graph, sets, core));
}

/** @param {boolean | undefined} exists @param {string} noun */
const satisfaction = (exists, noun) =>
  decided(exists, `the ${noun} satisfies the formula`, `the ${noun} does not satisfy the formula`);

const CHECK = problem({
  name: "mso-check",
  statement: ({ exists }, noun) => satisfaction(exists, noun),
  parameters: record({ formula }, {}),
  inputs: [DIGRAPHS],
  answer: record({}, satisfied),
  witness: record({}, { tree, proof }),
  claims: ["existence"],
  check(report, { inputs: [expand], answer, witness, parameters: { formula }, limits }) {
    report.claim("existence", () => {
      const means = new Means(expand(), witness.tree, limits);
      if (answer.exists === false && !answer.sets && witness.proof)
        checkUnsatisfiable(means.graph, formula, witness.proof, limits);
      else checkExistence(means, formula, answer);
      return means.status;
    });
  },
});

/**
 * The greatest degree within any of the sets, among the vertices known to be in it.
 * @param {Evaluation} evaluation
 * @param {Variable[]} variables
 */
function greatestDegree(evaluation, variables) {
  const { n, out, into, directed } = evaluation.graph;
  let greatest = 0;
  for (const variable of variables) {
    const members = evaluation.set(variable);
    evaluation.budget.spend((n + out.entries.length) / 32);
    for (let v = 0; v < n; v++) {
      if (members[v] !== TRUE) continue;
      let degree = 0;
      for (const w of out.of(v)) degree += Number(members[w] === TRUE);
      if (directed) for (const w of into.of(v)) degree += Number(members[w] === TRUE && !out.has(v, w));
      greatest = Math.max(greatest, degree);
    }
  }
  return greatest;
}

const MIN_DEGREE = problem({
  name: "mso-min-degree",
  statement: (answer, noun) =>
    answer.exists === false
      ? satisfaction(false, noun)
      : `The least degree of sets that satisfy the formula in the ${noun} is ${optimum(answer)}`,
  parameters: record({ formula }, {}),
  inputs: [DIGRAPHS],
  answer: record({}, { ...bounds, ...satisfied }),
  witness: record({}, { tree }),
  claims: ["feasible", "optimal"],
  check(report, { inputs: [expand], answer, witness, parameters: { formula }, limits }) {
    const graph = expand();
    const begin = () => new Means(graph, witness.tree, limits);
    const feasibility = begin();
    const checkFeasible = () => {
      if (!answer.exists && Object.keys(bounds).some((key) => key in answer)) {
        throw new Refuted("answer.inconsistent", "/answer", "only a yes has a value or a bound");
      }
      checkExistence(feasibility, formula, answer);
      const evaluation = new Evaluation(graph, feasibility.budget);
      for (const set of formula.free) for (const v of answer.sets?.get(set.name) ?? []) evaluation.set(set)[v] = TRUE;
      return evaluation;
    };
    if (answer.exists === false) {
      const isUnsatisfiable = report.claim("feasible", () => checkFeasible() && "replayed");
      if (isUnsatisfiable) report.claim("optimal", () => "replayed");
      return;
    }
    checkOptimum(report, answer, {
      solution: answer,
      status: () => feasibility.status,
      objective: () => greatestDegree(checkFeasible(), formula.free),
      witnessShows: (limit) => limit === 0,
      hasBetter(limit) {
        const means = begin();
        const onTree = means.replay();
        if (onTree) return onTree.hasDegree(formula.whole, formula.free, limit - 1);
        const evaluation = new Evaluation(graph, means.budget);
        const body = evaluation.compile(formula.body);
        return evaluation.search(formula.solution, () =>
          greatestDegree(evaluation, formula.free) >= limit
            ? FALSE
            : Math.min(body(), evaluation.open ? UNKNOWN : TRUE),
        );
      },
    });
  },
});

const aboutOneSet = refined(formula, (parsed) => {
  if (parsed.free.length !== 1) throw badFormula(`expected one free set, not ${parsed.free.length}`);
  return parsed;
});

const PARTITION = problem({
  name: "mso-partition",
  statement: ({ values }, noun) =>
    `The numbers of parts, each satisfying the formula, into which the ${noun} divides are ${values ? listed(values) : "left open"}`,
  parameters: record({ formula: aboutOneSet }, {}),
  inputs: [DIGRAPHS],
  answer: record({}, { values: list(size), partitions: list(list(ids)), counts: list(decimal) }),
  witness: record({}, { tree }),
  claims: ["feasible", "complete"],
  check(report, { inputs: [expand], answer, witness, parameters: { formula }, limits }) {
    const graph = expand();
    const { values = [], counts } = answer;
    const feasible = report.claim("feasible", () => {
      if (
        values.some((value, i) => value <= values[i - 1]) ||
        [answer.partitions, counts].some((other) => other && other.length !== values.length)
      ) {
        throw new Refuted(
          "answer.inconsistent",
          "/answer",
          "expected rising values, and as many entries in the other lists",
        );
      }
      const partitions = needed(answer.values && answer.partitions, "the list of values or of partitions");
      const broken = partitions.findIndex(
        (parts, i) =>
          parts.length !== values[i] ||
          parts.some((part) => !part.length) ||
          !inverseIfPermutation(parts.flat(), graph.n),
      );
      if (broken >= 0)
        throw new Refuted(
          "answer.partition",
          `/answer/partitions/${broken}`,
          `this is no partition into ${values[broken]} parts`,
        );
      const means = new Means(graph, witness.tree, limits);
      const parts = [...new Map(partitions.flat().map((part) => [`${part}`, part])).values()];
      const failed = means.firstToFail(
        formula.whole,
        formula.free,
        parts.map((part) => [part]),
      );
      if (failed >= 0)
        throw new Refuted("answer.not-model", "/answer/partitions", "the formula does not hold of {*}", parts[failed]);
      return means.status;
    });
    if (!feasible) return;
    report.claim("complete", () => {
      if (values.length === Math.max(graph.n, 1) && !counts) return "proved";
      const means = new Means(graph, witness.tree, limits);
      const holds = testOfSets(new Evaluation(graph, means.budget), formula.whole, formula.free);
      const found =
        means.replay()?.countPartitions(formula.whole, formula.free[0]) ??
        countOverSubsets(graph.n, (part) => holds([part]), means.budget);
      const missed = found.findIndex((count, parts) => count > 0n && !values.includes(parts));
      if (missed >= 0)
        throw new Refuted("answer.incomplete", "/answer/values", `there is also a partition into ${missed} parts`);
      const wrong = counts?.findIndex((count, i) => count !== String(found[values[i]])) ?? -1;
      if (wrong >= 0)
        throw new Refuted(
          "answer.count",
          `/answer/counts/${wrong}`,
          `there are ${found[values[wrong]]} such partitions`,
        );
      return "replayed";
    });
  },
});

export const LOGIC = [CHECK, PARTITION, MIN_DEGREE];
