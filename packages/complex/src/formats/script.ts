import type { Vertex } from "../complexes/face.ts";
import { Scanner } from "./scanner.ts";
import { CLOSING, type Source } from "./source.ts";

/** One complex of a file. Only the one that is chosen is read. */
export interface Entry {
  readonly name?: string;
  readonly offset: number;
  facets(): Vertex[][];
}

/** The functions of Sage, HAP, polymake, simpcomp and OSCAR that take facets, and Macaulay2's. */
const CALL =
  /\b(?:(?:Unique|MaximalSimplicesTo)?SimplicialComplex|SCFromFacets|SC|simplicial_complex)(?=[ \t]*\()|\bsimplicialComplex\b/;
const CALL_HERE = new RegExp(CALL, "y");
/** In the lex format a name is any text, such as `(S^2xS^1)#2` or `L(3,1)`. */
const ASSIGNMENT = /((?:[^\s=;"#]|(?<=\S)#| (?! )){1,200}?)[ \t]*:?=(?![=>])/y;
/** The libraries that come with Macaulay2 start a line with `6,1,` or `3=>`. */
const KEY = /(-?\d+(?:,\d+)?)(?:,|=>)(?=\{\{)/y;
const WORD = /[\p{L}_$][\p{L}\d_]*/uy;
/** In GAP a name may start with a digit. */
const ARGUMENT = /[\p{L}\d_$][\p{L}\d_]*/uy;
/** After a name, or before one: code that changes its value. */
const CHANGE_AFTER =
  /\.(?:add|append|discard|extend|insert|pop|remove|update)\w*\(| *[-+|]=|\[[^\]\n]{0,99}\] *:?=(?!=)/y;
const CHANGE_BEFORE = /(?:Add|AddSet|Append|Remove|RemoveSet|Unbind|UniteSet)\(\s*(\w+)/y;

interface Value {
  name?: string;
  offset: number;
  /** Where its list starts, unless it is computed. */
  list?: number;
  /** The first place at which code makes it something other than that list. */
  fault?: { offset: number; cause: string };
  isSage?: boolean;
}

/** Whether a file is more than lines of vertices. */
export function hasCode(source: Source): boolean {
  for (const { text } of source.lines()) {
    if (!/^(?:%|\/\/|--\s)/.test(text) && (/=|\[\s*\[|\{\{/.test(text) || CALL.test(text)))
      return true;
  }
  return false;
}

/**
 * The complexes of a file in the lex format, GAP, Sage or Macaulay2: the arguments of the calls that
 * make one, or else all lists of lists that stand alone or are given a name.
 */
export function readScript(source: Source): Entry[] {
  const scanner = new Scanner(source, isMacaulay2(source) ? "macaulay2" : "script");
  const { calls, lists } = new Script(scanner);
  scanner.isInCall = calls.length > 0;
  return (calls.length > 0 ? calls : lists).map(({ name, offset, list = 0, fault, isSage }) => ({
    name,
    offset,
    facets() {
      if (fault) {
        source.refuse(fault.offset, `${fault.cause}, but the file is never run; list the facets`);
      }
      const facets = scanner.moveTo(list).facets("facets");
      // Sage has no void complex.
      return facets.length === 0 && isSage ? [[]] : facets;
    },
  }));
}

/** Only Macaulay2 spells the call so. In a text or a `#` comment the word says nothing. */
function isMacaulay2({ text }: Source): boolean {
  for (const { index } of text.matchAll(/\bsimplicialComplex\b(?! *:?=)/g)) {
    const before = text.slice(Math.max(index - 1000, 0), index).replace(/^.*\n/s, "");
    if (!/["#]/.test(before.replace(/"(?:[^"\\]|\\.)*"/g, ""))) return true;
  }
  return false;
}

class Script {
  readonly calls: Value[] = [];
  readonly lists: Value[] = [];
  readonly #scanner: Scanner;
  readonly #values = new Map<string, Value>();
  readonly #used = new Set<number | undefined>();
  /** The Python function whose `return` would be read. */
  #definition?: string;

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
    for (let statements = 1; scanner.peek() !== ""; statements++) {
      scanner.source.checkCount(scanner.at, statements, "statements");
      const name = this.#assignedName();
      const value = this.#value(name ?? (scanner.take(/return\b/y) ? this.#definition : undefined));
      this.#skipStatement();
      if (name === undefined) continue;
      this.#values.set(name, value);
      if (!scanner.bound.has(name)) scanner.bound.set(name, scanner.at);
    }
  }

  #assignedName(): string | undefined {
    const scanner = this.#scanner;
    const { source, at } = scanner;
    const match = source.match(KEY, at) ?? source.match(ASSIGNMENT, at);
    if (!match || / [-+|<>!]$|^\w+(?:[+|]|\[.*\])$/.test(match[1])) return undefined;
    // In `f(key=1)` the sign belongs to an argument.
    if (match[1].split(/[([{]/).length !== match[1].split(/[)\]}]/).length) return undefined;
    scanner.at += match[0].length;
    return match[1].replace(/^(?:my|declare) /, "").trim();
  }

  /** What a statement starts with. The scanner moves past it if it is a list or a complex. */
  #value(name: string | undefined): Value {
    const scanner = this.#scanner;
    const isList = scanner.startsFacets();
    const offset = scanner.at;
    let value: Value | undefined;
    if (isList || scanner.source.match(/\[\s*\]/y, offset)) {
      value = { name, offset, list: offset };
      if (isList || name === "facets") this.lists.push(value);
      scanner.skipGroup();
    } else {
      scanner.take(/(?:new +)?(?:\w+(?:\.|::)){0,9}/y);
      value = this.#call(name);
    }
    if (!value) {
      scanner.moveTo(offset);
      return { name, offset, fault: { offset, cause: "the facets are computed" } };
    }
    // Without a name, `SimplicialComplex(…).homology()` only uses the complex.
    const isUsed = name === undefined && value.list !== offset;
    if (!isUsed && !";\n".includes(scanner.peek(true))) {
      const cause = `the facets are followed by ${scanner.source.found(scanner.at)}`;
      value.fault ??= { offset: scanner.at, cause };
    }
    return value;
  }

  /** A call that makes a complex, if one stands here. */
  #call(name: string | undefined): Value | undefined {
    const scanner = this.#scanner;
    const offset = scanner.at;
    const word = scanner.take(CALL_HERE)?.[0];
    if (!word) return undefined;
    const hasBrackets = scanner.peek(true) === "(";
    const start = scanner.at;
    if (hasBrackets) scanner.at++;
    scanner.peek();
    scanner.take(/maximal_faces\s*=|(?:FACETS|INPUT_FACES)\s*=>/y);

    const value: Value = { name, offset, isSage: word === "SimplicialComplex" };
    const computed = { offset, cause: "the facets are computed" };
    // Macaulay2 describes a complex by a matrix of one row.
    const isMatrix = scanner.peek() === "m" && scanner.take(/matrix\s*\{(?=\s*\{)/y);
    if (CLOSING[scanner.peek()]) {
      value.list = scanner.at;
      scanner.skipGroup();
      if (isMatrix && !scanner.take(/\s*\}/y)) scanner.expected("a matrix of one row");
    } else {
      const named = this.#values.get(scanner.take(ARGUMENT)?.[0] ?? "");
      value.list = named?.list;
      value.fault = named ? named.fault : computed;
    }
    if (!",);\n".includes(scanner.peek(!hasBrackets))) value.fault ??= computed;
    if (hasBrackets) scanner.moveTo(start).skipGroup();
    // Using a list again, as in `SCHomology(SC(facets))`, makes no second complex.
    const isRepeat = name === undefined && !value.fault && this.#used.has(value.list);
    this.#used.add(value.list);
    if (!isRepeat) scanner.source.checkCount(offset, this.calls.push(value), "complexes");
    return value;
  }

  /** Moves to the next statement, and notes the calls and the changes on the way. */
  #skipStatement(): void {
    const scanner = this.#scanner;
    let [depth, outermost] = [0, 0];
    for (;;) {
      const char = scanner.peek(depth === 0);
      if (char === "" && depth > 0) scanner.source.refuse(outermost, "this bracket never closes");
      if (char === "" || char === "\n" || (char === ";" && depth === 0)) break;
      if (CLOSING[char] && depth++ === 0) outermost = scanner.at;
      if (")]}".includes(char) && depth-- === 0) {
        scanner.source.refuse(scanner.at, `this ${char} closes nothing`);
      }
      if (!scanner.skipString() && !this.#call(undefined) && !this.#word()) scanner.at++;
    }
    scanner.at++;
  }

  #word(): boolean {
    const scanner = this.#scanner;
    const { source, at: offset } = scanner;
    const word = scanner.take(WORD)?.[0];
    if (word === undefined) return false;
    if (word === "def") this.#definition = scanner.take(/ +(\w+)/y)?.[1];
    const name = source.match(CHANGE_AFTER, scanner.at)
      ? word
      : source.match(CHANGE_BEFORE, offset)?.[1];
    const changed = this.#values.get(name ?? "");
    if (changed) changed.fault ??= { offset, cause: `${name} is changed here` };
    // A component of a GAP record.
    if (scanner.take(/ *:=/y) && scanner.startsFacets()) {
      this.lists.push({ name: word, offset, list: scanner.at });
      scanner.skipGroup();
    }
    return true;
  }
}
