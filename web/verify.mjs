#!/usr/bin/env node
// The command: one verdict a line for each certificate.

import { once } from "node:events";
import { createReadStream } from "node:fs";
import { parseArgs } from "node:util";

import { DEFAULT_LIMITS, HIGHEST_LIMITS } from "./src/limits.mjs";
import { headline } from "./src/statement.mjs";
import { verifyFiles } from "./src/verifying.mjs";
/** @import { Verdict } from "./src/certificate.mjs" */
/** @import { Limits } from "./src/limits.mjs" */
/** @import { Source } from "./src/text/files.mjs" */

const LIMITS = /** @type {(keyof Limits)[]} */ (Object.keys(DEFAULT_LIMITS));
const STATUS = { valid: 0, invalid: 1, malformed: 2, undecided: 3 };
const INTERNAL_ERROR = 4;
const WORST_FIRST = [INTERNAL_ERROR, STATUS.malformed, STATUS.invalid, STATUS.undecided];

const USAGE = `usage: node verify.mjs [--input FILE]... [--strict] [--digest] [--text] FILE...

Check the claims of gdformat certificates, and print one verdict a line. - is standard input.

  --input FILE      the input that they must be about: JSON, an edge list, CSV or graph6.
                    Twice for two inputs. A file of many is paired line by line
  --strict          refuse an input whose names or colours are not the certificate's, or of which something is dropped
  --multigraph      an edge list's loops and repeated edges count, in isomorphism and codes
  --edge-colour-attribute NAME
                    the column that holds the edges' colours (colour)
  --text            print the statement, the notes and the claims as text
  --digest          add each certificate's document digest to its verdict
${LIMITS.map((name) => `  ${`--max-${name} N`.padEnd(18)}default ${DEFAULT_LIMITS[name]}`).join("\n")}

Exit status: 0 valid, 1 invalid, 2 malformed or wrong usage, 3 undecided, 4 internal error.`;

function readArguments() {
  const { values, positionals: files } = parseArgs({
    allowPositionals: true,
    options: {
      input: { type: "string", multiple: true },
      digest: { type: "boolean" },
      strict: { type: "boolean" },
      multigraph: { type: "boolean" },
      "edge-colour-attribute": { type: "string" },
      text: { type: "boolean" },
      json: { type: "boolean" },
      help: { type: "boolean", short: "h" },
      ...Object.fromEntries(LIMITS.map((name) => [`max-${name}`, { type: "string" }])),
    },
  });
  const { input: inputs = [], digest, help, strict, multigraph, text } = values;
  const flags = { strict, multigraph, edgeColourAttribute: values["edge-colour-attribute"] };
  const limits = { ...DEFAULT_LIMITS };
  for (const name of LIMITS) {
    const text = String(/** @type {Record<string, unknown>} */ (values)[`max-${name}`] ?? limits[name]);
    if (!/^\d+$/.test(text) || Number(text) > HIGHEST_LIMITS[name]) {
      throw new Error(`--max-${name} takes an integer from 0 to ${HIGHEST_LIMITS[name]}`);
    }
    limits[name] = Number(text);
  }
  if (!help && !files.length) throw new Error("name a certificate, or - for standard input");
  if ([...files, ...inputs].filter((path) => path === "-").length > 1) {
    throw new Error("standard input can stand for only one file");
  }
  return { files, inputs, digest, help, flags, text, limits };
}

/** @param {string} path @returns {Source} */
function source(path) {
  if (path === "-") return { name: "standard input", open: () => process.stdin };
  return { name: path, open: () => createReadStream(path, { highWaterMark: 1 << 18 }) };
}

/**
 * Labels may hold a terminal's control characters.
 * @param {string} text
 */
function printable(text) {
  return text.replace(
    /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** @param {string} place @param {Verdict} verdict */
function linesOf(place, verdict) {
  const claims = verdict.claims.flatMap(({ name, status, message, code }) => [
    `  ${name}: ${status}`,
    ...(code ? [`    ${message} [${code}]`] : []),
  ]);
  return [
    `${place}: ${verdict.verdict}: ${headline(verdict)}`,
    ...verdict.notes.map((note) => `  note: ${note}`),
    ...claims,
  ];
}

async function main() {
  let options;
  try {
    options = readArguments();
  } catch (error) {
    console.error(`${USAGE.split("\n")[0]}\nerror: ${error instanceof Error ? error.message : error}`);
    return STATUS.malformed;
  }
  if (options.help) {
    console.log(USAGE);
    return STATUS.valid;
  }
  const statuses = new Set();
  for await (const result of verifyFiles(
    options.files.map(source),
    options.inputs.map(source),
    options.limits,
    options.flags,
  )) {
    const { verdict, place } = result;
    const { error } = verdict;
    statuses.add(error?.code === "internal" ? INTERNAL_ERROR : STATUS[verdict.verdict]);
    if (error) console.error(printable([place, error.pointer, error.message].filter(Boolean).join(": ")));
    const whole = options.digest ? { ...verdict, digest: result.digest?.() } : verdict;
    const line = (options.text ? linesOf(place, verdict) : [JSON.stringify(whole)]).map(printable).join("\n");
    if (!process.stdout.write(`${line}\n`)) await once(process.stdout, "drain");
  }
  return WORST_FIRST.find((status) => statuses.has(status)) ?? STATUS.valid;
}

process.stdout.on("error", (error) => {
  if (error.code === "EPIPE") process.exit(141);
  console.error(`cannot write the verdicts: ${error.message}`);
  process.exit(STATUS.malformed);
});

process.exitCode = await main().catch((error) => {
  console.error(error);
  return INTERNAL_ERROR;
});
