// Other ways to write the same JSON. No reader may tell them apart.
import fc from "fast-check";
import { isLosslessNumber, parse } from "lossless-json";

/** Texts with the same value as `text`, but other numerals, escapes, spaces and orders of keys. */
export function respellings(text: string) {
  const value = parse(text);
  return fc.infiniteStream(fc.nat()).map((stream) => {
    const below = (count: number) => stream.next().value % count;
    return write(value, below);
  });
}

function write(value, below): string {
  const spaced = (part) => ["", "", " ", "\n\t", "\r\n"][below(5)] + part;
  if (isLosslessNumber(value)) return respellNumber(value.value, below);
  if (typeof value === "string") return respellText(value, below);
  if (value === null || typeof value !== "object") return `${value}`;
  if (Array.isArray(value)) return `[${value.map((entry) => spaced(write(entry, below)))}]`;
  const entries = [];
  for (const [key, entry] of Object.entries(value)) {
    const written = spaced(respellText(key, below)) + spaced(":") + spaced(write(entry, below));
    entries.splice(below(entries.length + 1), 0, written);
  }
  return `{${entries}}`;
}

/** Adds zeros and moves the decimal point, and lets the exponent make up for it. */
function respellNumber(written: string, below: (count: number) => number): string {
  if (below(3) === 0) return written;
  const [, sign, whole, decimals = "", exponent = "0"] = /^(-?)(\d+)(?:\.(\d+))?(?:e(.+))?$/i.exec(
    written,
  );
  const digits = whole + decimals + "0".repeat([0, 1, 15, 40][below(4)]);
  const point = below(2) === 0 ? whole.length : below(digits.length + 1);
  const power = Number(exponent) + whole.length - point;
  const before = digits.slice(0, point).replace(/^0+/, "") || "0";
  const after = point < digits.length ? `.${digits.slice(point)}` : "";
  const mark = ["e", "E"][below(2)] + (power >= 0 && below(2) === 0 ? "+" : "");
  return sign + before + after + (power === 0 && below(2) === 0 ? "" : mark + power);
}

function respellText(text: string, below): string {
  const units = text.split("").map((unit) => {
    const code = unit.charCodeAt(0).toString(16).padStart(4, "0");
    if (unit === "/" && below(2) === 0) return "\\/";
    if (below(4) > 0) return JSON.stringify(unit).slice(1, -1);
    return `\\u${below(2) === 0 ? code : code.toUpperCase()}`;
  });
  return `"${units.join("")}"`;
}
