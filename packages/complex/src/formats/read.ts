import { InputError, quote } from "@rookcut/common";
import type { SimplicialComplex } from "../complexes/complex.ts";
import type { Vertex } from "../complexes/face.ts";
import { fromFacets } from "../complexes/facets.ts";
import { readFlatList } from "./flat.ts";
import { readLines } from "./lines.ts";
import { macaulay2Printout } from "./macaulay2.ts";
import { OFF_HEADER, readOff } from "./off.ts";
import { readJsonObject, readPolymakeText, readPolymakeXml } from "./polymake.ts";
import { Scanner } from "./scanner.ts";
import { type Entry, hasCode, readScript } from "./script.ts";
import { isSimpcomp, readSimpcomp } from "./simpcomp.ts";
import { Source } from "./source.ts";

export interface ReadOptions {
  /** Which complex to read, if the file has several. `complexNames` lists them. */
  name?: string;
  /** Receives a remark on anything that was left out, or may have been misread. */
  onNote?: (note: string) => void;
}

/**
 * The complex in a file, given as text or bytes. The format is told from the content: JSON, Lutz's
 * lex, one facet to a line, polymake, OFF, Macaulay2, Sage, GAP or simpcomp. Code in it is never run.
 *
 * @example
 * readComplex("R = ZZ[a..c]; D = simplicialComplex {a*b, b*c, a*c}").fVector(); // [3n, 3n]
 */
export function readComplex(
  data: string | Uint8Array,
  { name, onNote = () => {} }: ReadOptions = {},
): SimplicialComplex {
  const source = new Source(data);
  const flat = name === undefined && readFlatList(source.text);
  if (flat) return flat;
  const entries = entriesOf(source, onNote);
  if (name === undefined && entries.length === 1) return fromFacets(entries[0].facets());
  const names = namesOf(source, entries);
  if (name === undefined) {
    const remedy = { option: "name", advice: `choose one with --name: ${listed(names)}` };
    const message = askForName(names, "by its name");
    throw new InputError({ cause: `the file has ${names.length} complexes`, remedy }, { message });
  }
  const chosen = entries[names.indexOf(name)];
  if (chosen) return fromFacets(chosen.facets());
  const similar = names.filter((each) => each.includes(name));
  const has = similar.length > 0 ? `did you mean ${listed(similar)}?` : `it has ${listed(names)}`;
  throw new InputError(`the file has no complex with the name ${quote(name)}; ${has}`);
}

/** The refusal of a file that has several complexes. `how` says how to name one. */
export const askForName = (names: string[], how: string) =>
  `the file has ${names.length} complexes, so choose one ${how}: ${listed(names)}`;

/**
 * The names of the complexes in a file, in order. Where a name is missing or repeated, `@` and the
 * number of the line follow it.
 *
 * @example
 * complexNames("edge=[[1,2]]\npoint=[[1]]"); // ["edge", "point"]
 */
export function complexNames(data: string | Uint8Array): string[] {
  const source = new Source(data);
  const entries = entriesOf(source, () => {});
  return namesOf(source, entries);
}

function entriesOf(source: Source, note: (text: string) => void): Entry[] {
  const { text } = source;
  const only = (facets: () => Vertex[][]) => [{ offset: 0, facets }];
  const scanner = new Scanner(source, "script");
  const first = scanner.peek();
  const start = scanner.at;
  if (first === "<")
    return only(() => (isSimpcomp(source) ? readSimpcomp : readPolymakeXml)(source));
  if (source.match(/SCSC\p{Cc}/uy, 0)) {
    source.refuse(0, "this is simpcomp's binary format; save the complex with SCSaveXML");
  }
  if (source.match(/\{\s*"[^"\n]*"\s*:/y, start)) return only(() => readJsonObject(source));
  if (OFF_HEADER.exec(text.slice(start, start + 80))?.index === 0) {
    return only(() => readOff(source, note));
  }
  const printout = macaulay2Printout(source, start);
  if (printout) return only(printout);

  if (source.match(/\[\s*\]\s*$/y, start) || scanner.startsFacets()) {
    // A file that is one list takes a single pass.
    const facets = scanner.facets("facets");
    if (scanner.peek() === "") return only(() => facets);
  } else if (/^(?:_(?:application|type) .*|FACETS|INPUT_FACES)[ \t]*$/m.test(text)) {
    return only(() => readPolymakeText(source));
  } else if (!/[=[({]|simplicialComplex/.test(text) || !hasCode(source)) {
    return only(() => readLines(source, { note }));
  }
  const entries = readScript(source);
  if (entries.length > 0) return entries;
  return source.refuse(start, "found no list of facets, such as name=[[1,2,3],[2,3,4]]");
}

function namesOf(source: Source, entries: Entry[]): string[] {
  const counts = new Map<string | undefined, number>();
  for (const { name } of entries) counts.set(name, (counts.get(name) ?? 0) + 1);
  // Counting the lines anew for each entry of a census would take quadratic time.
  let [line, at] = [1, 0];
  const taken = new Map<string, number>();
  return entries.map(({ name, offset }) => {
    for (; at < offset; at++) if (source.text[at] === "\n") line++;
    const base = name !== undefined && counts.get(name) === 1 ? name : `${name ?? ""}@${line}`;
    const repeats = (taken.get(base) ?? 0) + 1;
    taken.set(base, repeats);
    return repeats > 1 ? `${base}.${repeats}` : base;
  });
}

const MOST_LISTED = 20;

function listed(names: string[]): string {
  const more = names.length > MOST_LISTED ? `, and ${names.length - MOST_LISTED} more` : "";
  return names.slice(0, MOST_LISTED).join(", ") + more;
}
