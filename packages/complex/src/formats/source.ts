import { InputError, quote } from "@rookcut/common";
import type { Vertex } from "../complexes/face.ts";
import { LIMITS } from "../limits.ts";

export interface Line {
  readonly text: string;
  readonly offset: number;
}

export const CLOSING: Record<string, string | undefined> = { "[": "]", "{": "}", "(": ")" };

/** GAP ends a full line with a backslash, even inside a number. */
const WRAPPED_NUMBER = /\\\n(?<=[\d.-]..)[\d.]+(?:\\\n[\d.]+)*/gs;

/** The breaks move to the end of the number, so that every line keeps its own number. */
const unwrapped = (rest: string) => rest.replaceAll("\\\n", "") + rest.replace(/[\d.]/g, "");

/** The text of a file, with `\n` for each end of a line. Places in it are offsets. */
export class Source {
  readonly text: string;

  constructor(data: string | Uint8Array) {
    if (typeof data !== "string" && !(data instanceof Uint8Array)) {
      throw new InputError(`data: expected a text or bytes, but found ${quote(data)}`);
    }
    const text = typeof data === "string" ? data : decode(data);
    this.text = text
      .replace(/^\uFEFF/, "")
      .replace(/\r\n?/g, "\n")
      .replace(WRAPPED_NUMBER, unwrapped);
    const binary = this.text.indexOf("\0");
    if (binary >= 0) this.refuse(binary, "this is not text; unpack the file, or save it as text");
  }

  lineOf(offset: number): number {
    let line = 1;
    for (let at = this.text.indexOf("\n"); at >= 0 && at < offset; line++) {
      at = this.text.indexOf("\n", at + 1);
    }
    return line;
  }

  refuse(offset: number, cause: string): never {
    throw new InputError(`line ${this.lineOf(offset)}: ${cause}`);
  }

  /** Refuses the file once it has more of something than any complex needs. */
  checkCount(offset: number, count: number, what: string, limit: number = LIMITS.facets): void {
    if (count > limit) this.refuse(offset, `past the limit of ${limit} ${what}`);
  }

  /** The match of a sticky pattern at an offset. */
  match(pattern: RegExp, offset: number): RegExpExecArray | null {
    pattern.lastIndex = offset;
    return pattern.exec(this.text);
  }

  endOfLine(offset: number): number {
    const end = this.text.indexOf("\n", offset);
    return end < 0 ? this.text.length : end;
  }

  /** Each line that is not just a `#` comment, without one and without spaces at its ends. */
  *lines(): Generator<Line> {
    for (let offset = 0, end = 0; offset < this.text.length; offset = end + 1) {
      end = this.endOfLine(offset);
      const whole = this.text.slice(offset, end);
      const comment = whole.includes("#") ? whole.search(/(?:^|\s)#/) : -1;
      const text = (comment < 0 ? whole : whole.slice(0, comment)).trim();
      if (text !== "" || comment < 0) yield { text, offset };
    }
  }

  /** What stands at an offset, for a message. */
  found(offset: number): string {
    const token = this.match(/[^\s,;()[\]{}]{1,60}|./sy, offset)?.[0];
    if (token === undefined) return "the end of the file";
    return /^[\w.+-]+$/.test(token) ? token : quote(token);
  }
}

/** Why a facet cannot follow `count` others, if it cannot. */
export function facetFault(facet: readonly Vertex[], count: number): string | undefined {
  if (count >= LIMITS.facets) return `past the limit of ${LIMITS.facets} facets`;
  if (facet.length > LIMITS.shortSide) return `past the limit of ${LIMITS.shortSide} vertices`;
  for (let i = 1; i < facet.length; i++) {
    for (let j = 0; j < i; j++)
      if (facet[i] === facet[j]) return `${quote(facet[i])} appears twice`;
  }
  return undefined;
}

export function addFacet<V extends Vertex>(
  source: Source,
  offset: number,
  facets: V[][],
  facet: V[],
): void {
  const fault = facetFault(facet, facets.length);
  if (fault) source.refuse(offset, fault);
  facets.push(facet);
}

/** A whole number that a float holds exactly; any other word is a text. */
export function vertexOf(word: string): Vertex {
  return /^-?\d+$/.test(word) && Number.isSafeInteger(Number(word)) ? Number(word) || 0 : word;
}

/** An exponent may not make a number longer than this. */
const MOST_DIGITS = 400;

/** The digits of a number that is written as `12`, `12.0` or `1.2e1`, if it is whole. */
export function digitsOf(number: string): string | undefined {
  const [, sign, whole, fraction = "", exponent = "0"] = /^(-?)(\d+)(?:\.(\d+))?(?:e(.*))?$/i.exec(
    number,
  ) as RegExpExecArray;
  const digits = (whole + fraction).replace(/^0+/, "");
  if (digits === "") return "0";
  const length = digits.length + Number(exponent) - fraction.length;
  if (length < 1 || length > Math.max(MOST_DIGITS, digits.length)) return undefined;
  if (/[1-9]/.test(digits.slice(length))) return undefined;
  return sign + digits.slice(0, length).padEnd(length, "0");
}

/** Nearly every line of a large file is digits and spaces, and needs no text made of it. */
export function plainNumbers(text: string, from: number, end: number): number[] | undefined {
  const numbers: number[] = [];
  for (let at = from; at < end && numbers.length <= LIMITS.shortSide; at++) {
    const start = at;
    let value = 0;
    let code = text.charCodeAt(at);
    for (; code >= 48 && code <= 57; code = text.charCodeAt(++at)) value = 10 * value + code - 48;
    if (at - start > 15 || (at < end && code !== 32 && code !== 9)) return undefined;
    if (at > start) numbers.push(value);
  }
  // A copy has no spare room, and takes a quarter of the memory.
  return numbers.length > 0 ? numbers.slice() : undefined;
}

/** The numbers from 0 that a text lists, with spaces between them. */
export function indices(source: Source, offset: number, text: string): number[] {
  const plain = plainNumbers(text, 0, text.length);
  if (plain) return plain;
  const inside = text.trim();
  return (inside === "" ? [] : inside.split(/\s+/, LIMITS.shortSide + 1)).map((word) => {
    if (/^\d{1,15}$/.test(word)) return Number(word);
    return source.refuse(offset, `expected the number of a vertex, but found ${quote(word)}`);
  });
}

/** Old files have Latin-1 in their comments. No byte is invalid in that, so no two names merge. */
function decode(bytes: Uint8Array): string {
  // With no byte-order mark, UTF-16 still shows in the zero half of each Latin letter.
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  const isLittle = /^(?:\xff\xfe|[^\0]\0[^\0]\0)/.test(start);
  const isBig = /^(?:\xfe\xff|\0[^\0]\0[^\0])/.test(start);
  const encoding = isLittle ? "utf-16le" : isBig ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("latin1").decode(bytes);
  }
}
