// Files of inputs: JSON, graph6 and plain tables. Each is read as the Python package reads it, or refused.

import { admit } from "../limits.mjs";
import { entriesOf, joined, textOf, unreadable } from "../text/files.mjs";
import { namesAnEnd, readEdges } from "./edges.mjs";
import { GRAPH6, readGraph6 } from "./graph6.mjs";
import { isWideMatrix, readAdjacency, readMatrix } from "./matrices.mjs";
import { advising, refusal, tableOf } from "./table.mjs";
/** @import { Limits } from "../limits.mjs" */
/** @import { Reading } from "./admission.mjs" */
/** @import { Chunks, Entry, Source } from "../text/files.mjs" */

/** @typedef {{place: string, read: (reading: Reading) => Record<string, unknown>}} PlainEntry */

const MOST_BYTES = 2 ** 24;
const TABLE_ENDINGS = ["csv", "tsv", "tab"];
const GRAPH6_ENDINGS = ["g6", "graph6"];
const OPEN_ENDINGS = ["", "txt", "edgelist", "edges", "el", "dat"];

/**
 * Whether a file is JSON, and all its text. A graph6 line of 60 vertices begins with a brace too.
 * @param {Source} source
 */
export async function opened(source) {
  const iterator = textOf(source)[Symbol.asyncIterator]();
  const decoder = new TextDecoder();
  /** @type {Uint8Array[]} */
  const seen = [];
  let start = "";
  while (start.length < 3) {
    const { done, value } = await iterator.next();
    if (done) break;
    seen.push(value);
    start = (start + decoder.decode(value, { stream: true })).trimStart();
  }
  async function* chunks() {
    yield* seen;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { isJson: /^$|^\{(?![?-~]{2})/.test(start), chunks: chunks() };
}

/** @param {Source} source @param {Limits} limits @returns {AsyncGenerator<Entry | PlainEntry, void>} */
export async function* readInputEntries(source, limits) {
  try {
    const { isJson, chunks } = await opened(source);
    if (isJson) yield* entriesOf(source.name, chunks, limits);
    else yield* plainEntries(source.name, await wholeText(chunks, limits), limits);
  } catch (error) {
    yield unreadable(source.name, error);
  }
}

/** @param {Chunks} chunks @param {Limits} limits */
async function wholeText(chunks, limits) {
  const pieces = [];
  let size = 0;
  for await (const chunk of chunks) {
    admit(limits, "size", (size += chunk.length));
    if (size > MOST_BYTES) throw refusal("it is over 16 MB, and no JSON");
    pieces.push(chunk);
  }
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(joined(pieces)).replace(/\r\n/g, "\n");
  } catch {
    throw refusal("it is not text in UTF-8");
  }
}

/** @param {string} name @param {string} text @param {Limits} limits @returns {Generator<PlainEntry>} */
function* plainEntries(name, text, limits) {
  const ending = /\.(\w+)$/.exec(name.toLowerCase().replace(/\.gz$/, ""))?.[1] ?? "";
  if (![...TABLE_ENDINGS, ...GRAPH6_ENDINGS, ...OPEN_ENDINGS].includes(ending)) {
    throw refusal(`it is no JSON object, and .${ending} is not the ending of an edge list, CSV or graph6`);
  }
  const lines = text.split("\n");
  const filled = lines.filter(Boolean);
  if (GRAPH6_ENDINGS.includes(ending) || (OPEN_ENDINGS.includes(ending) && filled.every((line) => GRAPH6.test(line)))) {
    for (const [i, line] of lines.entries()) {
      if (line)
        yield { place: `${name}, line ${i + 1}`, read: (reading) => uncoloured(reading, readGraph6(line, limits)) };
    }
  } else {
    yield { place: name, read: (reading) => readTable(text, reading) };
  }
}

/** @param {string} text @param {Reading} reading */
function readTable(text, reading) {
  const { wanted } = reading;
  if (wanted === "digraph") {
    const fault = refusal(
      "the certificate is about a digraph",
      `--directed ${reading.multigraph ? "--multigraph " : ""}`,
    );
    if (reading.countsEverything && !reading.multigraph) {
      fault.message += ". If it has loops, use `gdformat canon FILE --directed | gdformat convert --to digraph`";
    }
    throw fault;
  }
  if (wanted === "matrix") return advising("--from matrix ", () => uncoloured(reading, readMatrix(tableOf(text))));
  const table = tableOf(text);
  return isWideMatrix(table) && !namesAnEnd(table.rows[0])
    ? uncoloured(reading, readAdjacency(table))
    : readEdges(table, reading);
}

/** @param {Reading} reading @param {Record<string, unknown>} document */
function uncoloured({ edgeColourAttribute }, document) {
  if (edgeColourAttribute)
    throw refusal("only a list of edges is read with their colours", "--edge-colour-attribute NAME ");
  return document;
}
