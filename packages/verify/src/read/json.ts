import { parse as parseLosslessly } from "lossless-json";
import { refuse } from "./errors.ts";
import { type Outline, placeOf, SHORT, scan } from "./json-scan.ts";
import { LIMITS, withinLimit } from "./limits.ts";

/** A shorter text is parsed in no time, and then its faults are named in their usual order. */
const LONG_TEXT = 2 ** 22;

/**
 * `JSON.parse` that loses no digits: a number that a float might round arrives as a string.
 * It refuses repeated keys and oversized documents, and names the line of a syntax error.
 *
 * @example
 * parseJson("[0.5, 0.10000000000000001]"); // [0.5, "0.10000000000000001"]
 */
export function parseJson(source: string): unknown {
  return parseChecked(source, () => {});
}

/** The same, but `check` may refuse a long text by its outline, long before it could be parsed. */
export function parseChecked(source: string, check: (outline: Outline) => void): unknown {
  withinLimit("JSON", source.length, "characters", LIMITS.characters);
  const text = source.replace(/^\uFEFF/, "");
  const { onlyShortNumbers, outline } = scan(text);
  if (outline && text.length > LONG_TEXT) check(outline);
  if (onlyShortNumbers) {
    try {
      return JSON.parse(text);
    } catch {
      // The slower parser below says where the fault is.
    }
  }
  try {
    return parseLosslessly(text, null, (digits) =>
      digits.length > SHORT || /e/i.test(digits) ? digits : Number(digits),
    );
  } catch (error) {
    const [, cause, position] =
      /^(.*?)(?: at position (\d+))?$/s.exec((error as Error).message) ?? [];
    return refuse(placeOf(text, Number(position ?? text.length)), `malformed JSON: ${cause}`);
  }
}
