// Edge lists and tables of edges. Vertices are numbered rising if all names are integers, and else as they come.

import { admitEdgeList } from "./admission.mjs";
import { areDistinct, INTEGER, NUMBER, refusal, SYMBOL, wordOf } from "./table.mjs";
/** @import { Attribute, Reading } from "./admission.mjs" */
/** @import { Table } from "./table.mjs" */

/** @typedef {{tail: number, head: number, body: string[][]}} Columns */

const SUFFIX = "(node|vertex|user)?(id|name)?$";
const TAIL = new RegExp(`^(source|src|from|tail|start|origin|sender|parent)${SUFFIX}`);
const HEAD = new RegExp(`^(target|tgt|dst|dest|destination|to|head|end|sink|receiver|child)${SUFFIX}`);
const BOUND = /^(start|begin|end|stop|finish|left|right|low|high|lower|upper|min|max)$/i;
/** Signs that a table without headings is in some other notation. */
const NOTATION = /[:()[\]{}<>=→↔–—*]|--|(^| )-( |$)|^\//;
const KEYWORD = /^(graph|digraph|strict|flowchart|creator|dl|browser|version|LEDA\.GRAPH|33D32945)$/i;
/** An entry of a dictionary as Python prints it, with a string or a number. */
const ENTRY = /'([^'\\]*)': (?:'([^'\\]*)'|(-?\d[\d.e+-]*|True|False))(?:, )?/g;
/** How many first rows decide what a table is. */
const SAMPLE = 100;

/** @param {string[]} row */
export const namesAnEnd = (row) => row.some((cell) => TAIL.test(wordOf(cell)) || HEAD.test(wordOf(cell)));

/** @param {Table} table @param {Reading} reading */
export function readEdges(table, reading) {
  const { rows, comments } = table;
  if (rows[0].length < 2 || rows.some((row) => row.length !== rows[0].length)) {
    throw refusal("its rows are not all edges with the same number of cells");
  }
  const { tail, head, body } = headedColumns(table) ?? bareColumns(table);
  refuseDeclarations(comments, body.length);
  const isHeadings = (/** @type {string[]} */ row) => TAIL.test(wordOf(row[tail])) && HEAD.test(wordOf(row[head]));
  const distinct = new Set(body.map((row) => JSON.stringify([row[tail], row[head]])));
  const repeatsFirst = rows.slice(1).some((row) => row[tail] === rows[0][tail] && row[head] === rows[0][head]);
  const mayBeStacked = table.hasGaps ? distinct.size < body.length : repeatsFirst && !INTEGER.test(rows[0][tail]);
  if (mayBeStacked || body.some(isHeadings)) throw refusal("it may be two tables");
  const names = [...new Set(body.flatMap((row) => [row[tail], row[head]]))];
  for (const name of names) {
    const mayBeNumber = !INTEGER.test(name) && (NUMBER.test(name) || /^[-+]?[\p{Nd}_]+$/u.test(name));
    if (mayBeNumber) throw refusal("a name is a number, but no plain integer");
    if (/^(NA|NaN|nan|NULL|None|#N\/A|<NA>|)$/.test(name)) throw refusal("an end of an edge seems to be missing");
    if (["()", "[]", "{}", "<>"].some(([open, close]) => name.includes(open) !== name.includes(close))) {
      throw refusal("a name has half a pair of brackets");
    }
  }
  if (names.every((name) => INTEGER.test(name))) names.sort((a, b) => Number(a) - Number(b));
  const number = new Map(names.map((name, v) => [name, v]));
  const pairs = body.map((row) => [row[tail], row[head]].map((name) => Number(number.get(name))));

  const data = body.map((row) => row.filter((_, i) => i > Math.min(tail, head) && i !== Math.max(tail, head)));
  if (data.every(([cell = "?"]) => SYMBOL.test(cell)) && data.some(([cell]) => /^(0|0\.0|false|no)$/i.test(cell))) {
    throw refusal("a column of zeros and ones may say which edges exist");
  }
  const weights = data.filter((cells) => cells.some((cell) => cell && cell !== "{}")).length;
  const attributes = rows[0].flatMap((heading, i) => {
    const name = body.length === rows.length ? "" : heading || (i ? "" : "index");
    const cells = body.map((row) => (row[i] === "{}" ? "" : row[i]));
    return i === tail || i === head ? [] : attributesIn(cells, name, i + 1);
  });
  if (!areDistinct(attributes.map(({ name }) => name))) throw refusal("two columns have the same heading");
  return admitEdgeList({ names, pairs, attributes, weights }, reading);
}

/**
 * A column is one attribute, or as many as the keys of networkx's dictionaries in it.
 * @param {string[]} cells
 * @param {string} name
 * @param {number} column
 * @returns {Attribute[]}
 */
function attributesIn(cells, name, column) {
  const untyped = (/** @type {string} */ text) => (/^-?\d{1,15}\.0$/.test(text) ? `${Number(text)}` : text);
  if (!cells.some((cell) => cell.startsWith("{"))) {
    return name || cells.some(Boolean)
      ? [
          {
            name: name || `column ${column}`,
            values: cells.map(untyped),
            column,
            isNumeric: cells.some((cell) => NUMBER.test(cell)),
          },
        ]
      : [];
  }
  const dictionaries = cells.map((cell) => {
    if (cell && cell.replace(ENTRY, "") !== "{}") throw refusal("a dictionary holds more than plain names and values");
    return new Map(
      Array.from(cell.matchAll(ENTRY), ([, key, text, number]) => [
        key,
        text ?? untyped({ True: "1", False: "0" }[number] ?? number),
      ]),
    );
  });
  const keys = [...new Set(dictionaries.flatMap((dictionary) => [...dictionary.keys()]))].sort();
  if (keys.length > SAMPLE) throw refusal("its dictionaries have very many keys");
  return keys.map((key) => ({
    name: key,
    values: dictionaries.map((dictionary) => dictionary.get(key) ?? ""),
    isNumeric: cells.some((cell) =>
      Array.from(cell.matchAll(ENTRY)).some(([, own, text]) => own === key && text === undefined),
    ),
  }));
}

/** @param {string[]} comments @param {number} edges */
function refuseDeclarations(comments, edges) {
  for (const comment of comments) {
    if (/^#\s*Directed graph/.test(comment)) throw refusal("a comment says that it is directed");
    if (/^%\s*(sym|asym|bip)\b|\bGMT\b|^#\s+\S+\s*$/.test(comment)) throw refusal("a comment may mark another format");
    const stated = /^#\s*Nodes:\s*\d+\s+Edges:\s*(\d+)/.exec(comment);
    if (stated && Number(stated[1]) !== edges) throw refusal("a comment states another number of edges");
  }
}

/**
 * Under headings that name the two ends, after row numbers if there are any.
 * @param {Table} table
 * @returns {Columns | undefined}
 */
function headedColumns({ rows: [headings, ...body], delimiter }) {
  const words = headings.map(wordOf);
  const [tail, head] = [TAIL, HEAD].map((end) => words.findIndex((word) => end.test(word)));
  if (tail < 0 || head < 0) return undefined;
  const isFirst = Math.min(tail, head) === (headings[0] ? 0 : 1);
  const isReused = body.some((row) => row.includes(headings[tail]) || row.includes(headings[head]));
  const isOdd = headings.some((cell) => BOUND.test(cell) || /[:={<]/.test(cell) || cell.length > 100);
  if (!body.length || !isFirst || isReused || isOdd || body.some(([cell]) => /^chr[\dXYMWZIVU]/i.test(cell))) {
    throw refusal("its headings leave in doubt which columns hold the edges");
  }
  const type = words.indexOf("type");
  if (type >= 0 && body.some((row) => /^directed$/i.test(row[type]))) throw refusal("its edges are typed as directed");
  if (delimiter === " " && body.some((row) => !row.at(-1))) throw refusal("a row ends in an empty cell");
  return { tail, head, body };
}

/**
 * Two columns, and perhaps weights. Only above integers may there be headings.
 * @param {Table} table
 * @returns {Columns}
 */
function bareColumns({ rows, delimiter }) {
  const [first, ...rest] = rows;
  const sample = rows.slice(0, SAMPLE);
  const ends = (/** @type {string[]} */ row) => row.slice(0, 2);
  if (sample.some((row) => KEYWORD.test(row[0]) || ends(row).some((name) => NOTATION.test(name)))) {
    throw refusal("it may be in another notation than a list of edges");
  }
  if ((rest.length ? sample.slice(1) : sample).every((row) => SYMBOL.test(row[1]))) {
    throw refusal("it may be a matrix or a list of edges");
  }
  const isNumbered = (/** @type {string[]} */ row) => ends(row).every((name) => INTEGER.test(name));
  const isWord = (/** @type {string} */ cell) => /^\p{L}/u.test(cell) && !SYMBOL.test(cell) && !BOUND.test(cell);
  if (first.length === 2 && first.every(isWord) && areDistinct(first) && rest.length && rest.every(isNumbered)) {
    return { tail: 0, head: 1, body: rest };
  }
  if (first.length > 2 && !hasWeights(sample, delimiter)) throw refusal("it is not clear which columns hold the ends");
  if (isNumbered(first)) {
    if (Number(first[1]) === rest.length && rest.length > 1)
      throw refusal("its first row may be an edge or two counts");
    const mayBeHeadings = (delimiter !== " " && `${ends(first)}` === "0,1") || !rest.every(isNumbered);
    if (mayBeHeadings) throw refusal("its first row may be an edge or the numbers of the columns");
  } else {
    const recurs = rest.some((row) => ends(row).some((name) => ends(first).includes(name)));
    const areLetters = rows.every((row) => ends(row).every((name) => /^[a-tA-Z]$/.test(name)));
    if (!(recurs || areLetters) || first.some((cell) => BOUND.test(cell)) || ends(first).some((c) => NUMBER.test(c))) {
      throw refusal("its first row may be an edge or headings; the headings source and target would settle that");
    }
  }
  return { tail: 0, head: 1, body: rows };
}

/**
 * Whether a third and last column can only be the edges' data.
 * @param {string[][]} sample
 * @param {string} delimiter
 */
function hasWeights(sample, delimiter) {
  if (sample[0].length > 3) return false;
  if (sample.every((row) => row[2].startsWith("{"))) return delimiter === " ";
  const integers = sample.flatMap((row) => row.slice(0, 2)).filter((name) => INTEGER.test(name)).length;
  return (
    sample.length > 4 &&
    sample.every((row) => NUMBER.test(row[2])) &&
    (integers === 0 || integers === 2 * sample.length) &&
    !areDistinct(sample.slice(1).map(([tail]) => tail)) &&
    sample[0][0] !== sample[0][1] &&
    `${sample[0]}` !== "0,1,2"
  );
}
