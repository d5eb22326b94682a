import { InputError, list, quote } from "@rookcut/common";
import type { Vertex } from "../complexes/face.ts";
import { LIMITS } from "../limits.ts";
import { CLOSING, digitsOf, facetFault, type Source, vertexOf } from "./source.ts";

/** GAP, Sage and the lex format differ too little to be told apart, and are all "script". */
export type Dialect = "json" | "script" | "macaulay2";

/** Rarer spaces and comments. The prompts of a pasted session, and Macaulay2's replies, count too. */
const SKIPPED: Record<Dialect, RegExp> = {
  json: /[^\S\n]/y,
  script:
    /[^\S\n]|#[^\n]*|\\\n|""".*?(?:"""|$)|'''.*?(?:'''|$)|(?<=^|\n)(?:sage:|\.{4}:|gap>|>+)/sy,
  macaulay2:
    /[^\S\n]|--[^\n]*|-\*.*?(?:\*-|$)|\/{3}.*?(?:\/{3}|$)|(?<=^|\n)(?:i\d+ :|o\d+ [=:][^\n]*(?:\n +\S[^\n]*){0,999})/sy,
};
/** Calls that leave the vertices of a list as they are. */
const WRAPPER = /(?:Simplex|Set|set|frozenset|tuple|list|sorted)\s*\(/y;
/** Two dots after a number start a range. */
const NUMBER = /-?\d+(?:\.\d+)?(?:e[-+]?\d+)?(?!\w|\.(?!\.))/iy;
/** polymake ends the rows of an incidence matrix with their length, as `{"cols": 7}`. */
const LAST_OBJECT = /\{\s*("[^"]{1,24}")\s*:\s*\d[\d.eE+-]*\s*\}\s*\]/y;
const VARIABLE = /\p{L}[\p{L}\d']{0,99}(?:_(?:\d+|\([-\d, ]{1,99}\)|\{[-\d, ]{1,99}\}))?/uy;

/** `JSON.parse` builds all that it is given before any limit can be checked. */
const MOST_PLAIN = 2 ** 25;
const isShort = (item: unknown) => typeof item === "number" && item < 1e15;

type Refuse = (offset: number, index: string, cause: string) => never;

/** Reads the literal lists of JSON, GAP, Sage and Macaulay2. It evaluates nothing. */
export class Scanner {
  readonly source: Source;
  readonly dialect: Dialect;
  at = 0;
  /** Outside a call that makes a complex, a third level of lists may be a list of complexes. */
  isInCall = false;
  /** Where each name was first given a value. From there on it is no variable of the ring. */
  readonly bound = new Map<string, number>();
  readonly #longNames = new Map<string, "number" | "text">();

  constructor(source: Source, dialect: Dialect) {
    this.source = source;
    this.dialect = dialect;
  }

  moveTo(offset: number): this {
    this.at = offset;
    return this;
  }

  /** The next character after any spaces and comments, or "" at the end. */
  peek(stopAtNewline = false): string {
    const { text } = this.source;
    for (;;) {
      const code = text.charCodeAt(this.at);
      // Most characters of a large file are digits or , [ ] * x, and start no comment.
      if ((code >= 48 && code <= 57) || code === 44 || code === 91 || code === 93) break;
      if (code === 42 || code === 120) break;
      if (code === 32 || (code === 10 && !stopAtNewline)) this.at++;
      else if (!this.take(SKIPPED[this.dialect])) break;
    }
    return text.charAt(this.at);
  }

  /** Moves past a sticky pattern, if it stands here. */
  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.source.match(pattern, this.at);
    if (match) this.at += match[0].length;
    return match;
  }

  expected(what: string): never {
    return this.source.refuse(this.at, `expected ${what}, but found ${this.source.found(this.at)}`);
  }

  /** Whether a list of lists comes next; in Macaulay2, any list. Moves only up to it. */
  startsFacets(): boolean {
    if (this.dialect === "macaulay2") return this.peek() === "{";
    if (!CLOSING[this.peek()]) return false;
    const start = this.at++;
    const starts = !!CLOSING[this.peek()] || !!this.take(WRAPPER);
    this.at = start;
    return starts;
  }

  /** A list of facets. Errors name their place in it, under `name`. */
  facets(name: string): Vertex[][] {
    const plain = this.#plainFacets();
    if (plain) return plain;
    const facets: Vertex[][] = [];
    const refuse: Refuse = (offset, index, cause) => {
      const place = `${name}[${facets.length}]${index}`;
      throw new InputError(`${place}: ${cause}, on line ${this.source.lineOf(offset)}`);
    };
    for (const closing = this.#open("a list of facets"); this.#hasItem(closing, facets.length); ) {
      const start = this.at;
      if (this.dialect === "json" && this.#takeColumnCount()) break;
      const facet = this.dialect === "macaulay2" ? this.#monomial() : this.#facet(refuse);
      const fault = facetFault(facet, facets.length);
      if (fault) refuse(start, "", fault);
      facets.push(facet);
    }
    return facets;
  }

  /** A list of numbers and texts. Anything else gives none. */
  labels(): Vertex[] {
    const labels: Vertex[] = [];
    if (this.peek() !== "[") return [];
    for (const closing = this.#open("a list"); this.#hasItem(closing, labels.length); ) {
      const label = this.#atom();
      if (label === undefined) return [];
      labels.push(label);
    }
    return labels;
  }

  /** For each key of a JSON object, the offset of its value. */
  object(): Map<string, number> {
    const fields = new Map<string, number>();
    for (const closing = this.#open("an object"); this.#hasItem(closing, fields.size); ) {
      const key = this.peek() === '"' ? this.string() : this.expected("a key");
      if (fields.has(key)) this.source.refuse(this.at, `the key ${quote(key)} appears twice`);
      if (this.peek() !== ":") this.expected('":"');
      fields.set(key, ++this.at);
      this.source.checkCount(this.at, fields.size, "keys");
      if (CLOSING[this.peek()]) this.skipGroup();
      else if (!this.skipString() && !this.take(/[\w.+-]+/y)) this.expected("a value");
    }
    return fields;
  }

  /** Moves past the bracket that closes the one here. */
  skipGroup(): void {
    const open: number[] = [];
    const { text } = this.source;
    do {
      // Commas and digits make up most of a long list.
      let code = text.charCodeAt(this.at);
      while (code === 44 || (code >= 48 && code <= 57)) code = text.charCodeAt(++this.at);
      const char = this.peek();
      if (CLOSING[char]) {
        this.source.checkCount(this.at, open.push(this.at++), "levels of brackets", LIMITS.nesting);
      } else if (char === "" || ")]}".includes(char)) {
        const start = open.pop() as number;
        if (char === "")
          this.source.refuse(start, `the file ends before this ${text[start]} closes`);
        if (char !== CLOSING[text[start]]) this.expected(`"${CLOSING[text[start]]}"`);
        this.at++;
      } else if (!this.skipString()) this.at++;
    } while (open.length > 0);
  }

  /** Moves past a text in quotation marks, if one stands here. After a letter, ' is a prime. */
  skipString(): boolean {
    const char = this.source.text[this.at];
    if (char === '"') this.#endOfString();
    return (
      char === '"' ||
      (this.dialect === "script" && !!this.take(/(?<![\w)\]'\\])'(?:[^'\\\n]|\\.){0,999}'/y))
    );
  }

  string(): string {
    const start = this.at;
    const inside = this.source.text.slice(start + 1, this.#endOfString() - 1);
    if (!inside.includes("\\")) return inside;
    const json = inside.replace(
      /\\.|"/gs,
      (each) => ({ "\\\n": "", "\\'": "'", '"': '\\"' })[each] ?? each,
    );
    try {
      return JSON.parse(`"${json}"`);
    } catch {
      return this.source.refuse(start, `${quote(inside)} has an escape that is not read`);
    }
  }

  /** Most large lists are JSON with short numbers, which the engine reads three times as fast. */
  #plainFacets(): number[][] | undefined {
    if (this.peek() !== "[" || this.dialect === "macaulay2") return undefined;
    const run = this.source.match(/[\d,[\] \n]*/y, this.at)?.[0] ?? "";
    const text = run.slice(0, run.lastIndexOf("]") + 1);
    if (text.length > MOST_PLAIN) return undefined;
    try {
      const facets: number[][] = JSON.parse(text);
      for (let i = 0; i < facets.length; i++) {
        const facet = facets[i];
        if (!facet.every(isShort) || facetFault(facet, i)) return undefined;
      }
      this.at += text.length;
      return facets;
    } catch {
      // The slower way finds the line of the fault.
      return undefined;
    }
  }

  #takeColumnCount(): boolean {
    const start = this.at;
    const match = this.source.match(LAST_OBJECT, start);
    if (!match) return false;
    const isCount = this.moveTo(start + match[0].indexOf('"')).string() === "cols";
    this.at = start + (isCount ? match[0].length : 0);
    return isCount;
  }

  #endOfString(): number {
    const { text } = this.source;
    const start = this.at++;
    for (; text[this.at] !== text[start]; this.at += text[this.at] === "\\" ? 2 : 1) {
      const isBroken = text[this.at] === "\n" && this.dialect !== "macaulay2";
      if (isBroken || this.at >= text.length) this.source.refuse(start, "this text is not closed");
    }
    return ++this.at;
  }

  #open(what: string): string {
    const closing = CLOSING[this.peek()] ?? this.expected(what);
    this.at++;
    return closing;
  }

  /** Moves to the item after the first `count`, or past the closing bracket. */
  #hasItem(closing: string, count: number): boolean {
    let char = this.peek();
    if (count > 0 && char !== closing) {
      if (char !== ",") this.expected(`"," or "${closing}"`);
      this.at++;
      char = this.peek();
    }
    if (char === closing) this.at++;
    return char !== closing;
  }

  #facet(refuse: Refuse): Vertex[] {
    const isWrapped = this.peek() !== "[" && this.take(WRAPPER);
    if (this.peek() !== "[" && !CLOSING[this.peek()]) {
      refuse(this.at, "", `expected a list of vertices, but found ${this.source.found(this.at)}`);
    }
    const facet: Vertex[] = [];
    for (const closing = this.#open("a list"); this.#hasItem(closing, facet.length); ) {
      const vertex = this.#atom() ?? this.#tuple();
      if (vertex === undefined) {
        const cause = `expected a whole number or a text, but found ${this.source.found(this.at)}`;
        return refuse(this.at, `[${facet.length}]`, cause);
      }
      facet.push(vertex);
      if (this.peek() === ".") this.#range(facet);
      if (facet.length > LIMITS.shortSide) return facet;
    }
    if (isWrapped && this.peek() !== ")") this.expected('")"');
    if (isWrapped) this.at++;
    return facet;
  }

  #atom(): Vertex | undefined {
    const { text } = this.source;
    let end = this.at;
    let value = 0;
    let code = text.charCodeAt(end);
    for (; code >= 48 && code <= 57; code = text.charCodeAt(++end)) value = 10 * value + code - 48;
    if (end > this.at && end - this.at <= 15 && (code === 44 || code === 93 || code === 32)) {
      this.at = end;
      return value;
    }
    if (text[this.at] === '"' || text[this.at] === "'") return this.#name(this.string(), "text");
    const [number] = this.source.match(NUMBER, this.at) ?? [];
    const digits = number && digitsOf(number);
    if (!digits) return undefined;
    this.at += number.length;
    const vertex = vertexOf(digits);
    return typeof vertex === "number" ? vertex : this.#name(vertex, "number");
  }

  /** A number too long for a float is kept as its digits, and must not merge with a text of them. */
  #name(name: string, writtenAs: "number" | "text"): string {
    if (name.length < 16 || !/^-?\d+$/.test(name)) return name;
    if ((this.#longNames.get(name) ?? writtenAs) !== writtenAs) {
      this.source.refuse(this.at, `the vertex ${name} appears both as a number and as a text`);
    }
    this.#longNames.set(name, writtenAs);
    return name;
  }

  /** Sage and simpcomp name the vertices of products by tuples or lists, here kept as text. */
  #tuple(): string | undefined {
    const isTuple = this.peek() === "(" || (this.peek() === "[" && this.isInCall);
    if (this.dialect === "json" || !isTuple) return undefined;
    const start = this.at;
    this.skipGroup();
    const text = this.source.text.slice(start, this.at).replace(/("[^"]*"|'[^']*')|\s/g, "$1");
    if (/^[-\d()[\],]*$/.test(text.replace(/'[^']*'|"[^"]*"/g, ""))) return text;
    this.at = start;
    return undefined;
  }

  /** GAP prints [ 1, 2, 3, 4 ] as [ 1 .. 4 ], and [ 1, 3, 5 ] as [ 1, 3 .. 5 ]. */
  #range(facet: Vertex[]): void {
    const start = this.at;
    const last = Number(this.take(/\.\.[\s\\]*(-?\d{1,15})(?=[\s\\]*\])/y)?.[1]);
    const [from, step] = [facet.at(-1), facet.length > 1 ? +facet[1] - +facet[0] : 1];
    const more = typeof from === "number" ? (last - from) / step : -1;
    if (facet.length > 2 || !Number.isInteger(more) || more < 0) {
      this.source.refuse(start, "expected a range such as [1..4]");
    }
    facet.push(...list(Math.min(more, LIMITS.shortSide), (i) => last - step * (more - i - 1)));
  }

  /** A product of variables; `1_R` is the empty face. */
  #monomial(): string[] {
    if (this.take(/1_[\w']+/y)) return [];
    const variables: string[] = [];
    for (; ; this.at++) {
      this.peek();
      const start = this.at;
      const [variable] = this.take(VARIABLE) ?? this.expected("a variable");
      if ((this.bound.get(variable) ?? Infinity) < start) {
        this.source.refuse(start, `${variable} has been given a value, and the file is never run`);
      }
      variables.push(variable.replaceAll(" ", ""));
      if (variables.length > LIMITS.shortSide || this.peek() !== "*") return variables;
    }
  }
}
