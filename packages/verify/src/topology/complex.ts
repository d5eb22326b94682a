// Reads the complex that a certificate is about. No face is listed here.
import { refuse, show } from "../read/errors.ts";
import { readInteger, readList, readObject } from "../read/fields.ts";
import { readStrict } from "../read/keys.ts";
import { checkLimit } from "./limits.ts";

export type Vertex = number | string;

export interface Board {
  rows: number;
  cols: number;
}

/** Inside the checkers a vertex is its place in `names`, and a face is an ascending list of places. */
export interface Complex {
  /** Null unless it was given as a board. */
  readonly board: Board | null;
  /** Numbers first, and each kind ascending. */
  readonly names: readonly Vertex[];
  placeOf(name: Vertex): number | undefined;
  /** Faces whose subsets are all the faces. A board lists them only when it is asked. */
  facets(): number[][];
}

export const ascending = (a: number, b: number) => a - b;

export function readComplex(value: unknown): Complex {
  const isBoard = readObject(value, "complex").facets === undefined;
  const fields = readStrict(value, "complex", isBoard ? ["rows", "cols"] : ["facets"]);
  if (!isBoard) return fromFacets(readFacets(fields.facets));
  const [rows, cols] = ["rows", "cols"].map((key) => readInteger(fields[key], `complex.${key}`, 0));
  checkLimit("complex", "faces", rows * cols);
  return {
    board: { rows, cols },
    names: Array.from({ length: rows * cols }, (_, square) => square),
    placeOf: (name) =>
      typeof name === "number" && name >= 0 && name < rows * cols ? name : undefined,
    facets: () => placements(rows, cols),
  };
}

export function readVertices(value: unknown, place: string): Vertex[] {
  return Array.from(readList(value, place), (name, i) => readVertex(name, place, i));
}

/** A whole number that a float holds exactly, or a text. The number 1 is not the text "1". */
function readVertex(value: unknown, list: string, index: number): Vertex {
  if (typeof value === "string" || Number.isSafeInteger(value)) return value as Vertex;
  const place = `${list}[${index}]`;
  const isNumber = typeof value === "number" || value instanceof Number;
  if (isNumber && Math.abs(+value) > Number.MAX_SAFE_INTEGER) {
    refuse(place, `${show(value)} is too large for a vertex; write it as a text`);
  }
  return refuse(place, `expected a whole number or a text, but found ${show(value)}`);
}

/** A face as a message names it. Of a large one it shows the start. */
export function showFace({ names }: Complex, face: Iterable<number>): string {
  const shown = [...face].slice(0, MOST_SHOWN + 1).map((vertex) => show(names[vertex]));
  return `{${shown.fill("...", MOST_SHOWN).join(", ")}}`;
}

const MOST_SHOWN = 24;

function readFacets(value: unknown): Vertex[][] {
  return Array.from(readList(value, "complex.facets"), (facet, f) => {
    const place = `complex.facets[${f}]`;
    const face = readVertices(facet, place);
    if (new Set(face).size < face.length) refuse(place, "a vertex appears twice");
    return face;
  });
}

export function fromFacets(named: Vertex[][]): Complex {
  const used = new Set<Vertex>();
  for (const facet of named) for (const name of facet) used.add(name);
  const names = [
    ...[...used].filter((name) => typeof name === "number").sort(ascending),
    ...[...used].filter((name) => typeof name === "string").sort(),
  ];
  const places = new Map(names.map((name, place) => [name, place]));
  const facets = named.map((facet) =>
    facet.map((name) => places.get(name) as number).sort(ascending),
  );
  return { board: null, names, placeOf: (name) => places.get(name), facets: () => facets };
}

/** The facets of a board: a rook in each long line, and no two in a short one. */
function placements(rows: number, cols: number): number[][] {
  const [lines, length] = [Math.min(rows, cols), Math.max(rows, cols)];
  const square = (line: number, place: number) =>
    rows < cols ? line * cols + place : place * cols + line;
  let words: number[][] = [[]];
  for (let line = 0, count = 1; line < lines; line++) {
    count *= length - line;
    checkLimit("complex", "faces", count);
  }
  for (let line = 0; line < lines; line++) {
    const places = Array.from({ length }, (_, place) => place);
    words = words.flatMap((word) =>
      places.filter((place) => !word.includes(place)).map((place) => word.concat(place)),
    );
  }
  return words.map((word) => word.map((place, line) => square(line, place)).sort(ascending));
}
