// Files of certificates, paired with files of inputs. The command and the page both come in here.

import { parseDocument, verifyCertificate } from "./certificate.mjs";
import { Fault } from "./faults.mjs";
import { readInputEntries } from "./formats/inputs.mjs";
import { readInput } from "./matching.mjs";
import { readEntries } from "./text/files.mjs";
/** @import { Outcome, Supplied } from "./certificate.mjs" */
/** @import { Reading } from "./formats/admission.mjs" */
/** @import { PlainEntry } from "./formats/inputs.mjs" */
/** @import { Input } from "./kinds/inputs.mjs" */
/** @import { Limits } from "./limits.mjs" */
/** @import { Source } from "./text/files.mjs" */

/**
 * @typedef {Outcome & {place: string}} Result `place` is the file and line of the certificate, or of a faulty input.
 */

/**
 * @param {Source[]} certificates
 * @param {Source[]} inputs
 * @param {Limits} limits
 * @param {Omit<Reading, "wanted" | "countsEverything">} [flags]
 * @returns {AsyncGenerator<Result>}
 */
export async function* verifyFiles(certificates, inputs, limits, flags = {}) {
  const companions = inputs.map((source) => new Companion(source, limits));
  for (const source of certificates) {
    for await (const { place, content } of readEntries(source, limits)) {
      /** @type {Supplied[]} */
      const supplied = [];
      /** @type {Result | undefined} */
      let failed;
      for (const companion of companions) {
        const input = await companion.next();
        if ("verdict" in input) failed ??= input;
        else supplied.push(input);
      }
      yield (
        failed ?? attempt(place, content, (bytes) => ({ place, ...verifyCertificate(bytes, supplied, limits, flags) }))
      );
    }
  }
  for (const companion of companions) yield* companion.finish();
}

/** A file with one input serves every certificate; one with more is paired with them in order. */
class Companion {
  /** @type {Supplied | Result | undefined} */
  #first;
  #count = 0;

  /** @param {Source} source @param {Limits} limits */
  constructor(source, limits) {
    this.name = source.name;
    this.limits = limits;
    this.entries = readInputEntries(source, limits);
  }

  /** @returns {Promise<Supplied | Result>} */
  async next() {
    const { limits } = this;
    const { value: entry } = await this.entries.next();
    if (!entry) {
      if (this.#first && this.#count === 1) return this.#first;
      return failure(
        this.name,
        new Fault("usage", "", `it holds only ${this.#count} inputs, and there are more certificates`),
      );
    }
    const input =
      "read" in entry
        ? whenWanted(entry, limits)
        : attempt(entry.place, entry.content, (bytes) => readInput(parseDocument(bytes, limits), limits));
    this.#first = this.#count++ ? undefined : input;
    return input;
  }

  async *finish() {
    const { value: entry } = await this.entries.next();
    if (entry) yield failure(entry.place, new Fault("usage", "", "this input has no certificate"));
    await this.entries.return();
  }
}

/** A fault in a supplied input, found while a certificate is checked. */
class InputFault extends Fault {
  /** @param {string} place @param {Fault} fault */
  constructor(place, { code, pointer, message }) {
    super(code, pointer, message);
    this.place = place;
  }
}

/** @param {PlainEntry} entry @param {Limits} limits @returns {Supplied} */
function whenWanted({ place, read }, limits) {
  /** @type {Record<string, Input>} */
  const readings = {};
  return (reading) => {
    try {
      return (readings[JSON.stringify(reading)] ??= readInput({ gdformat: 1, ...read(reading) }, limits));
    } catch (error) {
      throw error instanceof Fault ? new InputFault(place, error) : error;
    }
  };
}

/**
 * @template T
 * @param {string} place
 * @param {Uint8Array | Fault} content
 * @param {(bytes: Uint8Array) => T} work
 */
function attempt(place, content, work) {
  try {
    return content instanceof Fault ? failure(place, content) : work(content);
  } catch (error) {
    if (error instanceof Fault) return failure(error instanceof InputFault ? error.place : place, error);
    if (error instanceof RangeError && /allocation failed|maximum size|string length/i.test(error.message)) {
      return failure(place, new Fault("limit.size", "", "the document needs more memory than this checker has"));
    }
    return failure(
      place,
      new Fault("internal", "", `an internal error: ${error instanceof Error ? error.stack : error}`),
    );
  }
}

/** @param {string} place @param {Fault} fault @returns {Result} */
function failure(place, { code, pointer, message }) {
  const verdict = /^(unsupported|limit|internal)\b/.test(code) ? "undecided" : "malformed";
  return {
    place,
    verdict: {
      verdict,
      claims: [],
      error: { code, pointer, message },
      statement: "No claim could be looked at.",
      notes: [],
    },
  };
}
