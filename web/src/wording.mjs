// The parts of which the problems make their statements.

/** @import { Written } from "./omissions.mjs" */

const MOST_NUMBERS = 12;

/** @param {boolean | undefined} decision @param {string} yes @param {string} no */
export function decided(decision, yes, no) {
  if (decision === undefined) return `It is left open whether ${yes}`;
  const said = decision ? yes : no;
  return `${said[0].toUpperCase()}${said.slice(1)}`;
}

/** @param {number | undefined} lower @param {number | undefined} upper */
export function range(lower, upper) {
  if (lower === undefined) return upper === undefined ? "left open" : `at most ${upper}`;
  if (upper === undefined) return `at least ${lower}`;
  return lower === upper ? `${lower}` : `between ${lower} and ${upper}`;
}

/** @param {Written} answer */
export const optimum = ({ value, lower_bound, upper_bound }) => value ?? range(lower_bound, upper_bound);

/** @param {string} text @param {number} length */
export function shortened(text, length) {
  const characters = Array.from(text.slice(0, 2 * length + 2));
  return characters.slice(0, length).join("") + (characters.length > length ? "…" : "");
}

/** @param {unknown[]} numbers */
export function listed(numbers) {
  const texts = numbers.slice(0, MOST_NUMBERS).map((number) => shortened(`${number}`, 20));
  return [...texts, ...(numbers.length > MOST_NUMBERS ? ["…"] : [])].join(", ") || "none";
}

/** @param {number} count @param {string} one @param {string} many */
export const counted = (count, one, many) => `${count} ${count === 1 ? one : many}`;

/**
 * The members of a recognition that say what is recognised.
 * @param {string} predicate As in "is a cograph", or "has circular ones".
 */
export function recognizes(predicate) {
  const denial = predicate.replace(/^is/, "is not").replace(/^has/, "does not have");
  /** @param {Written} answer @param {string} noun */
  const statement = (answer, noun) => decided(answer.member, `the ${noun} ${predicate}`, `the ${noun} ${denial}`);
  return { predicate, statement };
}
