import { parse as parseLosslessly } from "lossless-json";
import { refuse } from "./errors.ts";
import { endOfText, type Outline, placeOf, SHORT, scan, textBetween } from "./json-scan.ts";
import { LIMITS, withinLimit } from "./limits.ts";
import { asString, fitsFloat, LongNumber } from "./long-number.ts";

/** A shorter text is parsed in no time, and then its faults are named in their usual order. */
const LONG_TEXT = 2 ** 22;

/**
 * `JSON.parse` that loses no digits: a number that a float would round arrives as a string, which
 * `verify` still knows for a number. It refuses repeated keys and oversized documents, and names
 * the line of a syntax error.
 *
 * @example
 * parseJson("[5e-1, 0.10000000000000001]"); // [0.5, "0.10000000000000001"]
 */
export function parseJson(source: string): unknown {
  return parse(source, () => {}, asString);
}

/**
 * The same, but such a number is a `LongNumber`, and `check` may refuse a long text by its outline,
 * long before it could be parsed.
 */
export function parseChecked(source: string, check: (outline: Outline) => void): unknown {
  return parse(source, check, (written) => new LongNumber(written));
}

/** What stands for a long number at this key of a list or an object. */
type Keep = (written: string, container: object, key: string | number) => unknown;

function parse(source: string, check: (outline: Outline) => void, keep: Keep): unknown {
  withinLimit("JSON", source.length, "characters", LIMITS.characters);
  const text = source.replace(/^\uFEFF/, "");
  const { onlyShortNumbers, outline } = scan(text);
  if (outline && text.length > LONG_TEXT) check(outline);
  const top: unknown[] = [];
  try {
    top.push(JSON.parse(text));
  } catch (error) {
    refuseSyntax(text, error as Error);
  }
  if (!onlyShortNumbers) restoreDigits(text, top, keep);
  return top[0];
}

const NUMBER = /[-+.\de]+/iy;

/** Walks valid JSON beside its parsed value, `top[0]`, and replaces each number that was rounded. */
function restoreDigits(text: string, top: unknown[], keep: Keep): void {
  let inner: { container: object; key: string | number } = { container: top, key: 0 };
  const around: (typeof inner)[] = [];
  let [opening, closing] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') {
      opening = at;
      closing = at = endOfText(text, at);
    } else if (char === ":") {
      inner.key = textBetween(text, opening, closing);
    } else if (char === ",") {
      if (typeof inner.key === "number") inner.key++;
    } else if (char === "[" || char === "{") {
      around.push(inner);
      inner = { container: Reflect.get(inner.container, inner.key), key: 0 };
    } else if (char === "]" || char === "}") {
      inner = around.pop() as typeof inner;
    } else if (char === "-" || (char >= "0" && char <= "9")) {
      NUMBER.lastIndex = at;
      const [written] = NUMBER.exec(text) as RegExpExecArray;
      at += written.length - 1;
      if ((written.length <= SHORT && !/e/i.test(written)) || fitsFloat(written)) continue;
      Reflect.set(inner.container, inner.key, keep(written, inner.container, inner.key));
    }
  }
}

/** `JSON.parse` does not always say where the fault is. The other parser does, but needs more memory. */
function refuseSyntax(text: string, native: Error): never {
  let { message } = native;
  try {
    if (text.length <= LONG_TEXT) parseLosslessly(text, null, Number);
  } catch (error) {
    message = (error as Error).message;
  }
  const [, cause, position] = /^(.*?)(?: at position (\d+)[^"']*)?$/s.exec(message) ?? [];
  const atEnd = text.length <= LONG_TEXT ? placeOf(text, text.length) : "JSON";
  return refuse(position ? placeOf(text, Number(position)) : atEnd, `malformed JSON: ${cause}`);
}
