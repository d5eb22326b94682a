import { plain } from "@rookcut/common";

/** JSON.stringify leaves these raw, and a terminal may obey them. */
const UNSAFE = /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g;

/** JSON for people and programs alike: indented, with lists of plain values kept on one line. */
export function formatJson(value: unknown): string {
  return jsonParts(value).join("");
}

/** The same in parts, which saves several copies of a long text. */
export function jsonParts(value: unknown): string[] {
  const parts: string[] = [];
  const pieces: string[] = [];
  const flush = () => parts.push(pieces.splice(0).join("").replace(UNSAFE, plain));
  write(value, "\n", (piece) => pieces.push(piece) === 4096 && flush());
  pieces.push("\n");
  flush();
  return parts;
}

type Output = (piece: string) => unknown;

function write(value: unknown, margin: string, out: Output): void {
  // A count past 2^53 keeps its digits.
  if (typeof value === "bigint") out(`${value}`);
  else if (isPlain(value)) out(JSON.stringify(value) ?? "null");
  else if (Array.isArray(value)) writeList(value, margin, out);
  else {
    const inner = `${margin}  `;
    const entries = Object.entries(value as object).filter(([, entry]) => entry !== undefined);
    for (const [k, [key, entry]] of entries.entries()) {
      out(`${k === 0 ? "{" : ","}${inner}${JSON.stringify(key)}: `);
      write(entry, inner, out);
    }
    out(entries.length === 0 ? "{}" : `${margin}}`);
  }
}

function writeList(list: unknown[], margin: string, out: Output): void {
  if (list.every((entry) => typeof entry !== "object" && typeof entry !== "bigint")) {
    out(JSON.stringify(list));
    return;
  }
  const [inner, last] = fitsOneLine(list) ? ["", ""] : [`${margin}  `, margin];
  for (const [k, entry] of list.entries()) {
    out(`${k === 0 ? "[" : ","}${inner}`);
    write(entry, inner, out);
  }
  out(`${last}]`);
}

function fitsOneLine(value: unknown): boolean {
  if (isPlain(value)) return true;
  if (!Array.isArray(value))
    return Object.values(value as object).every((own) => own === undefined);
  return value.every(isPlain) || isTerm(value) || (value.length === 1 && fitsOneLine(value[0]));
}

const isPlain = (value: unknown) => typeof value !== "object" || value === null;

/** A value with a list of values, as a term of a chain is: `[-1,[0,4,8]]`. */
const isTerm = ([first, second, ...rest]: unknown[]) =>
  isPlain(first) && Array.isArray(second) && second.every(isPlain) && rest.length === 0;
