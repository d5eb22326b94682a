import { refuse, show } from "./errors.ts";
import { LIMITS } from "./limits.ts";

/** A float keeps every digit of a number this short. */
export const SHORT = 15;

/** The top two levels of a file's objects, by paths such as `groups` and `instance.agents`. */
export interface Outline {
  /** One more than the commas of each list. */
  readonly lengths: Map<string, number>;
  /** NaN for a value that is not plainly a whole number. */
  readonly numbers: Map<string, number>;
  /** The file's `format`, if that is a text. */
  format?: string;
}

/** A list or an object that has been opened. */
interface Container {
  /** Only an object has them. */
  readonly keys: Set<string> | undefined;
  /** Only where the outline covers it. */
  readonly path: string | undefined;
  commas: number;
}

/**
 * Enforces the limits in one pass, before a parser spends memory or stack on the text.
 * There is an outline only if the brackets balance.
 */
export function scan(text: string): { onlyShortNumbers: boolean; outline?: Outline } {
  const outline: Outline = { lengths: new Map(), numbers: new Map() };
  const outside: Container = { keys: undefined, path: undefined, commas: 0 };
  const around: Container[] = [];
  const past = (at: number, limit: number, what: string) =>
    refuse(placeOf(text, at), `past the limit of ${limit} ${what}`);
  let inner = outside;
  /** Of the value that comes next. */
  let path: string | undefined = "";
  let [onlyShortNumbers, items, containers, digits, opening, closing] = [true, 0, 0, 0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    // Most of a large file is digits and points, which are quicker to tell by their codes.
    const code = text.charCodeAt(at);
    if ((code >= 0x30 && code <= 0x39) || code === 0x2e) {
      if (++digits > SHORT) onlyShortNumbers = false;
      continue;
    }
    const char = text[at];
    if (char === ",") {
      inner.commas++;
      path = undefined;
      if (++items > LIMITS.jsonItems) past(at, LIMITS.jsonItems, "items");
    } else if (char === '"') {
      opening = at;
      closing = at = endOfText(text, at);
      if (path === "format") outline.format = textBetween(text, opening, closing);
    } else if (char === "]" || char === "}") {
      if (inner.path && !inner.keys) outline.lengths.set(inner.path, inner.commas + 1);
      inner = around.pop() ?? outside;
    } else if (char === "[" || char === "{" || char === ":") {
      if (++containers > LIMITS.jsonContainers) {
        past(at, LIMITS.jsonContainers, "lists, objects and keys");
      }
      if (char !== ":") {
        if (around.push(inner) > LIMITS.nesting) past(at, LIMITS.nesting, "levels of nesting");
        inner = { keys: char === "{" ? new Set() : undefined, path, commas: 0 };
        path = undefined;
      } else if (inner.keys && closing > opening) {
        const key = noteKey(inner.keys, text, opening, closing);
        if (inner.path !== undefined && around.length <= 2) {
          path = inner.path ? `${inner.path}.${key}` : key;
          outline.numbers.set(path, wholeNumberAt(text, at + 1));
        }
      }
      opening = closing;
    } else if (digits > 0 && (char === "e" || char === "E")) {
      onlyShortNumbers = false;
    }
    digits = 0;
  }
  return { onlyShortNumbers, outline: inner === outside ? outline : undefined };
}

// Readers disagree on which of two equal keys counts, so a certificate could say two things.
function noteKey(keys: Set<string>, text: string, from: number, to: number): string {
  const key = textBetween(text, from, to);
  if (keys.has(key)) refuse(placeOf(text, from), `the key ${show(key)} appears twice`);
  keys.add(key);
  return key;
}

/** The place of the quotation mark that closes the one at `opening`. */
export function endOfText(text: string, opening: number): number {
  let at = opening + 1;
  for (; at < text.length && text[at] !== '"'; at++) if (text[at] === "\\") at++;
  return at;
}

/** What stands between two quotation marks, with its escapes decoded. */
export function textBetween(text: string, opening: number, closing: number): string {
  const written = text.slice(opening + 1, closing);
  try {
    return written.includes("\\") ? JSON.parse(`"${written}"`) : written;
  } catch {
    return refuse(placeOf(text, opening), "malformed JSON: this text has an invalid escape");
  }
}

function wholeNumberAt(text: string, at: number): number {
  return Number(/^\s*(\d+)\s*[,}]/.exec(text.slice(at, at + 40))?.[1]);
}

export function placeOf(text: string, position: number): string {
  let [line, start] = [1, 0];
  for (let at = text.indexOf("\n"); at >= 0 && at < position; at = text.indexOf("\n", start)) {
    [line, start] = [line + 1, at + 1];
  }
  return `line ${line}, column ${position - start + 1}`;
}
