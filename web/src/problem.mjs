// What a problem consists of, and the report in which its claims get their statuses.

import { Refuted, Unchecked } from "./faults.mjs";
/** @import { Accepted } from "./kinds/inputs.mjs" */
/** @import { Limits } from "./limits.mjs" */
/** @import { Written } from "./omissions.mjs" */
/** @import { Shape } from "./shapes.mjs" */

/**
 * @template I, A, W, [P={}]
 * @typedef {object} Problem
 * @property {string} name
 * @property {string} [class]
 * @property {Shape<P>} [parameters] All but the class.
 * @property {Accepted<I>[]} inputs
 * @property {Shape<A>} answer
 * @property {Shape<W>} witness
 * @property {string[]} claims
 * @property {(answer: Written, noun: string, parameters: Written) => string} statement With no full stop.
 * @property {string} [predicate] What a recognition says of a member.
 * @property {(report: Report, given: {inputs: I[], answer: A, witness: W, parameters: P, limits: Limits}) => void}
 *   check
 */
/** @typedef {Problem<any, any, any, any>} AnyProblem */
/**
 * @typedef {object} Claim
 * @property {string} name
 * @property {"proved" | "replayed" | "unchecked" | "refuted"} status
 * @property {string} [code]
 * @property {string} [pointer]
 * @property {string} [message]
 * @property {number[]} [vertices]
 */

/**
 * Lets the types of `check` follow from the shapes.
 * @template I, A, W, [P={}]
 * @param {Problem<I, A, W, P>} definition
 * @returns {AnyProblem}
 */
export const problem = (definition) => definition;

const MOST_NAMED = 12;

export class Report {
  /**
   * A claim that is never taken up rests on one that failed.
   * @param {string[]} claims
   * @param {string[]} [names]
   * @param {boolean} [isTransposed] Whether the matrix's rows are its user's columns.
   */
  constructor(claims, names, isTransposed) {
    const message = "it rests on a claim that was not established";
    /** @type {Claim[]} */
    this.claims = claims.map((name) => ({ name, status: "unchecked", code: "unchecked.depends", message }));
    this.names = names;
    /** @type {Record<string, string>} What {row} and {column} stand for in a message. */
    this.words = isTransposed ? { row: "column", column: "row" } : { row: "row", column: "column" };
  }

  /**
   * Runs the steps of one claim, and says whether it holds.
   * @param {string} name
   * @param {() => void | "proved" | "replayed"} steps They throw unless it does.
   */
  claim(name, steps) {
    const index = this.claims.findIndex((claim) => claim.name === name);
    try {
      this.claims[index] = { name, status: steps() ?? "proved" };
      return true;
    } catch (error) {
      if (error instanceof Unchecked) {
        this.claims[index] = { name, status: "unchecked", code: error.code, message: error.message };
      } else if (error instanceof Refuted) {
        const { code, pointer, vertices } = error;
        const message = this.withNames(error.message, vertices);
        this.claims[index] = {
          name,
          status: "refuted",
          code,
          pointer,
          message,
          ...(vertices.length ? { vertices } : {}),
        };
      } else {
        throw error;
      }
      return false;
    }
  }

  /**
   * Proves a claim, and gives what its steps built for the next.
   * @template T
   * @param {string} name
   * @param {() => T} steps
   * @returns {T | undefined}
   */
  establish(name, steps) {
    let result;
    this.claim(name, () => void (result = steps()));
    return result;
  }

  /** @param {string} message @param {number[]} vertices */
  withNames(message, vertices) {
    const names = vertices.slice(0, MOST_NAMED).map((v) => this.names?.[v] ?? String(v));
    const all = `{${names.join(", ")}${vertices.length > MOST_NAMED ? ", …" : ""}}`;
    /** @type {Record<string, string>} */
    const words = { ...this.words, "*": all };
    return message.replace(/\{(\d|\*|row|column)\}/g, (_, which) => words[which] ?? names[which]);
  }
}

/**
 * Runs another problem's rules on evidence, whose refutation says nothing about this answer.
 * @template T
 * @param {string} pointer
 * @param {() => T} steps
 */
export function borrow(pointer, steps) {
  try {
    return steps();
  } catch (error) {
    if (!(error instanceof Refuted)) throw error;
    const message = error.message.replace(/\{(\d)\}/g, (_, i) => `number ${error.vertices[i]}`).replace("{*}", "a set");
    throw new Refuted("witness.evidence", pointer, `the evidence fails with ${error.code}: ${message}`);
  }
}

/**
 * @template T
 * @param {T | undefined} part
 * @param {string} what
 */
export function needed(part, what) {
  if (part === undefined) throw new Unchecked(`${what} is missing`);
  return part;
}

/**
 * The first steps of every recognition.
 * @param {{member: boolean, obstruction?: unknown}} answer
 * @param {unknown} model
 * @param {string} what
 */
export function checkConsistent({ member, obstruction }, model, what) {
  if (member ? obstruction : model) {
    const message = member ? "a member has no obstruction" : `a non-member has no ${what}`;
    throw new Refuted("answer.inconsistent", "/answer/member", message);
  }
  needed(model ?? obstruction, member ? `the ${what}` : "the obstruction");
}

/** @param {number} stated @param {number} actual @param {string} pointer */
export function checkSize(stated, actual, pointer) {
  if (stated !== actual) throw new Refuted("answer.size", pointer, `this is ${stated}, but the input has ${actual}`);
}
